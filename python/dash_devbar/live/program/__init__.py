"""Models one version of the whole app: what each name refers to, which code runs which, and what that code changes."""

"""One version of the whole app: what each name stands for, what runs what, and what that changes."""

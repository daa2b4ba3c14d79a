"""Records which files and folders the app reads, so that a save can tell whether they have changed since."""

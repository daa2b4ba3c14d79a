"""This package runs after an error, and describes what only the running app can know about it."""

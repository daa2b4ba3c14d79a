"""Runs after an error, and describes what only the app can know about it."""

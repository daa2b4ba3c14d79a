"""Runs when the page asks what the app has declared."""

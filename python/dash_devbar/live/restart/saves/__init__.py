"""Handles saves in place of the reloader. A save is applied to the running app, or restarts it at once."""

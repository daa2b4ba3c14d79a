"""Applies a save to the running process, if the result equals a fresh start. See docs/reference/live-edits.md."""

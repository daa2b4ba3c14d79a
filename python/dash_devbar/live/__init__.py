"""Applies a save to the running process, where that equals a fresh start. See docs/reference/live-edits.md."""

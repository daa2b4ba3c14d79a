"""Applies a save to the running process, where that equals a fresh start. docs/reference/live-edits.md has the rules."""

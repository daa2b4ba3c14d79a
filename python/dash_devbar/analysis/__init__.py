"""Reads the user's source files: where they are, and what they declare."""

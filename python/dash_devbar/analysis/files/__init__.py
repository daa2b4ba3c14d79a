"""Tells the user's files from those of libraries, and reads their lines."""

"""Tells the user's files from libraries', and reads their lines."""

"""Keeps the server alive through a save that breaks the app."""

"""Copies what the app writes into the journal."""

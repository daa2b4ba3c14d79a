"""Turns live exceptions into the records that the bar shows."""

"""Decides what a save takes: new bodies, statements to run again, or a restart."""

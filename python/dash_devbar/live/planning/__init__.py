"""Decides what a save needs: new function bodies, statements that run again, or a restart."""

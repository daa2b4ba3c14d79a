"""Runs when a save is applied in place: takes callbacks and layouts out of the app, and puts new ones in."""

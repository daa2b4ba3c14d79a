"""Replaces an app's callbacks and layouts when a save is applied without a restart."""

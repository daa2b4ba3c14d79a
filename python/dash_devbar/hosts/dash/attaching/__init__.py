"""Runs once, as an app's dev tools come on."""

"""Decides who may see the app's data, and who has typed the terminal's code."""

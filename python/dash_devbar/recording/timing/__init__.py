"""Measures the phases and lines of each call, the app's startup, and the memory of the process."""

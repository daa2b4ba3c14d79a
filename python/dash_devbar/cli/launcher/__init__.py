"""The process in which the check runs the app."""

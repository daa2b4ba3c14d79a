"""This package is the process in which the check runs the app."""

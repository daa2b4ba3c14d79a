"""Describes components on the server: their tree, their props, and where they were built."""

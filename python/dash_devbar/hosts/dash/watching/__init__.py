"""This package runs around every callback, so it must be fast."""

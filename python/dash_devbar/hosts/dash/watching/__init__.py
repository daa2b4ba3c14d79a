"""Runs around every callback, so it must be cheap."""

"""Reads the user's source for what was built before dev tools came on, so that production pays nothing."""

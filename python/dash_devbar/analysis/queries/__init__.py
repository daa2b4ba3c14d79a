"""Answers questions about the app from its source. This happens on demand, so the app pays nothing until then."""

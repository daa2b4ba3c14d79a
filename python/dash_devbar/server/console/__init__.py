"""A Python prompt in the frames of recent errors."""

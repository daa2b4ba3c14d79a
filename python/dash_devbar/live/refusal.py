"""The exception with which any step of a live edit asks for a restart instead."""


class NeedsRestart(Exception):
    """Users read its message after the words "Restarted, because"."""

"""How any part of a live edit gives up."""


class NeedsRestart(Exception):
    """Its message ends the sentence "Restarted, because"."""

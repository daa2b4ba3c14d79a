"""Takes the user's files over from the reloader: a save is applied in place, or else restarts the app at once."""

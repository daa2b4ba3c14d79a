"""Works with the reloader: applies saves, and keeps the server running when a save breaks the app."""

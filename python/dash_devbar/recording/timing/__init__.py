"""Where the time goes: the phases and lines of each call, the start of the app, and the memory of the process."""

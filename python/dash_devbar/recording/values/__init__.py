"""Records what each line of a callback, of its helpers and of the app's import produced."""

"""What a module's text says, before any name in it is looked up."""

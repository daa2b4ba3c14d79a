"""This package runs once for each app, when its dev tools are enabled."""

"""The routes under `_devbar/`, independent of any web framework."""

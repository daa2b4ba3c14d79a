"""The `dash-devbar` command. Nothing here is imported by an app."""

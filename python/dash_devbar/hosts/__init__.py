"""The frameworks that the bar attaches to: Dash, and plain WSGI or ASGI servers."""

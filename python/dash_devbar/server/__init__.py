"""What the page talks to: the gate, the routes and the Python console."""

"""The only package that touches private names of Dash."""

"""Attaches the bar to a Dash app. Only this package and `patches/` use Dash's private names."""

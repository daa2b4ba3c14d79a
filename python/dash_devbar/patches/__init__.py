"""Every change that the bar makes to Dash, a server, a reloader or the standard library.

The modules here declare each patch and make the change. The feature that needs a patch supplies the replacement.
Importing them changes nothing, and imports none of the libraries that they name.
"""

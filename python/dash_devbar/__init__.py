"""An in-page dev bar for Plotly Dash. Installing it is enough; import it only to change a default.

`configure` is the whole public API. Every submodule is private.
"""

from .dash_seams.early_versions import attach_to_early_versions
from .settings import configure

__all__ = ["configure"]

attach_to_early_versions()

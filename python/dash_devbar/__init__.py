"""An in-page dev bar for Plotly Dash. Installing it is enough; import it only to change a default.

`configure`, and `attach` for a back end without Dash, are the whole public API. Every submodule is private.
"""

from .hosts.dash.early_versions import attach_to_early_versions
from .hosts.plain.servers import attach
from .settings import configure

__all__ = ["attach", "configure"]

attach_to_early_versions()

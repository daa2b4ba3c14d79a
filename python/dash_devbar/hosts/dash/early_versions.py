"""Dash 3.0.0 to 3.0.2 look for plugins in the group `dash-hooks`, a name that pip refuses before Python 3.11.

The package cannot declare that group, so on those versions importing it is what attaches it.
"""

from __future__ import annotations

import importlib
import importlib.metadata
from contextlib import suppress


def attach_to_early_versions() -> None:
    with suppress(importlib.metadata.PackageNotFoundError):
        if importlib.metadata.version("dash") in ("3.0.0", "3.0.1", "3.0.2"):
            importlib.import_module(".entry", __package__)

"""Describes the assets folder, so that every open page can tell what has changed since it was served.

Dash itself names the changed files only to the first page that asks.
"""

from __future__ import annotations

import os
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from ....protocol import AssetVersion, Stylesheet
from ..declarations.asset_setup import ignored_by


class AssetVersions:
    def __init__(self, app: Any) -> None:
        self._app = app
        self._known: tuple[object, AssetVersion] | None = None

    def describe(self) -> AssetVersion:
        """Stylesheets are listed one by one, since a page can swap them. Any other change needs a reload."""
        reload_hash = getattr(getattr(self._app, "_hot_reload", None), "hash", None)
        if self._known is None or self._known[0] != reload_hash:
            self._known = (reload_hash, self._read_folder())
        return self._known[1]

    def _read_folder(self) -> AssetVersion:
        folder = self._app.config.assets_folder
        linked = {os.path.normpath(path) for path in getattr(self._app, "_assets_files", ())}
        stylesheets: list[Stylesheet] = []
        others = []
        for root, _, names in os.walk(folder):
            for name in names:
                path = os.path.normpath(os.path.join(root, name))
                parts = (*Path(root).relative_to(folder).parts, name)
                with suppress(OSError):  # An editor's temporary file may already be gone.
                    modified = os.stat(path).st_mtime
                    if name.endswith(".css"):
                        url = self._app.get_asset_url("/".join(parts))
                        stylesheets.append({"url": url, "modified": modified, "isLinked": path in linked})
                    elif (
                        not ignored_by(self._app.config, parts) and not name.startswith(".") and not name.endswith("~")
                    ):
                        others.append((parts, modified))
        return {"stylesheets": stylesheets, "otherAssets": zlib.crc32(ascii(sorted(others)).encode())}

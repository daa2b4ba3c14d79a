"""Serves the built overlay. It holds no data, so a refused host still gets the browser's errors."""

from __future__ import annotations

import hashlib
from functools import cache
from pathlib import Path

from .messages import Response, refusal

_FOLDER = Path(__file__).parents[2] / "static"
_TYPES = {".js": "text/javascript", ".html": "text/html"}


@cache
def _files() -> dict[str, bytes]:
    """Returns the built files by name. Requested names are looked up here, and are never joined to a path."""
    return {file.name: file.read_bytes() for file in sorted(_FOLDER.glob("*")) if file.suffix in _TYPES}


def is_built() -> bool:
    return "agent.js" in _files()


@cache
def static_path() -> str:
    """Returns a path with a digest of the build, so that browsers may cache the files for ever."""
    return f"static/{hashlib.sha256(b''.join(_files().values())).hexdigest()[:10]}/"


def serve_static(path: str) -> Response:
    content = _files().get(path.rpartition("/")[2])
    if content is None:
        return refusal(404, "route", "The dev bar has no such file. Reload the page.")
    headers = {"Cache-Control": "max-age=31536000, immutable"} if path.startswith(static_path()) else {}
    return Response(200, f"{_TYPES[Path(path).suffix]}; charset=utf-8", [content], headers)

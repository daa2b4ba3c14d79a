"""Finds the addresses at which Jupyter shows an app.

They come from the user's own configuration, so they are allowed without being named in `allowed_hosts`.
"""

from __future__ import annotations

import os
import sys
import traceback
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlsplit

_VARIABLES = ("JUPYTERHUB_PUBLIC_URL", "JUPYTERHUB_HOST")


def _server_urls(app: Any) -> Iterator[object]:
    yield from map(os.environ.get, _VARIABLES)
    jupyter = sys.modules.get("dash._jupyter")
    yield getattr(jupyter, "_jupyter_config", {}).get("server_url")
    for frame, _ in traceback.walk_stack(sys._getframe()):
        if frame.f_code.co_name == "run" and frame.f_locals.get("self") is app:
            yield frame.f_locals.get("jupyter_server_url")


def notebook_origins(app: Any) -> tuple[str, ...]:
    urls = [urlsplit(url.lower()) for url in _server_urls(app) if isinstance(url, str)]
    return tuple(f"{url.scheme}://{url.netloc}" for url in urls if url.scheme and url.netloc)

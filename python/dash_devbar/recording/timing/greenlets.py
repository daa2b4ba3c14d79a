"""Supports gevent, where each request and each new thread is a greenlet that runs only while the others wait."""

from __future__ import annotations

import sys
from typing import Any


def are_threads_patched() -> bool:
    is_patched = getattr(sys.modules.get("gevent.monkey"), "is_module_patched", None)
    return bool(is_patched and is_patched("threading"))


def unpatched(module: str, name: str) -> Any:
    """Returns a function of the standard library as it was before gevent replaced it."""
    get_original = getattr(sys.modules.get("gevent.monkey"), "get_original", None)
    return get_original(module, name) if get_original else getattr(sys.modules[module], name)


def current_greenlet() -> Any:
    """Returns None without gevent. The stack of a waiting greenlet is in its `gr_frame`, not on any thread."""
    get_current = getattr(sys.modules.get("gevent"), "getcurrent", None)
    return get_current() if get_current else None

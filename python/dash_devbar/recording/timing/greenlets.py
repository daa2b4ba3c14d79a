"""Under gevent a request is a greenlet, and so is each new thread, which then runs only while all others wait."""

from __future__ import annotations

import sys
from typing import Any


def are_threads_patched() -> bool:
    is_patched = getattr(sys.modules.get("gevent.monkey"), "is_module_patched", None)
    return bool(is_patched and is_patched("threading"))


def unpatched(module: str, name: str) -> Any:
    """A function of the standard library, as it was before gevent replaced it."""
    get_original = getattr(sys.modules.get("gevent.monkey"), "get_original", None)
    return get_original(module, name) if get_original else getattr(sys.modules[module], name)


def current_greenlet() -> Any:
    """None without gevent. While a greenlet waits, its stack is in its `gr_frame`, and on no thread."""
    get_current = getattr(sys.modules.get("gevent"), "getcurrent", None)
    return get_current() if get_current else None

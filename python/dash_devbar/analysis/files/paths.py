"""Compares paths, which may name the same file in another letter case or through a link."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from functools import lru_cache
from pathlib import PurePath

Parts = tuple[str, ...]

_IGNORES_CASE = sys.platform in ("win32", "darwin")


def spellings(path: str) -> list[Parts]:
    """Returns the path's parts as they are given, and also with the links among its folders resolved."""
    folder, name = os.path.split(path)
    return [(*parts, name) for parts in _folder_spellings(folder)]


@lru_cache(maxsize=1024)
def _folder_spellings(folder: str) -> tuple[Parts, ...]:
    found = [os.path.normpath(folder.removeprefix("\\\\?\\"))]
    # On Windows, any drive or link may lead to a server, and resolving it would log the user in there.
    if sys.platform != "win32" and os.path.isabs(folder):
        with suppress(OSError, ValueError):
            found.append(os.path.realpath(folder))
    return tuple(PurePath(spelling).parts for spelling in dict.fromkeys(found))


def path_within(folder: str, file: str) -> str | None:
    """Returns the file's path relative to the folder, or None if the file is not inside the folder."""
    for start in _folder_spellings(folder):
        for parts in spellings(file):
            if 0 < len(start) < len(parts) and _comparable(parts[: len(start)]) == _comparable(start):
                return os.sep.join(parts[len(start) :])
    return None


def _comparable(parts: Parts) -> Parts:
    return tuple(part.lower() for part in parts) if _IGNORES_CASE else parts

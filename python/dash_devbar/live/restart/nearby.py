"""Lists the Python files in the app's folder, whether or not they are imported."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator

_WATCHED_FILES = 3000


def python_files(folder: str) -> Iterator[str]:
    """Includes files that are not imported yet, because the fix for a failed import may be a new file."""
    for root, folders, names in os.walk(folder):
        skip = "pyvenv.cfg" in names
        folders[:] = [name for name in folders if not (skip or name.startswith((".", "__", "node_modules")))]
        yield from (os.path.join(root, name) for name in names if name.endswith(".py"))


def modified_times(known: list[str]) -> dict[str, float]:
    nearby = [file for file, _ in zip(python_files(sys.path[0] or "."), range(_WATCHED_FILES))]
    times = {}
    for file in {*known, *nearby}:
        try:
            times[file] = os.stat(file).st_mtime
        except OSError:
            continue
    return times

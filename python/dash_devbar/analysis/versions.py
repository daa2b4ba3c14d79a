"""Makes tracebacks and queries use the version of a file that is running, even where the file on disk differs."""

from __future__ import annotations

import difflib
import importlib.util
from contextlib import suppress

from ..patches.files import pin_source_lines
from .parsing import clear_caches_after_edit
from .wrappers import forget_functions

line_moves: list[tuple[str, dict[int, int]]] = []
"""Each applied save adds its file and the new number of each old line. The length is the version of the source."""


def show_source(path: str, source: bytes | None) -> None:
    """Sets the text that is shown for a file. With None, the file on disk is shown again."""
    lines = None
    if source is not None:
        with suppress(SyntaxError, ValueError):
            lines = [f"{line}\n" for line in importlib.util.decode_source(source).removesuffix("\n").split("\n")]
    pin_source_lines(path, lines)
    clear_caches_after_edit()
    forget_functions()


def note_moved_lines(path: str, old: bytes, new: bytes) -> None:
    moves: dict[int, int] = {}
    matcher = difflib.SequenceMatcher(None, old.splitlines(), new.splitlines())
    for kind, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if kind == "equal" or old_end - old_start == new_end - new_start:
            moves.update(zip(range(old_start + 1, old_end + 1), range(new_start + 1, new_end + 1)))
    line_moves.append((path, moves))


def place_now(path: str, line: int, version: int) -> tuple[str, int] | None:
    """Returns where a line of an earlier version is now, or None if it was deleted."""
    for saved, moves in line_moves[version:]:
        line = moves.get(line, 0) if saved == path else line
    return (path, line) if line else None

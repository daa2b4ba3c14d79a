"""Keeps the source that is shown the one that runs, while live edits make the files on disk differ from it."""

from __future__ import annotations

import difflib
import importlib.util
from contextlib import suppress

from ..patches.files import pin_source_lines
from .project import forget_file
from .wrappers import forget_functions

line_moves: list[tuple[str, dict[int, int]]] = []
"""For each applied save of a file, where its lines went. Its length is the version of the source."""


def show_source(path: str, source: bytes | None) -> None:
    """None goes back to the file on disk."""
    lines = None
    if source is not None:
        with suppress(SyntaxError, ValueError):
            lines = [f"{line}\n" for line in importlib.util.decode_source(source).removesuffix("\n").split("\n")]
    pin_source_lines(path, lines)
    forget_file(path)
    forget_functions()


def note_moved_lines(path: str, old: bytes, new: bytes) -> None:
    moves: dict[int, int] = {}
    matcher = difflib.SequenceMatcher(None, old.splitlines(), new.splitlines())
    for kind, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if kind == "equal" or old_end - old_start == new_end - new_start:
            moves.update(zip(range(old_start + 1, old_end + 1), range(new_start + 1, new_end + 1)))
    line_moves.append((path, moves))


def place_now(path: str, line: int, version: int) -> tuple[str, int] | None:
    """Where a line of an earlier version is, unless it has gone."""
    for saved, moves in line_moves[version:]:
        line = moves.get(line, 0) if saved == path else line
    return (path, line) if line else None

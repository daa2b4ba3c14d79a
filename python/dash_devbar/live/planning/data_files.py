"""A fresh start would read the app's data anew. So a save restarts it once one of those files has changed."""

from __future__ import annotations

import ast
import os
import time
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ..program.graph import Program
from ..reading.pieces import Piece
from ..reading.reader import last_name
from ..refusal import NeedsRestart

_MOST_FILES = 5000
_LONGEST_PATH = 260
_NO_DATA = (".py", ".pyc", ".log", ".tmp", "-wal", "-shm", "-journal")


def _walk(folder: str) -> Iterator[str]:
    for root, folders, names in os.walk(folder):
        skip = "pyvenv.cfg" in names or "conda-meta" in folders
        folders[:] = [name for name in folders if not (skip or name.startswith((".", "__", "node_modules")))]
        yield from (os.path.join(root, name) for name in names)


class DataFiles:
    """Those that code which runs at import names, or whose folder it names."""

    def __init__(self, folder: str) -> None:
        self._folder = os.path.abspath(folder)
        self._since = time.time()

    def require_unchanged(self, program: Program) -> None:
        pieces = [node for node in program.run_by(program.statements, lambda _: False) if isinstance(node, Piece)]
        if any(map(_reads_source, pieces)):
            raise NeedsRestart("the app reads its own source at import")
        loaders = [one for one in pieces if any(effect.kind != "change" for effect in program.effects.of(one).effects)]
        texts = {text for node in program.upstream(loaders) if isinstance(node, Piece) for text in node.strings}
        if any(dotted.startswith("dotenv") for piece in pieces for dotted in program.links(piece).libraries):
            texts.add(".env")
        now = time.time()
        for path in self._named_by({text for text in texts if 0 < len(text) < _LONGEST_PATH and "\n" not in text}):
            with suppress(OSError, ValueError):
                if not path.endswith(_NO_DATA) and self._since < os.stat(path).st_mtime <= now:
                    raise NeedsRestart(f"`{os.path.basename(path)}` has changed, and may be read at import")

    def _named_by(self, texts: set[str]) -> Iterator[str]:
        if not texts:
            return
        paths = [text.replace("\\", "/") for text in texts if "://" not in text or text.startswith("sqlite:")]
        parts = {part for path in paths for part in path.split("/")} - {"assets", "pages"}
        for file in islice(_walk(self._folder), _MOST_FILES):
            if not parts.isdisjoint(file[len(self._folder) + 1 :].split(os.sep)):
                yield file
        # On Windows, looking at `//host/share` would log in there, so only what looks like a data file is looked at.
        outside = (path for path in paths if os.path.isabs(path) or path.startswith(".."))
        yield from (path for path in outside if os.path.splitext(path)[1] and not path.startswith("//"))


def _reads_source(piece: Piece) -> bool:
    for call, _ in piece.calls:
        assert isinstance(call, ast.Call)
        name = last_name(call)
        receiver = getattr(call.func, "value", None)
        given = call.args if name == "open" else getattr(receiver, "args", []) if name == "read_text" else []
        if name.startswith("getsource") or any(getattr(argument, "id", "") == "__file__" for argument in given):
            return True
    return any(text.endswith(".py") for text in piece.strings) and any(
        last_name(call) in ("open", "read_text", "run_path") for call, _ in piece.calls
    )

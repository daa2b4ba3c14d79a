"""Shows one line of progress, if the output is a terminal."""

from __future__ import annotations

import shutil
import sys


class Progress:
    def __init__(self) -> None:
        self._width = 0

    def show(self, text: str) -> None:
        if not (sys.stdout.isatty() and sys.stderr.isatty()):
            return
        # The line is cleared with spaces, because an old Windows console would print terminal codes as text.
        line = "".join(filter(str.isprintable, text))[: shutil.get_terminal_size().columns - 1]
        print(f"\r{'':{self._width}}\r{line}", end="", file=sys.stderr, flush=True)
        self._width = len(line)

"""Finds the lines of the HTML page that hold inline clientside callbacks.

A browser's stack trace counts the lines of the whole page, and a script cannot find out on which line it starts.
"""

from __future__ import annotations

import re

from dash import hooks

_OPENING, _NAME_LENGTH = '    ns["{}"] = ', 64
_DEFINITION = re.compile("\n" + f"([0-9a-f]{{{_NAME_LENGTH}}})".join(map(re.escape, _OPENING.split("{}"))))
INLINE_SCRIPT_COLUMN = len(_OPENING.format("0" * _NAME_LENGTH))
_LINE_BREAK = re.compile(r"\r\n?|\n")


def inline_script_lines(page: str) -> dict[str, int]:
    """Returns the line at which each function starts, keyed by Dash's name for the function."""
    # Index hooks receive the page after the bar does, and may move its lines.
    if hooks.get_hooks("index"):
        return {}
    lines, line, position = {}, 1, 0
    for definition in _DEFINITION.finditer(page):
        line += len(_LINE_BREAK.findall(page, position, definition.end()))
        position = definition.end()
        lines[definition.group(1)] = line
    return lines

"""Where the page holds the JavaScript of inline clientside callbacks.

A browser's stack counts the page's lines, and a script cannot find out at which of them it starts.
"""

from __future__ import annotations

import re

from dash import hooks

_OPENING, _NAME_LENGTH = '    ns["{}"] = ', 64
_DEFINITION = re.compile("\n" + f"([0-9a-f]{{{_NAME_LENGTH}}})".join(map(re.escape, _OPENING.split("{}"))))
INLINE_SCRIPT_COLUMN = len(_OPENING.format("0" * _NAME_LENGTH))
_LINE_BREAK = re.compile(r"\r\n?|\n")


def inline_script_lines(page: str) -> dict[str, int]:
    """The page's line at which each function starts, by Dash's name for it."""
    # These hooks get the page after us, and may move its lines.
    if hooks.get_hooks("index"):
        return {}
    lines, line, position = {}, 1, 0
    for definition in _DEFINITION.finditer(page):
        line += len(_LINE_BREAK.findall(page, position, definition.end()))
        position = definition.end()
        lines[definition.group(1)] = line
    return lines

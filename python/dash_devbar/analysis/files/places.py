"""Describes a place in the source. It reads the lines that a traceback would show, in any encoding or notebook cell."""

from __future__ import annotations

import linecache
import os
import sys
import tokenize
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from ...masking import mask_code, mask_secrets
from ...protocol import Place
from .paths import path_within, spellings
from .standard_library import is_standard

_LINE_CHARACTERS = 500
_CONTEXT_LINES = 3
_OWN_FOLDER = str(Path(__file__).parents[2])
_PACKAGE_FOLDERS = ("site-packages", "dist-packages")
# Editors ship their debuggers outside any environment. Each pair is a folder and something directly inside it.
_DEBUGGER_PLACES = {
    *(("debugpy", name) for name in ("_vendored", "adapter", "common", "launcher", "server")),
    *(("debugpy", name) for name in ("__init__.py", "__main__.py", "_version.py", "public_api.py")),
    *(("helpers", name) for name in ("pydev", "pycharm", "pycharm_display", "pycharm_matplotlib_backend")),
    (".pycharm_helpers", "pydev"),
}


@lru_cache(maxsize=4096)
def library_of(file: str) -> str | None:
    """Returns the installed package that a file belongs to, or None for the user's own code."""
    if path_within(_OWN_FOLDER, file):
        return "dash_devbar"
    for parts in spellings(file):
        if not _DEBUGGER_PLACES.isdisjoint(zip(parts, parts[1:])):
            return "debugger"
        for folder, package in zip(parts, parts[1:]):
            if folder.lower() in _PACKAGE_FOLDERS:
                return package.removesuffix(".py")
    if is_standard(file):
        return "Python"
    if file.endswith((".pyx", ".pxi", ".pxd")) or file == "<string>":
        return "compiled code"
    return None


def source_lines(file: str) -> list[str]:
    try:
        return [line.rstrip("\r\n") for line in linecache.getlines(file)]
    except (SyntaxError, ValueError, OSError):
        return []


def is_notebook_cell(file: str) -> bool:
    return file.startswith("<ipython-input-") or os.path.basename(os.path.dirname(file)).startswith("ipykernel_")


def short_name(file: str) -> str:
    """Returns the path from the app's folder, as the user would type it."""
    if is_notebook_cell(file):
        return "notebook cell"
    with suppress(OSError):  # the working folder was deleted
        for root in (str(sys.path[0]) if sys.path else "", os.getcwd()):
            # A container may start in the disk's root, from where a library's name would be its whole path.
            if root != "/" and (name := path_within(root, file)):
                return name
    return os.path.basename(file)


def place_without_source(file: str, line: int) -> Place:
    place: Place = {"file": short_name(file), "line": line}
    return place if is_notebook_cell(file) else {**place, "path": file}


def describe_place(file: str, line: int, span: tuple[int, int] | None = None) -> Place:
    """Describes a place with the lines around it, or with the lines of `span`."""
    place = place_without_source(file, line)
    first, last = span or (line - _CONTEXT_LINES, line + _CONTEXT_LINES - 1)
    first = max(first, 1)
    lines = source_lines(file)
    numbers = range(first, min(last, len(lines)) + 1)
    if line < numbers.stop:
        place["source"] = {"start": first, "lines": [_shown_line(lines, number) for number in numbers]}
    return place


def _shown_line(lines: list[str], number: int) -> str:
    """The line is masked before it is shortened, because otherwise the start of a secret could show."""
    text = lines[number - 1][: 2 * _LINE_CHARACTERS]
    as_code, as_text = mask_code(text), mask_secrets(text)
    shown = as_text if as_text != as_code and _is_inside_string(lines, number) else as_code
    return shown if len(shown) <= _LINE_CHARACTERS else shown[:_LINE_CHARACTERS] + " …"


def _is_inside_string(lines: list[str], number: int) -> bool:
    """Tells whether the line continues a string, such as a connection string between triple quotes."""
    with suppress(tokenize.TokenError, SyntaxError):
        for token in tokenize.generate_tokens((f"{text}\n" for text in lines).__next__):
            if token.end[0] >= number:
                return token.start[0] < number
    return False

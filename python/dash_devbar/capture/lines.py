"""Writes text to the journal as log lines: attributed, bounded, and without the debugger's secrets."""

from __future__ import annotations

import re

from ..journal.journal import Journal
from .context import Call, current_call

LINE_CHARACTERS = 10_000

# Werkzeug prints its PIN, and takes it and its secret in URLs, which reach access logs.
_PIN = re.compile(r"(?i)(debugger pin(?: code)?: *|[?&]pin=)[^\s&\"]+")
_DEBUGGER_SECRET = re.compile(r"([?&]s=)[^\s&\"]+")


def hide_debugger_secrets(line: str) -> str:
    line = _PIN.sub(r"\1(hidden)", line)
    return _DEBUGGER_SECRET.sub(r"\1(hidden)", line) if "__debugger__" in line else line


def write_lines(journal: Journal, text: str, level: str, source: str, call: Call | None = None) -> None:
    call = call or current_call.get()
    for line in text.split("\n"):
        # A progress bar redraws itself after a carriage return; a terminal keeps the last drawing.
        line = hide_debugger_secrets(line.rstrip("\r").rpartition("\r")[2])
        if len(line) > LINE_CHARACTERS:
            line = f"{line[:LINE_CHARACTERS]} … ({len(line) - LINE_CHARACTERS:,} more characters)"
        journal.write(
            "log",
            level=level,
            source=source,
            text=line,
            callback=call.name if call else None,
            request=call.request_id if call else None,
        )

"""Writes text to the journal as log lines, with their callback, with a size limit, and without secrets."""

from __future__ import annotations

import re
import secrets
from collections.abc import Iterator

from ...masking import mask_secrets
from ...protocol import LogLevel
from ..journal.journal import Journal
from .context import Call, current_call

LINE_CHARACTERS = 10_000
MESSAGE_CHARACTERS = 1_000_000

# Werkzeug prints its debugger's PIN. The PIN and the secret also appear in URLs, and so in access logs.
_PIN = re.compile(r"(?i)(debugger pin(?: code)?: *|[?&]pin=)[^\s&\"]+")
_DEBUGGER_SECRET = re.compile(r"([?&]s=)[^\s&\"]+")


def hide_debugger_secrets(line: str) -> str:
    line = _PIN.sub(r"\1(hidden)", line)
    return _DEBUGGER_SECRET.sub(r"\1(hidden)", line) if "__debugger__" in line else line


def new_occurrence() -> str:
    """Returns an id that links the lines of one traceback to each other, and to their error."""
    return secrets.token_hex(6)


def _cut_lines(text: str, start: str) -> Iterator[str]:
    """Splits text into lines of limited length, without copying the part of a huge text that is not shown."""
    position = 0
    while position <= len(text):
        if MESSAGE_CHARACTERS < position < len(text):
            yield f"… ({len(text) - position:,} more characters)"
            return
        end = text.find("\n", position)
        end = len(text) if end < 0 else end
        following = end + 1
        while end > position and text[end - 1] == "\r":
            end -= 1
        # A progress bar redraws itself after a carriage return. Like a terminal, this keeps the last version.
        position = max(position, text.rfind("\r", position, end) + 1)
        line = start + text[position : min(end, position + LINE_CHARACTERS)]
        extra = end - position - LINE_CHARACTERS
        yield f"{line} … ({extra:,} more characters)" if extra > 0 else line
        position, start = following, ""


def write_lines(
    journal: Journal,
    text: str,
    level: LogLevel,
    source: str,
    call: Call | None = None,
    start: str = "",
    occurrence: str | None = None,
) -> None:
    """`start` comes before the first line. `occurrence` marks the text as the traceback of the error with that name."""
    call = call or current_call.get()
    for line in _cut_lines(text, start):
        journal.write(
            {
                "type": "log",
                "level": level,
                "source": source,
                "text": mask_secrets(hide_debugger_secrets(line)),
                "callback": call.name if call else None,
                "callbackId": call.callback_id if call else None,
                "occurrence": occurrence,
                "request": call.request_id if call else None,
            }
        )

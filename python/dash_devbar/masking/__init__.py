"""Masks secrets in any text: those whose value is known, and those that are recognised by how they are written.

The page does the same, in src/secrets/secrets.ts, for what never reaches the server.
"""

from __future__ import annotations

import json
import re
import threading

from .named_values import named_secrets
from .patterns import MASK as MASK
from .patterns import mask_patterns, may_match_patterns

_DISTINCTIVE = 6
"""From this length on, a password does not turn up in other text by chance."""
_WORD = 3
_REMEMBERED = 100
_LONGEST = 1000
_BATCH = 500
_MOST_CHECKED_CHARACTERS = 20_000_000


def _pattern_of(secret: str) -> str:
    spellings = "|".join(map(re.escape, {secret, repr(secret)[1:-1], json.dumps(secret)[1:-1]}))
    if len(secret) >= _DISTINCTIVE:
        return f"(?i:{spellings})"
    return rf"(?<!\w)(?:{spellings})(?!\w)" if len(secret) >= _WORD else rf"""(?<=['"])(?:{spellings})(?=['"])"""


class _TypedSecrets:
    """A field's short values are forgotten as it changes: most are only the start of what is being typed."""

    def __init__(self) -> None:
        self.pattern: re.Pattern[str] | None = None
        self._known: dict[tuple[str, str], str] = {}
        self._lock = threading.Lock()

    def note(self, field: str, value: object) -> None:
        secret = str(value)[:_LONGEST] if isinstance(value, (str, int)) else ""
        key = (field, secret if len(secret) >= _DISTINCTIVE else "")
        if not secret.strip() or self._known.get(key) == secret:
            return
        with self._lock:
            if len(secret) >= _DISTINCTIVE:
                self._known.pop((field, ""), None)
            self._known[key] = secret
            if len(self._known) > _REMEMBERED:
                del self._known[next(iter(self._known))]
            longest_first = sorted(set(self._known.values()), key=len, reverse=True)
            self.pattern = re.compile("|".join(map(_pattern_of, longest_first)))


typed_secrets = _TypedSecrets()


def mask_code(code: str) -> str:
    """What was typed is left alone here: a short password would hide the words of the code that happen to match."""
    return mask_patterns(named_secrets.mask(code), is_code=True)


def mask_secrets(text: str) -> str:
    typed = typed_secrets.pattern
    return mask_patterns(named_secrets.mask(typed.sub(MASK, text) if typed else text))


class TooManyTexts(Exception):
    """Masking them all would take more than a few seconds."""


def mask_many(texts: list[str]) -> list[str]:
    """Masks each text as `mask_secrets` does. It is quick for millions, since it passes over whole batches."""
    masked, checked, typed = list(texts), 0, typed_secrets.pattern
    for start in range(0, len(texts), _BATCH):
        batch = texts[start : start + _BATCH]
        lines = "\n".join(batch)
        if may_match_patterns(batch, lines) or named_secrets.mask(lines) != lines or (typed and typed.search(lines)):
            checked += len(lines)
            if checked > _MOST_CHECKED_CHARACTERS:
                raise TooManyTexts
            masked[start : start + _BATCH] = map(mask_secrets, batch)
    return masked

"""Tells from a name whether its value is a secret. src/secrets/secretNames.ts does the same in the page."""

from __future__ import annotations

import re
from enum import IntEnum
from functools import lru_cache


class Secrecy(IntEnum):
    NONE = 0
    TEXT = 1
    """The name has an everyday meaning too, as `token` and `pass` do, so a number under it is shown."""
    ALL = 2


# These patterns read a name as lower-case words with spaces between them.
_CERTAIN = re.compile(
    r"pass ?(?:w(?:or)?d|phrase|code)|secrets?\b|credential|\b(?:[a-z]{0,5}pwd|pw|creds|auth$)\b"
    r"|(?:api|access|private|secret) ?key|(?:\bai|openai|app|aws|account|client|encryption|license|signing) ?key\b"
    r"|(?:^|\b(?:card|user|login|admin|account|bank|security|new|old) )pin(?: code| number| input)?$"
)
_AMBIGUOUS = re.compile(
    r"(?:token|\b(?:db|pg)?pass|\bauth|authori[sz]ation|cookies?|\bdsn)"
    r"(?: (?:value|str|string|text|input|field|box|store|data|headers?|key|prod|dev|test))*$"
)
_ABOUT_A_SECRET = re.compile(
    r"^(?:n|num|is|has|min|max) |^(?:day|week|month|season|annual|ski|bus|boarding|mountain|first|second) pass$"
    r"| (?:count|length|len|rate|score|strength|attempts|resets|days|label|name|type|file|path|error|button|btn)$"
)
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_PART = re.compile(r"[.\[]")
_EVENT_COUNT = re.compile(r"\.n_[a-z_]+$")


def secrecy_of(*names: object) -> Secrecy:
    """A name may be a path, such as `config['db'].password`. The most secret of all its parts decides."""
    return max((_secrecy_of_path(name[:200]) for name in names if isinstance(name, str)), default=Secrecy.NONE)


@lru_cache(maxsize=4096)
def _secrecy_of_path(path: str) -> Secrecy:
    return Secrecy.NONE if _EVENT_COUNT.search(path) else max(map(_secrecy_of_part, _PART.split(path)))


def _secrecy_of_part(part: str) -> Secrecy:
    words = " ".join(_WORD.findall(part)).lower()
    if _ABOUT_A_SECRET.search(words):
        return Secrecy.NONE
    if _CERTAIN.search(words):
        return Secrecy.ALL
    return Secrecy.TEXT if _AMBIGUOUS.search(words) else Secrecy.NONE

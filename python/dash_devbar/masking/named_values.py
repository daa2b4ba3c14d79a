"""Remembers what was seen under a secret's name, so that it is also masked where it stands alone."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from contextlib import suppress

from .names import secrecy_of
from .patterns import MASK

_REMEMBERED = 200
_MEMBERS = 100
_DEPTH = 2
# A password such as "postgres" is an ordinary word too, and `PWD` in the environment is a path.
_DISTINCTIVE = re.compile(r"(?![/~.]|.:[\\/]|.*://)(?=.*[A-Za-z])(?=.*[\d!#$%&*+@^])\S{8,1000}")


class _NamedSecrets:
    def __init__(self) -> None:
        self._values: tuple[str, ...] = ()
        self._environment_size = 0

    def note(self, variables: Iterable[tuple[object, object]]) -> None:
        """Takes names with their values. It looks into dicts too, since settings are often kept in one."""
        with suppress(RuntimeError):  # another thread is changing them
            self._note(variables, is_secret=False, depth=0)

    def _note(self, variables: Iterable[tuple[object, object]], is_secret: bool, depth: int) -> None:
        for name, value in variables:
            if type(value) is str:
                is_new = (is_secret or secrecy_of(name)) and value not in self._values
                if is_new and _DISTINCTIVE.fullmatch(value):
                    self._values = (*self._values, value)[-_REMEMBERED:]
            elif type(value) is dict and depth < _DEPTH and len(value) <= _MEMBERS:
                # Each value of a dict of passwords is one, whereas `credentials` also holds a user and a host.
                holds_passwords = bool(secrecy_of(name)) and "password" in str(name).lower()
                self._note(value.items(), holds_passwords, depth + 1)

    def mask(self, text: str) -> str:
        if len(os.environ) != self._environment_size:  # as after `load_dotenv`
            self._environment_size = len(os.environ)
            self.note(os.environ.items())
        for value in sorted((value for value in self._values if value in text), key=len, reverse=True):
            text = text.replace(value, MASK)
        return text


named_secrets = _NamedSecrets()

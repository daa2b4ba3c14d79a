"""Anyone who can load the page has its token, so the console and the data need a secret from the terminal."""

from __future__ import annotations

import hmac
import secrets
import sys
from contextlib import suppress
from pathlib import Path

from ...recording.output.thread_state import terminal_only

ATTEMPTS = 5


class CodeLock:
    """The lock's state is in the app's private folder, so a reload neither locks it nor grants new attempts."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def _secret(self, name: str, proposed: str) -> str:
        path = self._folder / name
        with suppress(FileExistsError), path.open("x") as file:
            file.write(proposed)
        return path.read_text() or proposed

    @property
    def key(self) -> str:
        """Returns the key that the browser gets in exchange for the code."""
        return self._secret("console-key", secrets.token_urlsafe(32))

    @property
    def _code(self) -> str:
        return self._secret("console-code", f"{secrets.randbelow(10**9):09}")

    @property
    def attempts_left(self) -> int:
        return ATTEMPTS - len(list(self._folder.glob("console-attempt-*")))

    def print_code(self) -> None:
        code = "-".join(self._code[start : start + 3] for start in (0, 3, 6))
        with terminal_only():
            print(f"dash-devbar: the console's code is {code} (it also unlocks the data)", file=sys.stderr, flush=True)

    def try_code(self, typed: str) -> bool:
        # An attempt is counted before it is checked, so that parallel guesses cannot exceed the limit.
        for number in range(ATTEMPTS):
            attempt = self._folder / f"console-attempt-{number}"
            try:
                attempt.touch(exist_ok=False)
            except FileExistsError:
                continue
            digits = "".join(filter(str.isdigit, typed))
            is_right = hmac.compare_digest(digits.encode(), self._code.encode())
            if is_right:
                attempt.unlink()
            return is_right
        return False

    def accepts_key(self, key: str) -> bool:
        return hmac.compare_digest(key.encode(errors="replace"), self.key.encode())

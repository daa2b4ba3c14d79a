"""Handles prompts in an app under check. Nobody can answer them, and they are not errors in the app."""

from __future__ import annotations

import threading
from collections.abc import Callable

from ...patches.check import GETPASS, INPUT
from .target import BadTarget

_THREAD_START_SECONDS = 2


class _Unanswered(BadTarget, EOFError):
    """This is an `EOFError`, so that an app with a default for closed input can still use that default."""


def refuse_prompts(is_serving: threading.Event) -> None:
    def refusing(_original: object) -> Callable[..., str]:
        def ask(prompt: object = "", *_: object, **__: object) -> str:
            if is_serving.wait(_THREAD_START_SECONDS):  # The prompt is like "Press Enter to stop".
                threading.Event().wait()
            question = f" ({prompt!r})" if prompt else ""
            raise _Unanswered(f"The app asks for input at the terminal{question}. Use an environment variable instead.")

        return ask

    INPUT.apply(input=refusing)
    GETPASS.apply(getpass=refusing)

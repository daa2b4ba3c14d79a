"""Nobody sits at the terminal of an app under check. That it asks there is no fault of the app's."""

from __future__ import annotations

import builtins
import getpass
import threading

from .target import BadTarget

_THREAD_START_SECONDS = 2


class _Unanswered(BadTarget, EOFError):
    """An app that has a default for a closed input still gets to use it."""


def refuse_prompts(is_serving: threading.Event) -> None:
    def ask(prompt: object = "", *_: object, **__: object) -> str:
        if is_serving.wait(_THREAD_START_SECONDS):  # as in "Press Enter to stop"
            threading.Event().wait()
        question = f" ({prompt!r})" if prompt else ""
        raise _Unanswered(f"The app asks for input at the terminal{question}. Let it read a variable instead.")

    builtins.input = getpass.getpass = ask

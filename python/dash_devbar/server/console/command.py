"""Runs one console command on its own thread, so that a long command never blocks the app."""

from __future__ import annotations

import ast
import secrets
import sys
import textwrap
import threading
import traceback
from typing import Any

from ...protocol import CommandProgress
from ...recording.output.thread_state import redirected

OUTPUT_CHARACTERS = 100_000


class Command:
    def __init__(self, source: str, variables: dict[str, Any]) -> None:
        self.id = secrets.token_hex(8)
        self._output = ""
        self._failed = False
        self._thread = threading.Thread(target=self._run, args=(source, variables), daemon=True)
        self._thread.start()

    def _write(self, text: str) -> None:
        if len(self._output) <= OUTPUT_CHARACTERS:
            self._output += text[: OUTPUT_CHARACTERS + 1]

    def _run(self, source: str, variables: dict[str, Any]) -> None:
        # Python's own `exit` and `quit` close stdin before they raise SystemExit, and stdin is the server's.
        for name in ("exit", "quit"):
            variables.setdefault(name, sys.exit)
        with redirected(self._write):
            try:
                value = _evaluate(textwrap.dedent(source), variables)
                if value is not None:
                    variables["_"] = value
                    self._write(repr(value))
            except SystemExit:
                self._write("This does not stop the app. To stop it, press Ctrl+C in its terminal.")
            except BaseException as error:
                self._failed = True
                step = error.__traceback__
                while step and step.tb_frame.f_code.co_filename != "<console>":
                    step = step.tb_next
                self._write("".join(traceback.format_exception(type(error), error, step)))

    def progress(self, wait_seconds: float) -> CommandProgress:
        self._thread.join(wait_seconds)
        done, output = not self._thread.is_alive(), self._output
        if len(output) > OUTPUT_CHARACTERS:
            output = f"{output[:OUTPUT_CHARACTERS]} … (the rest is cut)"
        return {"command": self.id, "done": done, "failed": self._failed, "output": output}


def _evaluate(source: str, variables: dict[str, Any]) -> Any:
    """As in a notebook, the value of a final expression is the result."""
    tree = ast.parse(source, "<console>")
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, "<console>", "exec", dont_inherit=True), variables)
    if not isinstance(last, ast.Expr):
        return None
    return eval(compile(ast.Expression(last.value), "<console>", "eval", dont_inherit=True), variables)

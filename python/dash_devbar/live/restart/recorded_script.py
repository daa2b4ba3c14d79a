"""Has the reloader start the user's script through bootstrap/run_script.py."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from pathlib import Path

from ...analysis.files.places import library_of

_RUNNER = str(Path(__file__).with_name("bootstrap") / "run_script.py")


def through_runner(command: list[str]) -> list[str]:
    """Only `python [options] script.py [arguments]` is changed. A module, or a debugger's launcher, is left alone."""
    position = len(command) - len(sys.argv)
    if position < 1 or command[position + 1 :] != sys.argv[1:]:
        return command
    script, options = command[position], command[1:position]
    is_own_script = script.endswith(".py") and os.path.isfile(script) and not library_of(os.path.abspath(script))
    if not is_own_script or any(option.endswith(("-m", "-c")) or os.path.exists(option) for option in options):
        return command
    return [*command[:position], _RUNNER, *command[position:]]


def running_through_runner(get_command: Callable[[], list[str]]) -> Callable[[], list[str]]:
    return lambda: through_runner(get_command())

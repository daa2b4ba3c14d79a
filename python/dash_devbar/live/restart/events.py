"""Writes the events of a restart to the journal, whichever reloader is in use."""

from __future__ import annotations

import os
import pkgutil
import sys
from typing import Any

from ...protocol import Investigation
from ...recording.faults.escaped import watch_escaped_errors
from ...recording.faults.facts import investigate_plainly
from ...recording.faults.recorder import Recorder, traceback_text
from ...recording.faults.values import ValuePrinter
from ...recording.journal.shared import process_journal
from ...recording.output.lines import new_occurrence, write_lines
from ...recording.output.output import capture_output
from ...recording.timing.start import begin_start, end_start

INVESTIGATOR_VARIABLE = "_DASH_DEVBAR_INVESTIGATOR"
"""This variable names the framework's module, and the `module:function` that describes its startup errors."""


def _recorder() -> Recorder:
    def investigate(error: BaseException, call: Any, printer: ValuePrinter) -> Investigation:
        framework, _, investigator = os.environ.get(INVESTIGATOR_VARIABLE, "").partition(" ")
        # The framework is not imported here, because the app must import it first.
        describe = pkgutil.resolve_name(investigator) if framework in sys.modules else investigate_plainly
        fields: Investigation = describe(error, call, printer)
        return fields

    return Recorder(process_journal(), investigate)


def watch_import(with_output: bool, is_timed: bool) -> None:
    """Starts recording what the app prints and logs before its dev tools are enabled."""
    if with_output:
        capture_output(process_journal())
    watch_escaped_errors(_recorder())
    if is_timed:
        begin_start()


def announce_edit(subject: str, began: float) -> None:
    journal = process_journal()
    journal.write({"type": "log", "level": "info", "source": "devbar", "text": f"──── Updated {subject} ────"})
    journal.announce({"state": "started", "updated": subject, "began": round(began * 1000)})
    journal.flush()


def announce_restart(text: str, because: str | None = None) -> None:
    journal = process_journal()
    journal.write({"type": "log", "level": "info", "source": "devbar", "text": f"──── {text} ────"})
    journal.announce({"state": "updating", "because": because})
    journal.flush()


def describe_failed_start(error: BaseException) -> dict[str, Any]:
    end_start()
    fault = _recorder().describe(error, None, {"kind": "startup", "occurrence": new_occurrence()})
    return {"fault": fault, "text": traceback_text(error)}


def announce_failed_start(failure: dict[str, Any], is_old_code_running: bool = False) -> int:
    """Returns the number of the last event before the failure, after which a new page must start reading."""
    journal = process_journal()
    since = journal.head() or 0
    journal.announce({"state": "failed", "running": is_old_code_running or None}, failure["fault"])
    write_lines(journal, failure["text"], "error", "traceback", occurrence=failure["fault"].get("occurrence"))
    journal.flush()
    return since

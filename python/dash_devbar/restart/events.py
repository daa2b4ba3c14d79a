"""What the journal is told about a restart, whichever reloader makes it."""

from __future__ import annotations

import sys
from typing import Any

from ..journal.shared import process_journal


def announce_restart(text: str) -> None:
    journal = process_journal()
    journal.write("log", level="info", source="devbar", text=f"──── {text} ────")
    journal.write("reload", state="updating")
    journal.flush()


def record_failed_start(error: Exception) -> int:
    """Gives the number of the last event before it, from which a new page must read."""
    # Imported only now: this module is loaded ahead of the app, which must be the first to import Dash.
    from ..faults.recorder import Recorder

    def investigate(error: BaseException, call: Any, printer: Any) -> dict[str, Any]:
        from ..dash_seams.investigation import Investigation

        return Investigation(None, None, error, call).run(printer)

    journal = process_journal()
    since = journal.head() or 0
    journal.write("reload", state="failed")
    Recorder(journal, investigate if "dash" in sys.modules else None).exception(error, None, None, kind="startup")
    journal.flush()
    return since

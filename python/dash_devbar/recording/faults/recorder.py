"""Writes a failure to the journal twice: as a record for the error list, and as text for the log."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Callable
from types import FrameType
from typing import Any

from ...analysis.files.places import library_of
from ...analysis.wrappers import user_function
from ...debug_log import suppress_and_log
from ...masking.named_values import named_secrets
from ...protocol import FaultContext, Frame, Investigation, ServerFault, ServerFaultKind, Trace
from ..journal.journal import Journal
from ..output.context import Call, current_request
from ..output.lines import write_lines
from .failing_code import user_steps
from .kept_frames import KeptFrames, frame_id
from .occurrences import Occurrences
from .trace import FRAMES, describe_exception, message_of, traceback_steps
from .values import ValuePrinter
from .variables import describe_variables

FRAMES_WITH_VARIABLES = 20

Investigator = Callable[[BaseException, "Call | None", ValuePrinter], Investigation]
"""Adds what only the app can know about an error."""

_occurrences = Occurrences()


class Recorder:
    """Records failures. No method raises, because a failure to record must not change the app's response."""

    def __init__(
        self, journal: Journal, investigate: Investigator | None = None, frames: KeptFrames | None = None
    ) -> None:
        self._journal = journal
        self._investigate = investigate
        self._frames = frames

    def handled(self, error: BaseException, call: Call) -> None:
        self.exception(error, call, None, {"severity": "warning", "handled": True})

    def logged(self, error: BaseException, call: Call | None) -> str | None:
        """Records an error that the app logged, and returns the name under which it is listed, if it is. If the app
        later raises the same error, that record replaces this one.
        """
        with suppress_and_log():
            occurrence = _occurrences.logged(error, _scope(call))
            if occurrence:
                kind: ServerFaultKind = "callback" if call else "request" if current_request.get() else "server"
                context: FaultContext = {"kind": kind, "handled": True, "handler": "log", "occurrence": occurrence}
                fault = self.describe(error, call, context)
                self._journal.write({"type": "error", "fault": fault})
            return _occurrences.listed_as(error)
        return None

    def ended(self, error: BaseException, what: str) -> None:
        """Records an error that ended a thread or a task."""
        with suppress_and_log():
            if not _occurrences.is_flood(error):
                self.exception(error, None, None, {"kind": "server", "ended": what})

    def exception(
        self, error: BaseException, call: Call | None, match: str | None, context: FaultContext | None = None
    ) -> None:
        """Records a failure. `match` identifies the browser's own report of it, so that it counts once."""
        with suppress_and_log():
            replaced = _occurrences.failed(error, _scope(call))
            occurrence = _occurrences.name(error)
            fault = self.describe(error, call, {"replaces": replaced, "occurrence": occurrence, **(context or {})})
            self._journal.write({"type": "error", "match": match, "fault": fault})
            write_lines(self._journal, traceback_text(error), "error", "traceback", call, occurrence=occurrence)

    def describe(self, error: BaseException, call: Call | None, context: FaultContext | None = None) -> ServerFault:
        _note_secrets(error)
        printer = ValuePrinter()
        fault: ServerFault = {"kind": "callback" if call else "request", "trace": {"frames": []}}
        if context:
            fault = {**fault, **context}
        if call:
            fault["callback"] = {"id": call.callback_id, "name": _name_of(call, error), "request": call.request_id}
        if self._investigate:
            with suppress_and_log():
                fault = {**fault, **self._investigate(error, call, printer)}
        fault["trace"] = self._describe_with_variables(error, call, printer)
        return fault

    def _describe_with_variables(self, error: BaseException, call: Call | None, printer: ValuePrinter) -> Trace:
        described: dict[str, FrameType] = {}
        title = (type(error).__name__, message_of(error))

        def details(frame: FrameType, plain: Frame) -> Frame:
            if len(described) >= FRAMES_WITH_VARIABLES:
                return plain
            identifier = frame_id(frame, len(described), *title)
            described[identifier] = frame
            detailed: Frame = {**plain, "locals": describe_variables(frame, printer)}
            return {**detailed, "id": identifier} if self._frames else detailed

        trace = describe_exception(error, details)
        if self._frames:
            self._frames.offer(described, call.request_id if call else None)
        return trace


def _note_secrets(error: BaseException) -> None:
    """Registers the frames' secrets, since a message may quote a password that only its variable's name reveals."""
    for step in user_steps(error)[-FRAMES_WITH_VARIABLES:]:
        named_secrets.note([*step.tb_frame.f_locals.items(), *step.tb_frame.f_globals.items()])


def _name_of(call: Call, error: BaseException) -> str:
    """Names the callback. If a framework such as Vizro declares it, the name is that of the user's function."""
    code, own = user_function(call.function).code, user_steps(error)
    return own[0].tb_frame.f_code.co_name if own and code and library_of(code.co_filename) else call.name


def _scope(call: Call | None) -> object:
    work = current_request.get() or call
    return work.number if work else threading.current_thread().name


def traceback_text(error: BaseException) -> str:
    """Formats the traceback from the user's first frame on. The server's frames before it are always the same."""
    steps = traceback_steps(error)
    own = (step for step in steps if not library_of(step.tb_frame.f_code.co_filename))
    start = next(own, steps[-1] if steps else None)
    printable: Any = traceback.TracebackException(type(error), error, start, limit=-FRAMES)
    printable._str = message_of(error)  # cut, as the message may be a whole table
    return "".join(printable.format()).rstrip("\n")

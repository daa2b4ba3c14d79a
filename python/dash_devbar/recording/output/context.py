"""Tracks which request and callback the current thread or task is running, to label its output and errors."""

from __future__ import annotations

import itertools
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, Protocol

from ...analysis.wrappers import user_function
from ..timing.runs import Timing

_numbers = itertools.count()


class ErrorSink(Protocol):
    """Receives the errors of a request or a call."""

    def exception(self, error: BaseException, call: Call | None, match: str | None) -> None: ...

    def logged(self, error: BaseException, call: Call | None) -> str | None: ...

    def ended(self, error: BaseException, what: str) -> None: ...


class Work(Protocol):
    """A request or a call."""

    number: int

    @property
    def recorder(self) -> ErrorSink | None: ...


def next_number() -> int:
    return next(_numbers)


@dataclass
class Call:
    """One run of a callback."""

    callback_id: str
    function: Any
    request_id: str | None = None
    context: Any = None
    """Dash's callback context: inputs, state and triggers."""
    argument_order: Any = None
    """This says how Dash groups the Inputs and State into arguments. It is None if each is one argument."""
    arguments: tuple[tuple[Any, ...], dict[str, Any]] | None = None
    returned: bool = False
    result: Any = None
    error: Exception | None = None
    recorder: ErrorSink | None = None
    """This records an error that is raised after the call has returned."""
    timing: Timing | None = None
    records_values: bool = False
    number: int = field(default_factory=next_number)

    def release(self) -> None:
        """Breaks the cycle between this call and its error's frames, so that the app's objects are freed at once."""
        self.error = self.arguments = self.result = None

    @property
    def match(self) -> str:
        """The key under which the browser reports this call's failure when there is no HTTP request."""
        return f"callback {self.callback_id}"

    @property
    def name(self) -> str:
        return user_function(self.function).name


current_call: ContextVar[Call | None] = ContextVar("dash_devbar_call", default=None)
current_request: ContextVar[Work | None] = ContextVar("dash_devbar_request", default=None)

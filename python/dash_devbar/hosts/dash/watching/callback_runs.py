"""Wraps each callback, to mark what it prints and to know which one an exception came from."""

from __future__ import annotations

import functools
import inspect
import sys
from collections.abc import AsyncIterator, Callable
from types import AsyncGeneratorType
from typing import Any

from dash import _callback
from dash.exceptions import PreventUpdate

from ....debug_log import suppress_and_log
from ....patches.dash import ASYNC_CALLBACK_CALLS, CALLBACK_CALLS, CALLBACKS
from ....recording.faults.recorder import Recorder
from ....recording.output.context import Call, current_call
from ....recording.output.output import finish_lines
from ....recording.timing.runs import Timing
from ....recording.timing.sampler import Recording
from ....recording.values.runs import RecordedRun, start_run
from ....server.http.exchanges import Exchange, current_exchange
from ....settings import Settings
from ..components.password_fields import note_passwords_named
from ..components.served import ServedComponents
from ..facts.result import outputs_with_values, props_set
from .background_jobs import WATCHED, watch_job

_WITHOUT_COMPONENTS = (str, int, float, bool, type(None))


def _begin(args: tuple[Any, ...], kwargs: dict[str, Any], coroutine: Any = None) -> Call:
    call = current_call.get() or Call("", None)
    call.arguments = (args, kwargs)
    if call.timing:
        call.timing.begin(Recording(sys._getframe(1), coroutine))
    return call


def _recording(function: Any) -> tuple[Any, RecordedRun | None]:
    """Returns the function to call, which is a copy that records its values where that is possible."""
    call = current_call.get()
    if call and call.records_values and call.request_id:
        with suppress_and_log():
            return start_run(function, call.callback_id, call.request_id)
    return function, None


def _end(call: Call, run: RecordedRun | None, error: BaseException | None) -> None:
    if run:
        run.end(None if isinstance(error, PreventUpdate) else error)
    if call.timing:
        call.timing.end()
    call.returned = error is None
    # The error is kept only for a watched call, because nothing would release it from any other.
    if isinstance(error, Exception) and call.recorder:
        call.error = error


async def _watch_stream(call: Call, steps: Any) -> AsyncIterator[Any]:
    """Watches a streaming callback, which runs after its request. Dash sends only the message of its error."""
    call.returned = False
    try:
        while True:
            reset = current_call.set(call)
            try:
                value = await steps.__anext__()
            except StopAsyncIteration:
                return
            except Exception as error:
                if call.recorder and not isinstance(error, PreventUpdate):
                    call.recorder.exception(error, call, call.match)
                raise
            finally:
                current_call.reset(reset)
            yield value
    finally:
        await steps.aclose()


def _watch_calls(invoke: Any) -> Any:
    """This is the only place to see a function's own result, and an error that `on_error` will handle."""

    def watched(function: Any, /, *args: Any, **kwargs: Any) -> Any:
        function, run = _recording(function)
        call = _begin(args, kwargs)
        try:
            call.result = invoke(function, *args, **kwargs)
        except BaseException as error:
            _end(call, run, error)
            raise
        _end(call, run, None)
        return _watch_stream(call, call.result) if type(call.result) is AsyncGeneratorType else call.result

    return watched


def _watch_async_calls(invoke_async: Any) -> Any:
    async def watched_async(function: Any, /, *args: Any, **kwargs: Any) -> Any:
        function, run = _recording(function)
        coroutine = invoke_async(function, *args, **kwargs)
        call = _begin(args, kwargs, coroutine)
        try:
            call.result = await coroutine
        except BaseException as error:
            _end(call, run, error)
            raise
        _end(call, run, None)
        return call.result

    return watched_async


class CallbackWatcher:
    def __init__(self, app: Any, recorder: Recorder, served: ServedComponents, settings: Settings) -> None:
        self._app = app
        self.recorder = recorder
        self.settings = settings
        self._served = served
        self._self_reporting: set[str] = set()
        CALLBACK_CALLS.apply(_invoke_callback=_watch_calls)
        ASYNC_CALLBACK_CALLS.apply(_async_invoke_callback=_watch_async_calls)

    def watch_new_callbacks(self) -> None:
        maps = (self._app.callback_map, getattr(_callback, "GLOBAL_CALLBACK_MAP", {}))
        for callback_id, entry in [*maps[0].items(), *maps[1].items()]:
            run = entry.get("callback")
            if run is None or hasattr(run, WATCHED):
                continue
            order = entry.get("inputs_state_indices")
            CALLBACKS.apply(entry, callback=functools.partial(self._watch, callback_id, order))
            with suppress_and_log():  # After a failure here, the job's errors arrive as text.
                if entry.get("background") and watch_job(self._app, callback_id, entry, run):
                    self._self_reporting.add(callback_id)

    def _watch(self, callback_id: str, order: Any, run: Callable[..., Any]) -> Callable[..., Any]:
        function = getattr(run, "__wrapped__", run)

        def watched(*args: Any, **kwargs: Any) -> Any:
            with _Running(self, Call(callback_id, function, None, kwargs.get("callback_context"), order)):
                return run(*args, **kwargs)

        async def watched_async(*args: Any, **kwargs: Any) -> Any:
            with _Running(self, Call(callback_id, function, None, kwargs.get("callback_context"), order)):
                return await run(*args, **kwargs)

        wrapper = functools.wraps(run)(watched_async if inspect.iscoroutinefunction(run) else watched)
        wrapper.__wrapped__ = function  # Apps use this attribute to reach their own function.
        setattr(wrapper, WATCHED, run)
        return wrapper

    def note_success(self, call: Call) -> None:
        if call.error is not None and not isinstance(call.error, PreventUpdate):
            self.recorder.handled(call.error, call)
        if type(call.result) in _WITHOUT_COMPONENTS and not (call.context or {}).get("updated_props"):
            return
        with suppress_and_log():
            for output, value in (*outputs_with_values(call), *props_set(call)):
                self._served.remember(output, value)

    def note_failure(self, call: Call, error: Exception, exchange: Exchange | None) -> None:
        # Over HTTP, the response's status decides, because the app may have a handler for this exception.
        if exchange is None:
            self.recorder.exception(error, call, call.match)
        elif type(error).__name__ == "BackgroundCallbackError":
            exchange.reported = call.callback_id in self._self_reporting


class _Running:
    """Marks one call as running. It is a class because `contextmanager` would slow a short call by several percent."""

    __slots__ = ("_call", "_exchange", "_reset", "_watcher")

    def __init__(self, watcher: CallbackWatcher, call: Call) -> None:
        self._watcher, self._call, self._exchange = watcher, call, current_exchange()

    def __enter__(self) -> None:
        call, exchange = self._call, self._exchange
        if exchange is not None:
            exchange.call = call
            call.request_id = exchange.request_id
            if exchange.passwords:
                note_passwords_named(call, exchange.passwords)
            if self._watcher.settings.speed and call.request_id:
                call.timing = Timing(call.request_id, call.function, exchange.arrived, exchange.received)
        call.recorder, call.records_values = self._watcher.recorder, self._watcher.settings.values
        self._reset = current_call.set(call)

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        call = self._call
        try:
            if error is None or isinstance(error, PreventUpdate):
                self._watcher.note_success(call)
            elif isinstance(error, Exception):
                self._watcher.note_failure(call, error, self._exchange)
        finally:
            finish_lines()
            current_call.reset(self._reset)
            call.error = None
            if self._exchange is None:
                call.release()

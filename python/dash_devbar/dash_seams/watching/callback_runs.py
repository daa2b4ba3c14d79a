"""Wraps each callback, to mark what it prints and to know which one an exception came from."""

from __future__ import annotations

import functools
import inspect
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from dash import _callback
from dash.exceptions import PreventUpdate

from ...capture.context import Call, current_call
from ...capture.output import finish_lines
from ...faults.recorder import Recorder
from ...http.exchanges import current_exchange
from ..components.password_fields import PASSWORDS_HEADER, note_passwords_named
from ..components.served import ServedComponents
from ..facts.result import outputs_with_values, props_set
from .background_jobs import WATCHED, watch_job


@contextmanager
def _invoking(args: tuple[Any, ...], kwargs: dict[str, Any]) -> Iterator[Call]:
    call = current_call.get() or Call("", None)
    call.arguments = (args, kwargs)
    try:
        yield call
    except Exception as error:
        if call.recorder:  # only a call that is being watched lets go of it again
            call.error = error
        raise
    call.returned = True


async def _watch_stream(call: Call, steps: Any) -> AsyncIterator[Any]:
    """A streaming callback runs after its request, step by step, and Dash sends only its error's message."""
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


@functools.cache
def _watch_invocations() -> None:
    """Only here are a function's own result, and an error that `on_error` will handle, to be seen."""
    invoke = getattr(_callback, "_invoke_callback", None)
    invoke_async = getattr(_callback, "_async_invoke_callback", None)

    def watched(function: Any, /, *args: Any, **kwargs: Any) -> Any:
        with _invoking(args, kwargs) as call:
            call.result = invoke(function, *args, **kwargs)  # type: ignore[misc]
            return _watch_stream(call, call.result) if inspect.isasyncgen(call.result) else call.result

    async def watched_async(function: Any, /, *args: Any, **kwargs: Any) -> Any:
        with _invoking(args, kwargs) as call:
            call.result = await invoke_async(function, *args, **kwargs)  # type: ignore[misc]
            return call.result

    if invoke:
        _callback._invoke_callback = watched
    if invoke_async:
        _callback._async_invoke_callback = watched_async


class CallbackWatcher:
    def __init__(self, app: Any, recorder: Recorder, served: ServedComponents) -> None:
        self._app = app
        self._recorder = recorder
        self._served = served
        self._known = (-1, -1)
        self._self_reporting: set[str] = set()
        _watch_invocations()

    def watch_new_callbacks(self, even_if_as_many: bool = False) -> None:
        """Cheap enough for every request: `dash.callback` and Pages register theirs late."""
        maps = (self._app.callback_map, getattr(_callback, "GLOBAL_CALLBACK_MAP", {}))
        sizes = (len(maps[0]), len(maps[1]))
        if sizes == self._known and not even_if_as_many:
            return
        self._known = sizes
        for callback_id, entry in [*maps[0].items(), *maps[1].items()]:
            run = entry.get("callback")
            if run is None or hasattr(run, WATCHED):
                continue
            entry["callback"] = self._watch(callback_id, run, entry.get("inputs_state_indices"))
            with suppress(Exception):  # then its errors arrive as text
                if entry.get("background") and watch_job(self._app, callback_id, entry, run):
                    self._self_reporting.add(callback_id)

    def _watch(self, callback_id: str, run: Callable[..., Any], order: Any) -> Callable[..., Any]:
        function = getattr(run, "__wrapped__", run)

        def new_call(kwargs: dict[str, Any]) -> Call:
            return Call(callback_id, function, context=kwargs.get("callback_context"), argument_order=order)

        def watched(*args: Any, **kwargs: Any) -> Any:
            with self._running(new_call(kwargs)):
                return run(*args, **kwargs)

        async def watched_async(*args: Any, **kwargs: Any) -> Any:
            with self._running(new_call(kwargs)):
                return await run(*args, **kwargs)

        wrapper = functools.wraps(run)(watched_async if inspect.iscoroutinefunction(run) else watched)
        wrapper.__wrapped__ = function  # apps reach their own function through this
        setattr(wrapper, WATCHED, run)
        return wrapper

    @contextmanager
    def _running(self, call: Call) -> Iterator[None]:
        exchange = current_exchange()
        if exchange is not None:
            exchange.call = call
            call.request_id = exchange.request.id
            note_passwords_named(call, exchange.request.headers.get(PASSWORDS_HEADER))
        call.recorder = self._recorder
        reset = current_call.set(call)
        try:
            yield
        except PreventUpdate:
            self._finish(call)
            raise
        except Exception as error:
            # Over HTTP the status decides: the app may have a handler for this exception.
            if exchange is None:
                self._recorder.exception(error, call, call.match)
            elif type(error).__name__ == "BackgroundCallbackError":
                exchange.reported = call.callback_id in self._self_reporting
            raise
        else:
            self._finish(call)
        finally:
            finish_lines()
            current_call.reset(reset)
            call.error = None
            if exchange is None:
                call.release()

    def _finish(self, call: Call) -> None:
        if call.error is not None and not isinstance(call.error, PreventUpdate):
            self._recorder.handled(call.error, call)
        with suppress(Exception):
            for output, value in (*outputs_with_values(call), *props_set(call)):
                self._served.remember(output, value)

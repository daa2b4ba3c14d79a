"""Records background callbacks in their own process, since the web process only gets a traceback as text."""

from __future__ import annotations

import functools
import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from dash import CeleryManager, DiskcacheManager
from dash._callback import GLOBAL_CALLBACK_MAP
from dash._callback_context import context_value
from dash.exceptions import PreventUpdate

from ....debug_log import suppress_and_log
from ....patches.dash import replace_celery_job, replace_diskcache_job
from ....recording.faults.escaped import watch_escaped_errors
from ....recording.faults.recorder import Recorder
from ....recording.journal.shared import process_journal
from ....recording.output.context import Call, current_call
from ....recording.output.output import capture_output, finish_lines
from ....recording.timing.runs import Timing, store_finished
from ....recording.timing.sampler import Recording
from ....server.http.messages import PASSWORDS_HEADER, REQUEST_ID_HEADER
from ....settings import current_settings
from ..components.password_fields import note_passwords_named
from ..facts.investigation import investigate

WATCHED = "_dash_devbar_watched"
"""This attribute of a callback's wrapper holds the function that Dash had registered."""


class Job(NamedTuple):
    """Describes a background callback. It holds only plain data, because it is pickled for a spawned process."""

    callback_id: str
    function: Any
    argument_order: Any
    has_error_handler: bool


@contextmanager
def _running(job: Job, args: tuple[Any, ...], kwargs: dict[str, Any], coroutine: Any = None) -> Iterator[None]:
    journal = process_journal()
    if current_settings().logs:
        # This must not happen earlier, because a Celery worker replaces its streams as it starts.
        capture_output(journal)
    recorder = Recorder(journal, investigate)
    watch_escaped_errors(recorder)
    context = context_value.get(None)
    call = Call(
        job.callback_id,
        job.function,
        context=context,
        argument_order=job.argument_order,
        arguments=(args, kwargs),
        recorder=recorder,
    )
    headers = {name.lower(): value for name, value in ((context or {}).get("headers") or {}).items()}
    call.request_id = headers.get(REQUEST_ID_HEADER)
    note_passwords_named(call, headers.get(PASSWORDS_HEADER))
    reset = current_call.set(call)
    timing = Timing(call.request_id, job.function) if call.request_id and current_settings().speed else None
    if timing:
        timing.begin(Recording(sys._getframe(2), coroutine))
    try:
        yield
    except PreventUpdate:
        raise
    except Exception as error:
        if job.has_error_handler:
            recorder.handled(error, call)
        else:
            recorder.exception(error, call, call.match)
        raise
    finally:
        if timing:
            timing.end()
            timing.finish()
            store_finished()
        finish_lines()
        current_call.reset(reset)
        journal.flush()  # The process will end without running exit handlers.


def _run(job: Job, /, *args: Any, **kwargs: Any) -> Any:
    with _running(job, args, kwargs):
        return job.function(*args, **kwargs)


async def _run_async(job: Job, /, *args: Any, **kwargs: Any) -> Any:
    async def call() -> Any:
        return await job.function(*args, **kwargs)

    coroutine = call()
    with _running(job, args, kwargs, coroutine):
        return await coroutine


def watch_job(app: Any, callback_id: str, entry: dict[str, Any], run: Callable[..., Any]) -> bool:
    """Returns whether the job now records its own errors. A Celery worker can only do so through Redis."""
    manager: Any = entry.get("manager") or getattr(app, "_background_manager", None)
    declared = inspect.getclosurevars(run).nonlocals
    if "background_key" not in declared:
        return False
    key, function = declared["background_key"], declared["func"]
    has_progress = entry["background"].get("progress") is not None
    has_error_handler = bool(declared.get("on_error") or getattr(app, "_on_error", None))
    job = Job(callback_id, function, entry.get("inputs_state_indices"), has_error_handler)
    wrapper = functools.partial(_run_async if inspect.iscoroutinefunction(function) else _run, job)
    if isinstance(manager, DiskcacheManager):
        return replace_diskcache_job(manager, key, wrapper, has_progress)
    if isinstance(manager, CeleryManager) and current_settings().redis_url:
        return replace_celery_job(manager, key, wrapper)
    return False


def watch_worker_jobs(app: Any) -> None:
    """Watches the background callbacks in a Celery worker, which imports the app but never runs it."""
    for callback_id, entry in [*app.callback_map.items(), *GLOBAL_CALLBACK_MAP.items()]:
        with suppress_and_log():  # After a failure here, the job's errors arrive as text.
            if entry.get("background"):
                run = entry["callback"]
                watch_job(app, callback_id, entry, getattr(run, WATCHED, run))

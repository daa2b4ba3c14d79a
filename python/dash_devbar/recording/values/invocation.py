"""One call of one function, or the import of one module. Rewritten code calls these methods as it runs."""

from __future__ import annotations

import itertools
import operator
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from types import CodeType, FunctionType, MethodType, ModuleType, SimpleNamespace
from typing import Any, TypeVar

from ...debug_log import log_failure
from ...masking import MASK
from ...masking.named_values import named_secrets
from ...protocol import LineValue, ValueSummary
from .compiling import Template, template_of
from .notes import explain
from .rewriting import Site
from .summaries import is_uninteresting, summarise
from .tables import pandas_columns, preview_of, row_count, runs_across
from .texts import is_hidden

KEPT_VALUES = 3
"""Each step keeps its first values. In a loop, a step that first runs in a later round is therefore seen too."""
WATCHED_ROUNDS = 30
CALLS_FROM_ONE_LINE = 3
_DEEPEST_CALL = 8
# The iterators of these know how many items they have left, so counting the rounds costs nothing.
_SIZED: tuple[type, ...] = (
    range,
    list,
    tuple,
    str,
    dict,
    set,
    frozenset,
    type({}.items()),
    type({}.keys()),
    type({}.values()),
)
_PLAIN_LOOKUP: Any = object.__getattribute__
_Value = TypeVar("_Value")


@dataclass
class Budget:
    """What one run, or one module's import, may still record."""

    values: int = 600
    invocations: int = 40
    previews: int = 12
    rounds: int = 200
    """Once these are used up, each further loop is watched only for as many rounds as a step keeps values."""
    is_cut: bool = False
    is_closed: bool = False
    calls: Counter[tuple[CodeType, int]] = field(default_factory=Counter)


@dataclass
class _Loop:
    entry: LineValue
    watched: int
    """How many rounds run the rewritten body."""
    rounds: int = 0
    iterator: Any = None
    counter: Any = None
    """An iterator whose length falls by one in each round, from `size`."""
    size: int = 0
    growing: list[Any] | None = None
    """The body of a loop may add to the list that it walks."""
    is_cut: bool = False


class Invocation:
    """It keeps only text and numbers. An object of the app's is held no longer than the operation that uses it."""

    def __init__(self, template: Template, budget: Budget, depth: int = 0) -> None:
        self.template, self.budget, self.depth = template, budget, depth
        self.entries: list[tuple[int, LineValue]] = []
        """Each value with its line, in the order in which they came."""
        self.callees: list[tuple[int, Invocation]] = []
        """The user's functions that it called, each with the line of the call."""
        self.failed_line: int | None = None
        self._sites = template.sites
        self._operands: dict[int, dict[int | str, Any]] = {}
        self._rows_before: dict[int, int | None] = {}
        self._columns_before: dict[int, Any] = {}
        self._last_step: LineValue | None = None
        self._loops: dict[int, _Loop] = {}
        self._times_run = [0] * len(self._sites)
        self._branches: dict[int, LineValue] = {}

    def close(self) -> None:
        """An exception may have left an operation unfinished."""
        self._operands.clear()
        self._columns_before.clear()
        for _, callee in self.callees:
            callee.close()

    def _has_room(self) -> bool:
        self.budget.is_cut |= self.budget.values <= 0 and not self.budget.is_closed
        return self.budget.values > 0 and not self.budget.is_closed

    def _add(self, site: Site, entry: LineValue) -> LineValue:
        rounds = [loop.rounds for loop in self._loops.values() if loop.rounds and not loop.is_cut]
        if rounds:
            entry["round"] = rounds
        self.budget.values -= 1
        self.entries.append((site.line, entry))
        return entry

    def operand(self, number: int, key: int | str, value: _Value) -> _Value:
        try:
            if self._times_run[number] < KEPT_VALUES and self._has_room():
                if key == 0 or (key == 1 and self._rows_before.get(number) is None):
                    self._rows_before[number], self._columns_before[number] = row_count(value), pandas_columns(value)
                # Holding other operands would hide chained assignments from pandas, which counts references.
                if self._sites[number].operands:
                    self._operands.setdefault(number, {})[key] = value
        except Exception as error:
            log_failure(error)
        return value

    def value(self, number: int, value: _Value) -> _Value:
        operands, before = self._operands.pop(number, None), self._rows_before.pop(number, None)
        columns = self._columns_before.pop(number, None)
        self._times_run[number] += 1
        try:
            if self._times_run[number] <= KEPT_VALUES and self._has_room():
                self._record(
                    self._sites[number], value, operands or {}, None if runs_across(value, columns) else before
                )
            else:
                self._last_step = None
        except Exception as error:
            self._last_step = None
            log_failure(error)
        return value

    def _record(self, site: Site, value: object, operands: dict[int | str, Any], before: int | None) -> None:
        step, self._last_step = self._last_step if site.repeats_step else None, None
        notes = explain(site, value, operands) if operands else None
        if not notes and is_uninteresting(site, value):
            return
        summary: ValueSummary = step["value"].copy() if step else summarise(value)
        if summary["kind"] in ("plain", "collection", "column") and is_hidden(site.label, value):
            named_secrets.note([(site.label, value)])
            summary = {"kind": "plain", "text": MASK}
        entry: LineValue = {"role": site.role, "label": site.label, "value": summary}
        if site.role in ("step", "condition"):
            if notes:
                entry.update(notes)
            if before is not None:
                entry["rowsBefore"] = before
                if site.is_discarded and "rows" in summary:
                    entry["isDiscarded"] = True
            self._last_step = self._add(site, entry)
            return
        if step and self.entries[-1][0] == site.line:  # one entry says it all
            self.entries.pop()
            entry = {**step, **entry}
        elif step and "rowsBefore" in step:
            entry["rowsBefore"] = step["rowsBefore"]
        if "rows" in summary and self.budget.previews > 0:
            self.budget.previews -= 1
            summary.update(preview_of(value))
        self._add(site, entry)

    def branch(self, number: int, is_taken: bool) -> None:
        self._operands.clear()  # an `except` clause follows an operation that did not finish
        first = self._branches.get(number)
        if first:
            first["timesTaken"] = (first.get("timesTaken") or 0) + is_taken
            first["rounds"] = (first.get("rounds") or 0) + 1
        self._times_run[number] += 1
        if self._times_run[number] <= KEPT_VALUES and self._has_room():
            entry: LineValue = {"role": "branch", "label": "", "value": {"kind": "plain"}, "isTaken": is_taken}
            self._add(self._sites[number], entry)
            if self._loops and not first:
                entry["timesTaken"], entry["rounds"] = int(is_taken), 1
                self._branches[number] = entry

    def _loop(self, number: int) -> _Loop:
        if number not in self._loops:
            entry: LineValue = {"role": "loop", "label": "", "value": {"kind": "plain"}}
            self._times_run[number] += 1
            if self._times_run[number] <= KEPT_VALUES and self._has_room():
                self._add(self._sites[number], entry)
            self._loops[number] = _Loop(entry, WATCHED_ROUNDS if self.budget.rounds > 0 else KEPT_VALUES)
        return self._loops[number]

    def first_rounds(self, number: int, iterable: Any) -> Iterator[Any]:
        """All the iterators here are written in C, so the app's own errors have no frame of ours."""
        loop = self._loop(number)
        try:
            loop.size = len(iterable) if type(iterable) in _SIZED else 0
        except OverflowError:
            loop.size = 0
        if loop.size:
            loop.iterator = loop.counter = iter(iterable)
            loop.growing = iterable if type(iterable) is list else None
        else:
            loop.size, loop.counter = sys.maxsize, itertools.repeat(True, sys.maxsize)
            loop.iterator = itertools.compress(itertools.chain(iterable), loop.counter)
        return itertools.islice(loop.iterator, loop.watched)

    def remaining_rounds(self, number: int) -> Any:
        loop = self._loops[number]
        loop.is_cut = True
        iterator, loop.iterator = loop.iterator, None
        return iterator if loop.rounds == loop.watched else ()

    def next_round(self, number: int) -> None:
        self._loops[number].rounds += 1
        self.budget.rounds -= 1

    def has_first_rounds_left(self, number: int) -> bool:
        loop = self._loop(number)
        loop.is_cut = loop.rounds >= loop.watched
        return not loop.is_cut

    def leaves_recording(self, number: int) -> bool:
        return self._loops[number].is_cut

    def end_loop(self, number: int) -> None:
        loop = self._loops.pop(number, None)
        if loop and loop.counter is not None:
            size = loop.size if loop.growing is None else len(loop.growing)
            loop.entry["rounds"] = rounds = max(size - operator.length_hint(loop.counter), loop.rounds)
            if rounds > loop.rounds:
                loop.entry["watchedRounds"] = loop.rounds
        elif loop:
            loop.entry["rounds"], loop.entry["mayHaveMoreRounds"] = loop.rounds, loop.is_cut

    def callee(self, function: _Value) -> _Value:
        """Returns a recording copy of one of the user's functions, and anything else as it is."""
        if type(function) not in (FunctionType, MethodType) or not self._has_room():
            return function
        try:
            return self._follow(function, sys._getframe(1).f_lineno) or function
        except Exception as error:
            log_failure(error)
            return function

    def piped(self, number: int, function: _Value) -> _Value:
        """A table's `pipe` only calls the function, whereas another library's might keep or ship it."""
        if self._rows_before.get(number) is None or type(function) is not FunctionType:
            return function
        return self._follow(function, self._sites[number].line) or function

    def receiver(self, number: int, holder: _Value) -> _Value:
        """For `holder.name(...)`. Where that calls one of the user's functions, a stand-in holds its recording copy."""
        self.operand(number, 0, holder)
        site = self._sites[number]
        try:
            function = _function_behind(holder, site.operation) if self._has_room() else None
            followed = function and self._follow(function, site.line)
        except Exception as error:
            log_failure(error)
            return holder
        return SimpleNamespace(**{site.operation: followed}) if followed else holder  # type: ignore[return-value]

    def _follow(self, function: Any, line: int) -> Any:
        plain = function.__func__ if type(function) is MethodType else function
        template = template_of(plain.__code__) if type(plain) is FunctionType else None
        if template is None or self.budget.calls[template.original, line] >= CALLS_FROM_ONE_LINE:
            return None
        if self.depth >= _DEEPEST_CALL or self.budget.invocations <= 0:
            self.budget.is_cut = True
            return None
        self.budget.invocations -= 1
        self.budget.calls[template.original, line] += 1
        invocation = Invocation(template, self.budget, self.depth + 1)
        self.callees.append((line, invocation))
        copy = invocation.copy_of(plain)
        return copy if plain is function else MethodType(copy, function.__self__)

    def copy_of(self, function: Any) -> FunctionType:
        code = self.template.bound_to(self)
        copy = FunctionType(code, function.__globals__, function.__name__, function.__defaults__, function.__closure__)
        copy.__kwdefaults__, copy.__qualname__ = function.__kwdefaults__, function.__qualname__
        copy.__module__ = function.__module__
        return copy


def _function_behind(holder: Any, name: str) -> Any:
    """Looks the name up as Python would, but only where that runs none of the app's code."""
    kind: Any = type(holder)
    if kind is ModuleType:
        return vars(holder).get(name)
    if name.startswith("__") or type(kind) is not type or kind.__getattribute__ is not _PLAIN_LOOKUP:
        return None
    found = next((vars(base)[name] for base in kind.__mro__ if name in vars(base)), None)
    if type(found) is not FunctionType or template_of(found.__code__) is None:
        return None
    return object.__getattribute__(holder, name)


def invocation_of(code: CodeType) -> Invocation | None:
    last = code.co_consts[-1] if code.co_consts else None
    return last if type(last) is Invocation else None


def original_code(code: CodeType) -> CodeType:
    """For a frame's code, which in a recorded call is a copy of the function's own."""
    invocation = invocation_of(code)
    return invocation.template.original if invocation else code

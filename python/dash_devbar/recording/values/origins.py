"""Finds the top-level statements that made the module-level values which a run used."""

from __future__ import annotations

import ast
import linecache
from collections import defaultdict
from collections.abc import Iterator
from types import FunctionType, ModuleType

from ...analysis.files.places import describe_place, place_without_source
from ...analysis.project import SourceFile, source_file
from ...protocol import LabelledPlace, LineValue, RecordedFrame, RecordedOrigin
from .compiling import first_line_of
from .imports import recorded_modules
from .invocation import Invocation
from .report import describe_frames, describe_lines, values_by_line
from .texts import is_from

_MOST_STATEMENTS = 60
_MOST_WRITERS = 5
_CHANGING_METHODS = ("append", "extend", "insert", "add", "update", "setdefault", "pop", "remove", "clear", "sort")
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)

Variable = tuple[SourceFile, str]


def _lines_of(statement: ast.stmt) -> range:
    return range(first_line_of(statement), (statement.end_lineno or 0) + 1)


def _variables_read(file: SourceFile, nodes: Iterator[ast.AST]) -> Iterator[Variable]:
    """Follows imports to the module that sets each one. Code, the app and its components are no data."""
    for node in nodes:
        name = node.value if isinstance(node, ast.Attribute) else node
        if not (isinstance(name, ast.Name) and isinstance(name.ctx, ast.Load)):
            continue
        for found in file.trace(name, (node.attr,) if isinstance(node, ast.Attribute) else ())[1]:
            variable = getattr(found.binding.node, "id", "")
            kind = type(found.file.variables.get(variable, ModuleType))
            is_data = not issubclass(kind, (type, FunctionType, ModuleType)) and not is_from(kind, "dash")
            if found.binding.scope.kind == "module" and is_data:
                yield found.file, variable


def _variables_used_by(invocation: Invocation) -> Iterator[Variable]:
    file, lines = source_file(invocation.template.original.co_filename), invocation.template.lines
    if file and linecache.getlines(file.path) == invocation.template.source:
        # Decorators ran at import, and play no part in the call.
        functions = (node for node in file.nodes if isinstance(node, _DEFINITIONS[:2]) and _lines_of(node) == lines)
        yield from _variables_read(file, (part for one in functions for line in one.body for part in ast.walk(line)))
    for _, callee in invocation.callees:
        yield from _variables_used_by(callee)


def _changed_names(statement: ast.stmt) -> set[str]:
    """It sets these, sets a part of them, or calls a method of theirs only for its effect."""
    names = set()
    for node in () if isinstance(statement, _DEFINITIONS) else ast.walk(statement):
        is_method_call = isinstance(node, ast.Expr) and isinstance(getattr(node.value, "func", None), ast.Attribute)
        if is_method_call or isinstance(getattr(node, "ctx", None), (ast.Store, ast.Del)):
            while isinstance(node, (ast.Expr, ast.Call, ast.Attribute, ast.Subscript)):
                node = node.func if isinstance(node, ast.Call) else node.value
            names.add(getattr(node, "id", ""))
    return names


def _changed_name(node: ast.AST) -> ast.Name | None:
    """The variable that this part of a statement sets, or whose object it changes."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call) and isinstance(node.value.func, ast.Attribute):
        in_place = (word.value for word in node.value.keywords if word.arg == "inplace")
        if node.value.func.attr not in _CHANGING_METHODS and not any(getattr(one, "value", 0) for one in in_place):
            return None
        node = node.value.func
    elif not isinstance(getattr(node, "ctx", None), (ast.Store, ast.Del)):
        return None
    while isinstance(node, (ast.Attribute, ast.Subscript)):
        node = node.value
    return node if isinstance(node, ast.Name) else None


def _writers_of(file: SourceFile, variables: list[str]) -> list[LabelledPlace]:
    """The lines in the file's functions that change one of its module-level variables."""
    found = {
        name.lineno: name.id
        for node, scope in file.scopes.of.items()
        if scope.function and (name := _changed_name(node)) and name.id in variables
        if scope.owner_of(name.id).kind == "module"
    }
    return [{"label": found[line], "place": describe_place(file.path, line)} for line in sorted(found)[:_MOST_WRITERS]]


def _top_level_statements(nodes: list[ast.stmt]) -> Iterator[ast.stmt]:
    for node in nodes:
        is_main_block = isinstance(node, ast.If) and "__name__" in ast.dump(node.test)
        yield from _top_level_statements(node.body) if isinstance(node, ast.If) and is_main_block else [node]


def _statements_behind(used: list[Variable]) -> dict[SourceFile, list[ast.stmt]]:
    found: dict[SourceFile, list[ast.stmt]] = defaultdict(list)
    pending, seen = list(used), set(used)
    while pending and sum(map(len, found.values())) < _MOST_STATEMENTS:
        file, name = pending.pop(0)
        for statement in _top_level_statements(file.tree.body):
            if statement not in found[file] and name in _changed_names(statement):
                found[file].append(statement)
                new = set(_variables_read(file, ast.walk(statement))) - seen
                pending += sorted(new, key=lambda variable: variable[1])
                seen |= new
    return found


def _record_of(path: str, source: list[str], lines: range) -> tuple[Invocation, int] | None:
    """The latest run of the statement, and by how many lines a save has moved it since."""
    text = [line.rstrip() for line in source[lines.start - 1 : lines.stop - 1]]
    for recorded in reversed(recorded_modules.get(path, [])):
        old = [line.rstrip() for line in recorded.invocation.template.source]
        starts = [start for one in recorded.lines for start in one if old[start - 1 : start - 1 + len(text)] == text]
        is_unmoved = lines.start in starts and old[: lines.start] == [line.rstrip() for line in source[: lines.start]]
        if is_unmoved or len(starts) == 1:
            return recorded.invocation, 0 if is_unmoved else lines.start - starts[0]
    return None


def _describe_origin(file: SourceFile, statements: list[ast.stmt], variables: list[str]) -> RecordedOrigin:
    source, spans = linecache.getlines(file.path), sorted(map(_lines_of, statements), key=lambda span: span.start)
    values: dict[int, list[LineValue]] = {}
    called: list[RecordedFrame] = []
    records = [_record_of(file.path, source, span) for span in spans]
    for span, record in zip(spans, records):
        if record:
            invocation, moved = record
            values.update(
                {line + moved: one for line, one in values_by_line(invocation).items() if line + moved in span}
            )
            callees = ((line + moved, callee) for line, callee in invocation.callees if line + moved in span)
            called += [frame for line, callee in callees for frame in describe_frames(callee, line)]
    own: RecordedFrame = {
        "place": place_without_source(file.path, spans[0].start),
        "depth": 0,
        "lines": describe_lines(source, (line for span in spans for line in span), values),
    }
    writers = _writers_of(file, variables) or None
    return {"variables": variables, "isRecorded": all(records), "frames": [own, *called], "writers": writers}


def describe_origins(invocation: Invocation) -> list[RecordedOrigin]:
    """One for each module."""
    return _origins_of(_variables_used_by(invocation))


def describe_origins_of_calls(places: list[tuple[str, int]]) -> list[RecordedOrigin]:
    """The same for the module-level values that the calls on these lines read."""
    files = ((source_file(path), line) for path, line in places)
    calls = ((file, call) for file, line in files if file for call in file.calls if call.lineno == line)
    return _origins_of(variable for file, call in calls for variable in _variables_read(file, ast.walk(call)))


def _origins_of(variables: Iterator[Variable]) -> list[RecordedOrigin]:
    used = list(dict.fromkeys(variables))
    return [
        _describe_origin(file, statements, [name for owner, name in used if owner is file])
        for file, statements in _statements_behind(used).items()
        if statements
    ]

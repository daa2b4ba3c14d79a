"""The callbacks that the user's source declares, but that a page was not told about."""

from __future__ import annotations

import functools
import sys
from collections.abc import Iterator
from typing import Any

from ....analysis.files.places import describe_place
from ....analysis.project import SourceFile
from ....analysis.queries.callbacks import Declaration, all_declarations, declarations_in
from ....analysis.queries.unregistered_callbacks import Obstacle, module_name, obstacle_to, unimported_files
from ....protocol import AbsentCallback
from .callback_index import CallbackIndex, ends_of
from .moments import moment_of

_MOST = 50
Dependency = tuple[str, Any, str]


def _describe(declaration: Declaration, ends: list[Dependency], obstacle: Obstacle) -> AbsentCallback:
    return {
        "name": declaration.function.name if declaration.function else "a clientside callback",
        "place": describe_place(declaration.file.path, declaration.call.lineno),
        "ends": [{"role": role, "id": id_, "prop": prop} for role, id_, prop in ends],
        "obstacle": obstacle.kind,
        "holder": obstacle.holder,
        "related": describe_place(*obstacle.related) if obstacle.related else None,
    }


def _spelt_ends(declaration: Declaration) -> list[Dependency]:
    return [(end.role, end.id, end.prop) for end in declaration.dependencies if type(end.id) is type(end.prop) is str]


def _late(index: CallbackIndex, known: int) -> Iterator[AbsentCallback]:
    for position in range(known, min(len(index.specs), known + _MOST)):
        moment = moment_of(index.specs[position])
        declaration = moment and index.declaration_of(position)
        if moment and declaration:
            yield _describe(declaration, ends_of(index.specs[position]), Obstacle("late", moment["function"]))


@functools.cache
def _unimported() -> list[SourceFile]:
    try:
        return list(unimported_files(sys.path[0] or "."))
    except OSError:
        return []


def _never_registered(app: Any, index: CallbackIndex) -> Iterator[AbsentCallback]:
    written = {(str(id_), prop) for spec in index.specs for role, id_, prop in ends_of(spec) if role == "Output"}

    def is_absent(declaration: Declaration) -> bool:
        outputs = {(id_, prop) for role, id_, prop in _spelt_ends(declaration) if role == "Output"}
        return bool(outputs) and written.isdisjoint(outputs)

    for declaration in filter(is_absent, all_declarations()):
        obstacle = obstacle_to(declaration, app)
        if obstacle:
            yield _describe(declaration, _spelt_ends(declaration), obstacle)
    for file in _unimported():
        # A file with any Output that the app writes is an old copy.
        if all(map(is_absent, declarations_in(file))):
            obstacle = Obstacle("unimported", module_name(file.path))
            yield from (_describe(found, _spelt_ends(found), obstacle) for found in declarations_in(file))


def describe_absent_callbacks(app: Any, known: int) -> list[AbsentCallback]:
    """`known` is how many callbacks the page has."""
    index = CallbackIndex(app)
    return [*_late(index, known), *_never_registered(app, index)][:_MOST]

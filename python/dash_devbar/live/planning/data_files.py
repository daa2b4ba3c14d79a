"""Asks for a restart if the app may hold old data from a changed file, which a fresh start would read again."""

from __future__ import annotations

import os

from ...analysis.names import Variable
from ...analysis.statements.pieces import Piece
from ..baseline import Baseline
from ..program.graph import Program, statements_in, variables_in
from ..reads.record import RECORD, Function
from ..refusal import NeedsRestart

# These functions take source from Python's own cache, so the record of opened files does not show them.
_SOURCE_READERS = ("inspect.getsource", "inspect.findsource", "inspect.getcomments", "linecache.")


def require_unchanged_data(program: Program, baseline: Baseline) -> None:
    if not RECORD.is_complete:
        raise NeedsRestart("the dev bar could not record which files the app has read")
    sources = {os.path.abspath(module.path) for module in program.modules.values()}
    for read, path in RECORD.changes():
        name = os.path.basename(path)
        if read.is_at_import and path in sources:
            raise NeedsRestart("the app reads its own source code at import")
        if read.is_at_import:
            raise NeedsRestart(f"`{name}` has changed since the app started")
        if _may_keep_what_they_read(program, read.callers, baseline):
            raise NeedsRestart(f"`{name}` has changed, and the app may have kept its old content")
        RECORD.forget(read)
    pieces = [node for node in program.run_by(program.statements, lambda _: False) if isinstance(node, Piece)]
    if any(dotted.startswith(_SOURCE_READERS) for piece in pieces for dotted in program.uses(piece).libraries):
        raise NeedsRestart("the app reads its own source code at import")


def _may_keep_what_they_read(program: Program, callers: set[Function], baseline: Baseline) -> bool:
    """Returns False for a callback that reads its file again in each call."""
    bodies = [body for body in program.bodies if (program.modules[body.module].path, body.name) in callers]
    if not bodies or any(name == "<module>" for _, name in callers):
        return True
    effects = program.effects
    decorators = {effects.kind_of_decorator(body, one) for body in bodies for one in body.decorators}
    if decorators - {"callback", "route"}:
        return True
    # A statement such as `load = lru_cache(read)` may have put a cache around one of them.
    functions = {Variable(body.module, body.variable) for body in bodies if body.variable}
    if any(functions & program.uses(statement).reads for statement in statements_in(program.downstream(functions))):
        return True
    runs = program.run_by(bodies, baseline.holds_code)
    if any(effects.of(piece).lasting_changes or piece.has_nonlocal for piece in runs if isinstance(piece, Piece)):
        return True
    # A nested callback may store data outside any module's variables, where there is no fingerprint to compare.
    nested = [body for body in bodies if body.kind == "nested callback"]
    if any(effect.kind == "change" for _, effect in program.effects_in(nested)):
        return True
    own = (variable for variable in variables_in(runs) if not program.is_imported(variable))
    return any(baseline.has_changed(variable, program.names.value_of(variable)) for variable in own)

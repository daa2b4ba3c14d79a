"""Finds old code that a live edit cannot reach: in other processes, and in classes that Python still lists."""

from __future__ import annotations

import ast
import sys

from ..program.effects import LAYOUT
from ..program.graph import variables_in
from ..refusal import NeedsRestart
from .plan import Plan


def require_no_stale_copies(plan: Plan) -> None:
    _require_no_workers(plan)
    _require_no_listed_classes(plan)


def _require_no_workers(plan: Plan) -> None:
    """A worker has its own copy of every function and variable. It uses neither the layout nor the callbacks."""
    callbacks = {body for piece in plan.before.statements for body in plan.before.declares_callbacks(piece)}
    names = [body.name for body in plan.comparison.edited.values() if body not in callbacks]
    redeclared = {body.name for body in (*plan.withdrawn, *plan.declared)}
    names += [one.name for one in variables_in(plan.rebound) if one != LAYOUT and one.name not in redeclared]
    if names and any(map(_has_workers, ("multiprocessing", "multiprocess", "billiard"))):
        raise NeedsRestart(f"a worker process may still have the old `{names[0]}`")


def _has_workers(package: str) -> bool:
    # A fork server, the default on Linux since Python 3.14, keeps the app's modules for workers that are yet to come.
    server = getattr(sys.modules.get(f"{package}.forkserver"), "_forkserver", None)
    children = getattr(sys.modules.get(package), "active_children", list)
    return bool(getattr(server, "_forkserver_pid", None) or children())


def _require_no_listed_classes(plan: Plan) -> None:
    """A class that is defined again stays among its base's subclasses, and the new one comes last."""
    program = plan.after
    if any("__subclasses__" in program.uses(piece).attributes for piece in (*program.statements, *program.bodies)):
        for statement in (*plan.rerun, *plan.comparison.removed):
            for node in ast.walk(statement.node):
                if isinstance(node, ast.ClassDef):
                    raise NeedsRestart(f"`__subclasses__()` would still list the old `{node.name}`")

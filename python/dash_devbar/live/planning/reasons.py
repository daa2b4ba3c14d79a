"""Builds the reasons for a restart that the bar shows."""

from __future__ import annotations

from ...analysis.files.places import short_name
from ...analysis.names import Variable
from ...analysis.statements.pieces import Body, Piece
from ..program.effects import LAYOUT, Effect
from ..program.graph import Node, Program


def place_of(program: Program, piece: Piece) -> str:
    return f"{short_name(program.modules[piece.module].path)}:{piece.lines.start}"


def describe_effect(program: Program, piece: Piece, effect: Effect) -> str:
    subject = f"`{piece.name}` runs at import and" if isinstance(piece, Body) else place_of(program, piece)
    return f"{subject} {effect.description}"


def describe_use(program: Program, changed: Node, user: Piece) -> str:
    """Explains why a statement that has not changed must run again."""
    for body in program.with_unknown_decorators(user):
        return f"`{body.name}` has a decorator that may keep its old code or results"
    if isinstance(changed, Body):
        return f"`{changed.name}` runs at import"
    name = "the layout" if changed == LAYOUT else f"`{changed.name}`" if isinstance(changed, Variable) else "it"
    return f"{name} is used at import, in {place_of(program, user)}"

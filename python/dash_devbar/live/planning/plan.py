"""Everything that a live edit has to do."""

from __future__ import annotations

from dataclasses import dataclass

from ...analysis.names import Variable
from ...analysis.statements.pieces import Body, Piece, Statement
from ..program.graph import Node, Program
from .comparison import Comparison


@dataclass
class Plan:
    before: Program
    after: Program
    comparison: Comparison
    rerun: list[Statement]
    """The statements to run again, in the order of a fresh start."""
    rebound: set[Variable]
    """These variables are deleted first. `rerun` then gives values to those that the new code still has."""
    touched: set[Node]
    """The code and variables of the running version that may give a different result after the edit."""
    withdrawn: list[Body]
    """The running callbacks whose declarations are deleted or run again."""
    declared: list[Body]
    stale_caches: set[Node]
    """An `lru_cache` is emptied if it wraps code among these, or is the value of a variable among them."""

    def is_touched(self, path: str, line: int) -> bool:
        """Tells whether the edit affects the running function that starts at this line."""
        return self.is_among(self.touched, path, line)

    def is_among(self, nodes: set[Node], path: str, line: int) -> bool:
        pieces = (node for node in nodes if isinstance(node, Piece))
        return any(self.before.modules[piece.module].path == path and line in piece.lines for piece in pieces)


def is_at(program: Program, body: Body, path: str, line: int) -> bool:
    return body.lines.start == line and program.modules[body.module].path == path

"""The order in which a fresh start runs the top-level statements."""

from __future__ import annotations

from ...analysis.statements.pieces import Statement
from .graph import Program


class Order:
    def __init__(self, program: Program, entry: str, pages: list[str]) -> None:
        self._program = program
        self._pages = pages
        self.modules: list[str] = []
        self._positions: dict[Statement, int] = {}
        self._visit(entry)
        self.placed = list(self.modules)
        """The modules with a known position. A function imported the others, at an unknown moment."""
        for module in (*pages, *program.modules):
            self._visit(module)

    def _visit(self, module: str) -> None:
        if module in self.modules or module not in self._program.modules:
            return
        self.modules.append(module)
        for statement in self._program.names.statements_of(module):
            makes_app = bool(statement.calls) and "dash.Dash" in self._program.uses(statement).libraries
            for loaded in (*statement.loads, *(self._pages if makes_app else ())):
                self._visit(loaded)
            self._positions[statement] = len(self._positions)

    def position(self, statement: Statement) -> int:
        return self._positions[statement]

    def may_follow(self, statement: Statement, other: Statement) -> bool:
        is_unknown = other.module not in self.placed and statement.module != other.module
        return is_unknown or self._positions[statement] > self._positions[other]

"""What the grid needs from a table, whichever library holds it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Literal

from ...protocol import ColumnFilter

Kind = Literal["number", "date", "duration", "text"]

Positions = Any
"""Row numbers, in a list or in an array of the table's library. None stands for all rows."""

_GOLDEN_RATIO = 0.6180339887498949


class Values(ABC):
    """One column at some rows.

    Text is masked before it is compared, sorted or counted, so no result depends on a secret. A date counts in
    microseconds since 1970 on its own clock, and a duration in seconds.
    """

    kind: Kind

    @abstractmethod
    def matching(self, wanted: ColumnFilter) -> Positions:
        """Returns the positions among these values that pass the filter."""

    @abstractmethod
    def in_order(self, start: int, stop: int, is_descending: bool) -> list[int]:
        """Returns a part of the sorted positions. Equal values keep their order, and missing ones come last."""

    @abstractmethod
    def bounds(self) -> tuple[float, float] | None:
        """Returns the smallest and the largest finite value, if there is one. It is not for text."""

    @abstractmethod
    def histogram(self, low: float, step: float, steps: int) -> list[int]:
        """Counts the finite values in equal steps. The last step includes its end."""

    @abstractmethod
    def text_counts(self) -> dict[str, int]: ...


class Table(ABC):
    row_count: int
    column_count: int
    index_count = 0
    """How many of the first columns are a pandas index."""

    @abstractmethod
    def name(self, column: int) -> object: ...

    @abstractmethod
    def type(self, column: int) -> str: ...

    @abstractmethod
    def cells(self, column: int, rows: Sequence[int]) -> list[object]: ...

    @abstractmethod
    def values(self, column: int, rows: Positions = None) -> Values: ...

    @abstractmethod
    def missing_count(self, column: int) -> int: ...

    @abstractmethod
    def sample(self, size: int) -> Positions: ...

    def spread(self, counter: Any) -> Any:
        """Spreads 0, 1, 2 … evenly over the rows. A fixed stride would always meet the same day of a repeating week."""
        return counter * _GOLDEN_RATIO % 1 * self.row_count

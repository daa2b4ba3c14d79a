"""Who is told of each `Dash()`. It stands apart, so that listening does not import Dash."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

listeners: list[Callable[[Any], None]] = []

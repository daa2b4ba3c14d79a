"""Turns a recorded run into the answer for the page. Secrets in its text are masked here, when somebody asks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from ...analysis.files.places import place_without_source
from ...masking import mask_code, mask_secrets
from ...protocol import LineValue, RecordedFrame, RecordedLine
from .conditions import tested_variables
from .invocation import Invocation

_LINES_OF_A_FRAME = 400
_CODE_FIELDS = ("label", "column", "expression", "table")


def _masked(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _masked(one, name) for name, one in value.items()}
    if isinstance(value, list):
        return [_masked(one, key) for one in value]
    if isinstance(value, str) and key not in ("role", "kind", "reason", "valueKind", "type", "operator"):
        return mask_code(value) if key in _CODE_FIELDS else mask_secrets(value)
    return value


def describe_lines(source: list[str], lines: Iterable[int], values: dict[int, list[LineValue]]) -> list[RecordedLine]:
    described: list[RecordedLine] = [
        {"line": line, "source": mask_code(source[line - 1].rstrip()), "values": _masked(values.get(line, []))}
        for line in list(lines)[:_LINES_OF_A_FRAME]
        if line <= len(source)
    ]
    tested = tested_variables("\n".join(text.rstrip("\r\n") for text in source))
    for one in described:
        if one["line"] in tested:
            one["tested"] = tested[one["line"]]
    return described


def values_by_line(invocation: Invocation) -> dict[int, list[LineValue]]:
    values = defaultdict(list)
    for line, entry in list(invocation.entries):
        values[line].append(entry)
    return values


def describe_frames(invocation: Invocation, call_line: int | None = None) -> Iterator[RecordedFrame]:
    """The call itself, and then the calls that it made."""
    template = invocation.template
    frame: RecordedFrame = {
        "function": template.original.co_name,
        "place": place_without_source(template.original.co_filename, template.lines.start),
        "depth": invocation.depth,
        "lines": describe_lines(template.source, template.lines, values_by_line(invocation)),
    }
    if call_line:
        frame["callLine"] = call_line
    if invocation.failed_line:
        frame["failedLine"] = invocation.failed_line
    yield frame
    for line, callee in list(invocation.callees):
        yield from describe_frames(callee, line)

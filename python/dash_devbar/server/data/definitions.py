"""Leads from the names in shown source to their definitions. The browser gets keys, so it never names a file."""

from __future__ import annotations

import hashlib
from collections.abc import Container, Iterable

from ...analysis.files.places import describe_place
from ...analysis.project import source_file
from ...analysis.queries.definitions import Span, definitions_on
from ...protocol import Place, RecordedFrame, RecordedOrigin

_KEPT_KEYS = 5000
_SHOWN_LINES = 40

_spans: dict[str, Span] = {}


def _key_for(span: Span) -> str:
    key = hashlib.sha256(repr(span).encode(errors="replace")).hexdigest()[:16]
    _spans.pop(key, None)
    _spans[key] = span
    if len(_spans) > _KEPT_KEYS:
        _spans.pop(next(iter(_spans)), None)
    return key


def link_names(place: Place, lines: Container[int] | None = None) -> Place:
    """Adds the keys of the names on these lines, or else on the lines of the place's own excerpt."""
    path, source = place.get("path"), place.get("source")
    if lines is None and source:
        lines = range(int(source["start"]), int(source["start"]) + len(source["lines"]))
    file = source_file(path) if path else None
    if file and lines:
        place["names"] = {name: _key_for(span) for name, span in definitions_on(file, lines).items()} or None
    return place


def link_names_in_frames(frames: Iterable[RecordedFrame]) -> list[RecordedFrame]:
    linked = list(frames)
    for frame in linked:
        link_names(frame["place"], {one["line"] for one in frame["lines"]})
    return linked


def link_names_in_origins(origins: list[RecordedOrigin]) -> list[RecordedOrigin]:
    link_names_in_frames(frame for origin in origins for frame in origin["frames"])
    return origins


def definition_for(key: str) -> Place | None:
    span = _spans.get(key)
    if span is None:
        return None
    return link_names(describe_place(span.path, span.first, (span.first, min(span.last, span.first + _SHOWN_LINES))))

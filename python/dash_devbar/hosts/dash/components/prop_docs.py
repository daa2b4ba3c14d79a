"""Reads a library's documentation of its props, from its `metadata.json` or else from the generated class."""

from __future__ import annotations

import inspect
import json
import re
import sys
from functools import cache
from pathlib import Path
from typing import Any

from dash.development.base_component import Component

from ....protocol import PropDoc
from .prop_types import ANY, from_annotation, from_metadata

# This matches "- name (type; optional):", "- name (required)." and "- name (type; default 3):".
_PROP_NAME = re.compile(r"- ([\w*-]+) \(")
_PROP_STATUS = re.compile(r"(?:\(|;\s)(optional\b|required\b|default\s)")
_HEADING_END = re.compile(r"\)(?::\s|\.|$)", re.M)
_DESCRIPTION_CHARACTERS = 1500


def component_class(namespace: str, kind: str) -> Any:
    waiting = [Component]
    for known in waiting:
        if (vars(known).get("_namespace"), vars(known).get("_type")) == (namespace, kind):
            return known
        waiting += known.__subclasses__()
    return None


@cache
def _metadata(folder: Path) -> dict[str, Any]:
    try:
        entries = json.loads((folder / "metadata.json").read_text(encoding="utf-8-sig"))
        return {entry.get("displayName") or Path(file).name.split(".")[0]: entry for file, entry in entries.items()}
    except (OSError, ValueError, AttributeError):
        return {}


def _one_line(text: str) -> str:
    return " ".join(text.split())[:_DESCRIPTION_CHARACTERS]


def _from_docstring(text: str) -> dict[str, PropDoc]:
    # Python 3.13 and some generators indent docstrings differently, but nested keys are always indented further.
    margin = re.search(r"^( *)Keyword arguments:", text, re.M)
    body = re.sub(rf"^ {{{len(margin.group(1))}}}", "", text[margin.start() :], flags=re.M) if margin else ""
    props: dict[str, PropDoc] = {}
    for part in re.split(r"\n(?=- )", body):
        name = _PROP_NAME.match(part)
        status = name and _PROP_STATUS.search(part)
        end = status and _HEADING_END.search(part, status.end())
        if name and status and end:
            props[name.group(1)] = {
                "required": status.group(1) == "required",
                "default": _one_line(part[status.end() : end.start()]) or None,
                "description": _one_line(part[end.end() :].split("\n\n")[0]),
            }
    return props


def _annotations(known: Any) -> dict[str, Any]:
    parameters = list(inspect.signature(known.__init__).parameters.values())[1:]
    return {
        item.name: item.annotation for item in parameters if item.kind not in (item.VAR_KEYWORD, item.VAR_POSITIONAL)
    }


def describe_props(known: Any) -> dict[str, PropDoc]:
    """Returns the `type`, `required`, `default` and `description` of each prop that the library documents."""
    props = _from_docstring(known.__doc__ or "")
    file = getattr(sys.modules.get(known.__module__), "__file__", None)
    listed = _metadata(Path(file).parent).get(known._type, {}).get("props") if file else None
    for name, entry in (listed if isinstance(listed, dict) else {}).items():
        if name != "setProps" and isinstance(entry, dict):
            described = props.setdefault(name, {"required": bool(entry.get("required"))})
            described["type"] = from_metadata(entry.get("type"))
            described["description"] = described.get("description") or _one_line(entry.get("description") or "")
            described["default"] = described.get("default") or (entry.get("defaultValue") or {}).get("value")
    # The metadata of a library written in TypeScript loses members of unions, which the signature has.
    annotations = _annotations(known)
    for name in annotations if props else ():  # The docstring leaves out `style`.
        props.setdefault(name, {"required": False, "default": None})
    for name, described in props.items():
        annotated = from_annotation(annotations.get(name))
        if annotated != ANY or "type" not in described or name.endswith("-*"):
            described["type"] = annotated
        # An enum's member, such as `InputTypes.text`, stands for its value.
        default = described["default"]
        described["default"] = default and re.sub(r"^[A-Z]\w+\.(\w+)$", r"'\1'", default)
    return props

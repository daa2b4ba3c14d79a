"""Puts the agent's script into a page, ahead of every other."""

from __future__ import annotations

import html
import json
import re
from typing import Any

_COMMENT_OR_TAG = re.compile(r"<!--.*?(?:-->|\Z)|<(!?[a-z]+)\b[^<>]*>", re.IGNORECASE | re.DOTALL)
_NONCE = re.compile(r"""<script\b[^<>]{0,500}?\snonce=["']([\w+/=-]+)["']""", re.IGNORECASE)

FAILED_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,">
<title>The app could not be served</title></head>
<body><main><h1>The app could not be served</h1><p>{reason}</p></main></body></html>"""


def add_agent(page: str, source: str, config: dict[str, Any]) -> str:
    """The configuration is an attribute: no inline script, and no token in a script's response."""
    nonce = _NONCE.search(page)
    attributes = {"src": source, "data-devbar-config": json.dumps(config, separators=(",", ":"))}
    if nonce:
        attributes["nonce"] = nonce.group(1)
    listed = " ".join(f'{name}="{html.escape(value)}"' for name, value in attributes.items())
    position = _start_of_head(page)
    return f"{page[:position]}<script {listed}></script>{page[position:]}"


def _start_of_head(page: str) -> int:
    position = 0
    for match in _COMMENT_OR_TAG.finditer(page):
        if match.group(1) is None:
            continue
        if match.group(1).lower() not in ("!doctype", "html", "head"):
            break
        position = match.end()
    return position

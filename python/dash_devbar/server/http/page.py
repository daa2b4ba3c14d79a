"""Puts the agent's script into a page, ahead of every other."""

from __future__ import annotations

import html
import json
import re

from ...protocol import PageConfig

_COMMENT_OR_TAG = re.compile(r"<!--.*?(?:-->|\Z)|<(!?[a-z]+)\b[^<>]*>", re.IGNORECASE | re.DOTALL)
_NONCE = re.compile(r"""<script\b[^<>]{0,500}?\snonce=["']([\w+/=-]+)["']""", re.IGNORECASE)

_SCRIPT = re.compile(r"<(script|style)\b.*?(?:</\1|\Z)", re.IGNORECASE | re.DOTALL)
_NOTICE = (
    '<dialog open data-devbar="unreachable"><form method="dialog">The dev bar cannot reach its server, so errors '
    "are not shown here. Its script, under {source}, did not load: a proxy must pass that path on to the app. "
    "<button>Close</button></form></dialog>"
)

FAILED_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,">
<title>The app could not be served</title></head>
<body><main><h1>The app could not be served</h1><p>{reason}</p></main></body></html>"""


def add_agent(page: str, source: str, config: PageConfig) -> str:
    """Adds the script. Its configuration is an attribute, to avoid inline scripts and tokens in script responses."""
    nonce = _NONCE.search(page)
    attributes = {"src": source, "data-devbar-config": json.dumps(config, separators=(",", ":"))}
    if nonce:
        attributes["nonce"] = nonce.group(1)
    listed = " ".join(f'{name}="{html.escape(value)}"' for name, value in attributes.items())
    position = _start_of_head(page)
    return f"{page[:position]}<script {listed}></script>{_with_notice(page[position:], source)}"


def _with_notice(page: str, source: str) -> str:
    """Adds a notice that needs no script or style. The agent removes it, so it shows only if the agent is missing."""
    tags = _COMMENT_OR_TAG.finditer(_SCRIPT.sub(lambda script: " " * len(script[0]), page))
    body = next((tag for tag in tags if (tag.group(1) or "").lower() == "body"), None)
    notice = _NOTICE.format(source=html.escape(source.partition("static/")[0]))
    return f"{page[: body.end()]}{notice}{page[body.end() :]}" if body else page


def _start_of_head(page: str) -> int:
    position = 0
    for match in _COMMENT_OR_TAG.finditer(page):
        if match.group(1) is None:
            continue
        if match.group(1).lower() not in ("!doctype", "html", "head"):
            break
        position = match.end()
    return position

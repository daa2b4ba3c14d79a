"""Reads a request's proxy headers. Anyone can send these, so they can only reduce trust."""

from __future__ import annotations

import re

from .messages import Request

_FORWARDING_HEADER = re.compile(
    r"forwarded|via|x-(forwarded|original|envoy|arr|proxy).*|x-script-name|x-scheme|.*-(real|client|connecting)-ip"
)
_FORWARDED_HOST = re.compile(r'(?:^|[;,])\s*host="?([^;,"]*)', re.IGNORECASE)


def is_forwarded(request: Request) -> bool:
    # No browser uses HTTP/1.0, but nginx does, and by default it adds no header.
    return request.version == "1.0" or any(map(_FORWARDING_HEADER.fullmatch, request.headers))


def forwarded_hosts(request: Request) -> list[str]:
    """Returns the hosts that the browser asked for, when a proxy has replaced the Host header."""
    headers = request.headers
    listed = f"{headers.get('x-forwarded-host', '')},{headers.get('x-original-host', '')}".split(",")
    hosts = [*listed, *_FORWARDED_HOST.findall(headers.get("forwarded", ""))]
    return [host.strip().lower() for host in hosts if host.strip()]

"""What a request says about the proxies that it passed. Anyone can send these, so they only ever take trust away."""

from __future__ import annotations

import re

from .messages import Request

_FORWARDING_HEADER = re.compile(
    r"forwarded|via|x-(forwarded|original|envoy|arr|proxy).*|x-script-name|x-scheme|.*-(real|client|connecting)-ip"
)
_FORWARDED_HOST = re.compile(r'(?:^|[;,])\s*host="?([^;,"]*)', re.IGNORECASE)


def is_forwarded(request: Request) -> bool:
    # No browser speaks HTTP/1.0. nginx does, and by default adds no header.
    return request.version == "1.0" or any(map(_FORWARDING_HEADER.fullmatch, request.headers))


def forwarded_hosts(request: Request) -> list[str]:
    """The hosts that the browser asked for, where a proxy has put its own into Host."""
    headers = request.headers
    listed = f"{headers.get('x-forwarded-host', '')},{headers.get('x-original-host', '')}".split(",")
    hosts = [*listed, *_FORWARDED_HOST.findall(headers.get("forwarded", ""))]
    return [host.strip().lower() for host in hosts if host.strip()]

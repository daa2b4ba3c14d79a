"""The one check before every route with data: Host, Origin and token. Whatever fails it is refused."""

from __future__ import annotations

import hmac
import ipaddress
import re

from .forwarding import forwarded_hosts, is_forwarded
from .messages import Request, Response, refusal

TOKEN_HEADER = "x-devbar-token"
_AUTHORITY = re.compile(r"([\w.-]+|\[[0-9a-f:.]+\])(:\d+)?")


def is_loopback(name: str) -> bool:
    try:
        return ipaddress.ip_address(name.strip("[]").removeprefix("::ffff:")).is_loopback
    except ValueError:
        return name == "localhost" or name.endswith(".localhost")


def is_owner(request: Request) -> bool:
    """Whether the request clearly comes from a browser on this machine."""
    host = _name_of(request.headers.get("host", "").lower())
    return is_loopback(request.peer) and is_loopback(host) and not is_forwarded(request)


def is_local_program(request: Request) -> bool:
    """Whether the request comes from a program on this machine that is not a browser."""
    return is_owner(request) and "origin" not in request.headers and "sec-fetch-site" not in request.headers


class Gate:
    def __init__(self, allowed_hosts: tuple[str, ...]) -> None:
        self._origins = {entry for entry in allowed_hosts if "://" in entry}
        self._hosts = {entry.rpartition("://")[2] for entry in allowed_hosts}

    def _lists(self, host: str) -> bool:
        return host in self._hosts or _name_of(host) in self._hosts

    def _allows(self, host: str) -> bool:
        return is_loopback(_name_of(host)) or self._lists(host)

    def host_problem(self, request: Request) -> str | None:
        """A foreign Host is how a hostile site reaches a local server (DNS rebinding)."""
        host = request.headers.get("host", "").lower()
        if not self._allows(host):
            return _advice(_name_of(host) or "your.host.name")
        for host in forwarded_hosts(request):
            if not self._allows(host):
                # Host will not match the page's origin, so the whole origin must be listed to allow its requests.
                scheme = "https" if "https" in request.headers.get("x-forwarded-proto", "") else "http"
                return _advice(f"{scheme}://{host}" if _name_of(host) else "https://your.host.name")
        return None

    def _origin_is_ours(self, request: Request) -> bool:
        if request.headers.get("sec-fetch-site", "same-origin") not in ("same-origin", "none"):
            return False
        origin = request.headers.get("origin")
        host = request.headers.get("host", "").lower()
        if origin is None or origin == f"{request.scheme}://{host}" or origin in self._origins:
            return True
        # A proxy that terminates TLS for a listed host uses plain HTTP to reach the app.
        return self._lists(host) and origin == f"https://{host}"

    def refuse(self, request: Request, token: str) -> Response | None:
        problem = self.host_problem(request)
        if problem:
            return refusal(403, "host", problem)
        if not self._origin_is_ours(request):
            advice = "If it is this app behind a proxy, add the page's origin to allowed_hosts."
            return refusal(403, "origin", f"The request came from another site. {advice}")
        sent = request.headers.get(TOKEN_HEADER, "")
        if not hmac.compare_digest(sent.encode(errors="replace"), token.encode()):
            return refusal(403, "token", "The token is missing or belongs to an earlier run of the server.")
        return None


def _name_of(host: str) -> str:
    match = _AUTHORITY.fullmatch(host)
    return match.group(1) if match else ""


def _advice(name: str) -> str:
    return (
        f"Server errors and logs are not shown on {name}. To allow it, call "
        f'dash_devbar.configure(allowed_hosts=["{name}"]) or set DASH_DEVBAR_ALLOWED_HOSTS={name}.'
    )

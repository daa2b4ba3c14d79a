"""Carries a failed start from the reloader's child to its parent. It needs no disk and no journal."""

from __future__ import annotations

import json
import os
import socket
import threading
from contextlib import suppress
from typing import Any

_VARIABLE = "_DASH_DEVBAR_CHANNEL"
_FAMILY = getattr(socket, "AF_UNIX", socket.AF_INET)  # that of `socketpair`


class Listener:
    """For one child. It inherits its end as it does Werkzeug's own socket."""

    def __init__(self) -> None:
        self._ours, self._theirs = socket.socketpair()
        self._theirs.set_inheritable(True)
        os.environ[_VARIABLE] = str(self._theirs.fileno())
        self._received = b""
        # Read meanwhile, or a long message would fill the socket and hold the child.
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self) -> None:
        with suppress(OSError):
            while chunk := self._ours.recv(65536):
                self._received += chunk

    def finish(self) -> dict[str, Any] | None:
        """Once the child has ended: what it sent, if anything."""
        with suppress(OSError):
            self._theirs.shutdown(socket.SHUT_WR)  # processes that the child forked may still hold it
        self._theirs.close()
        self._reader.join(5)
        self._ours.close()
        try:
            message: dict[str, Any] = json.loads(self._received)
        except ValueError:
            return None
        return message


class Sender:
    """Only the number is kept: the app's process has no socket of ours to close or to warn about."""

    def __init__(self) -> None:
        self._descriptor = int(os.environ.pop(_VARIABLE))

    def send(self, message: dict[str, Any]) -> None:
        # A duplicate, as Werkzeug takes of its own socket: under wine the inherited handle itself is refused.
        with socket.fromfd(self._descriptor, _FAMILY, socket.SOCK_STREAM) as connection:
            connection.sendall(json.dumps(message, default=str).encode())

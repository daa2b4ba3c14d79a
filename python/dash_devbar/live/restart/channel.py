"""Sends the error of a failed start from the reloader's child to its parent, without using the disk."""

from __future__ import annotations

import json
import os
import socket
import threading
from contextlib import suppress
from typing import Any

_VARIABLE = "_DASH_DEVBAR_CHANNEL"
_FAMILY = getattr(socket, "AF_UNIX", socket.AF_INET)  # This is the family that `socketpair` uses.


class Listener:
    """Listens to one child process, which inherits its socket in the same way as Werkzeug's server socket."""

    def __init__(self) -> None:
        self._ours, self._theirs = socket.socketpair()
        self._theirs.set_inheritable(True)
        os.environ[_VARIABLE] = str(self._theirs.fileno())
        self._received = b""
        # A thread reads at once, because a long message would otherwise fill the socket and block the child.
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self) -> None:
        with suppress(OSError):
            while chunk := self._ours.recv(65536):
                self._received += chunk

    def finish(self) -> dict[str, Any] | None:
        """Returns what the child sent, if anything. Call it after the child has ended."""
        with suppress(OSError):
            self._theirs.shutdown(socket.SHUT_WR)  # Processes that the child forked may still hold the socket.
        self._theirs.close()
        self._reader.join(5)
        self._ours.close()
        try:
            message: dict[str, Any] = json.loads(self._received)
        except ValueError:
            return None
        return message


class Sender:
    """Keeps only the descriptor's number, so that the app has no socket object to close or to warn about."""

    def __init__(self) -> None:
        self._descriptor = int(os.environ.pop(_VARIABLE))

    def send(self, message: dict[str, Any]) -> None:
        # This duplicates the socket, as Werkzeug does with its own, because Wine refuses the inherited handle.
        with socket.fromfd(self._descriptor, _FAMILY, socket.SOCK_STREAM) as connection:
            connection.sendall(json.dumps(message, default=str).encode())

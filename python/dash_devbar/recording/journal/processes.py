"""Asks whether a process has ended, without disturbing it."""

from __future__ import annotations

import os
import sys

if sys.platform == "win32":
    import _winapi

    _NO_SUCH_PROCESS = 87  # ERROR_INVALID_PARAMETER

    def has_ended(pid: int) -> bool:
        # `os.kill(pid, 0)` cannot be used, because on Windows it sends Ctrl+C or ends the process.
        try:
            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, pid)
        except OSError as error:
            return error.winerror == _NO_SUCH_PROCESS
        try:
            # A process that has ended can still be opened while another process holds a handle to it.
            return _winapi.WaitForSingleObject(handle, 0) == _winapi.WAIT_OBJECT_0
        finally:
            _winapi.CloseHandle(handle)

else:

    def has_ended(pid: int) -> bool:
        try:
            os.kill(pid, 0)
        except OSError as error:
            return isinstance(error, ProcessLookupError)
        return False

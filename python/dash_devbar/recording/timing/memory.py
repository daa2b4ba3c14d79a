"""Measures how much memory this process holds, using only the standard library."""

from __future__ import annotations

import ctypes
import os
import sys

from ...debug_log import suppress_and_log


def resident_bytes() -> int | None:
    with suppress_and_log(expected=OSError):
        if sys.platform == "win32":
            return _on_windows()
        if sys.platform == "darwin":
            return _on_macos()
        descriptor = os.open("/proc/self/statm", os.O_RDONLY)
        try:
            return int(os.read(descriptor, 200).split()[1]) * os.sysconf("SC_PAGE_SIZE")
        finally:
            os.close(descriptor)
    return None


def _on_windows() -> int | None:
    class Counters(ctypes.Structure):
        _fields_ = (("size", ctypes.c_uint32), ("faults", ctypes.c_uint32), ("amounts", ctypes.c_size_t * 8))

    counters, this_process = Counters(ctypes.sizeof(Counters)), ctypes.c_void_p(-1)
    ask = getattr(ctypes, "windll").kernel32.K32GetProcessMemoryInfo  # noqa: B009
    return int(counters.amounts[1]) if ask(this_process, ctypes.byref(counters), counters.size) else None


def _on_macos() -> int | None:
    task_info, info = 4, (ctypes.c_uint64 * 12)()
    written = ctypes.CDLL(None).proc_pidinfo(os.getpid(), task_info, ctypes.c_uint64(0), info, ctypes.sizeof(info))
    return int(info[1]) if written > 0 else None

"""Ends the app under check and every process that it started, by process group or by Windows job object."""

from __future__ import annotations

import ctypes
import os
import signal
import sys
from contextlib import suppress
from pathlib import Path

if sys.platform == "win32":
    _EXTENDED_LIMITS = 9
    _KILL_ON_JOB_CLOSE = 0x2000

    def tie_children_to_this_process() -> None:
        """Creates a job object, whose only handle closes when this process ends for any reason."""
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.GetCurrentProcess.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        # This is a JOBOBJECT_EXTENDED_LIMIT_INFORMATION structure, whose flags follow two 64-bit times.
        limits = (ctypes.c_uint32 * (36 if sys.maxsize > 2**32 else 28))(0, 0, 0, 0, _KILL_ON_JOB_CLOSE)
        kernel.SetInformationJobObject(job, _EXTENDED_LIMITS, limits, ctypes.sizeof(limits))
        kernel.AssignProcessToJobObject(job, ctypes.c_void_p(kernel.GetCurrentProcess()))

    def end_group(leader: int) -> None:
        """Does nothing, because the job object ends the processes."""

    def end_marked(variable: str) -> None:
        """Does nothing, because no process can leave the job object."""

else:

    def tie_children_to_this_process() -> None:
        """Does nothing, because child processes are already in this process's group."""

    def end_group(leader: int) -> None:
        with suppress(OSError):
            os.killpg(leader, signal.SIGKILL)

    def end_marked(variable: str) -> None:
        """On Linux, ends the processes that left the group. They are found by a `NAME=value` in their environment."""
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if os.fsencode(variable) in (process / "environ").read_bytes().split(b"\0"):
                    os.kill(int(process.name), signal.SIGKILL)

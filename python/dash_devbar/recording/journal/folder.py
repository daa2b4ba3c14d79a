"""Finds the private folder that the processes of one running app share."""

from __future__ import annotations

import atexit
import multiprocessing
import os
import re
import shutil
import stat
import sys
import tempfile
import time
import traceback
from contextlib import suppress
from pathlib import Path

from ...settings import SESSION_VARIABLE
from .processes import has_ended

_SESSION_NAME = re.compile(r"(\d{1,9})-")
_WAIT_FOR_CHILDREN_SECONDS = 2


def session_folder() -> Path:
    """Returns the folder. Child processes inherit it, and sibling workers find it by their parent's process id."""
    inherited = os.environ.get(SESSION_VARIABLE)
    if inherited and os.path.isdir(inherited):
        return Path(inherited)
    parent = _server_parent()
    if parent is None:
        folder = Path(tempfile.mkdtemp(prefix=f"{os.getpid()}-", dir=user_folder()))
        atexit.register(_remove_if_owner, folder, os.getpid())
    else:
        folder = user_folder() / f"{parent}-workers"
        folder.mkdir(mode=0o700, exist_ok=True)
    os.environ[SESSION_VARIABLE] = str(folder)
    return folder


def _server_parent() -> int | None:
    callers = (frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_stack(sys._getframe()))
    if any(name.startswith("gunicorn.workers") for name in callers):
        return os.getppid()
    parent = multiprocessing.parent_process()
    return parent.pid if parent else None


def user_folder(within: str | None = None) -> Path:
    """Returns a folder that is private to this user. It is inside `within`, or else the temporary folder."""
    within = within or tempfile.gettempdir()
    if sys.platform == "win32":
        folder = Path(within, "dash-devbar")  # The temporary folder is already inside the user's profile.
        folder.mkdir(exist_ok=True)
    else:
        folder = Path(within, f"dash-devbar-{os.getuid()}")
        folder.mkdir(mode=0o700, exist_ok=True)
        found = folder.lstat()
        if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.getuid() or found.st_mode & 0o077:
            raise PermissionError(f"{folder} is not private to this user")
    _remove_stale_folders(folder)
    return folder


def _remove_stale_folders(folder: Path) -> None:
    """Removes the folders that killed apps have left behind."""
    for child in folder.iterdir():
        owner = _SESSION_NAME.match(child.name)
        if owner and has_ended(int(owner[1])):
            shutil.rmtree(child, ignore_errors=True)


def _remove_if_owner(folder: Path, owner: int) -> None:
    if os.getpid() != owner:  # A forked child inherits exit handlers.
        return
    shutil.rmtree(folder, ignore_errors=True)
    # Windows cannot delete an open file, and after Ctrl+C the reloader's child may end a moment after its parent.
    deadline = time.monotonic() + _WAIT_FOR_CHILDREN_SECONDS
    with suppress(KeyboardInterrupt):  # The next app that starts removes what is left.
        while sys.platform == "win32" and os.path.exists(folder) and time.monotonic() < deadline:
            time.sleep(0.05)
            shutil.rmtree(folder, ignore_errors=True)

"""Finds a browser that is installed already."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from .options import CannotCheck

# src/node/check/browsers.ts has the same lists.
_COMMANDS = (
    "chromium-headless-shell",
    "google-chrome",
    "google-chrome-stable",
    "chromium",
    "chromium-browser",
    "microsoft-edge",
    "microsoft-edge-stable",
)
_WINDOWS_FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
_ON_WINDOWS = (
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")

NO_BROWSER = (
    "No browser was found. Install Chrome, Edge or Chromium, run `python -m playwright install chromium`, "
    "or set CHROMIUM_PATH."
)


def _usual_places() -> Iterator[str | Path]:
    for folder in filter(None, map(os.environ.get, _WINDOWS_FOLDERS)):
        yield from (Path(folder, program) for program in _ON_WINDOWS)
    for home in (Path("/"), Path(os.path.expanduser("~"))):
        yield from (home / f"Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS)
    yield from filter(None, map(shutil.which, _COMMANDS))


def installed_browser() -> str | None:
    chosen = os.environ.get("CHROMIUM_PATH")
    if chosen and not os.path.isfile(chosen):
        raise CannotCheck(f"CHROMIUM_PATH is {chosen}, which is no file. Set it to Chrome, Edge or Chromium.")
    return chosen or next((str(place) for place in _usual_places() if os.path.isfile(place)), None)

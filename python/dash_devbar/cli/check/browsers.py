"""Finds a browser that is installed already."""

from __future__ import annotations

import importlib.util
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from .options import CannotCheck

# src/cli/browsers.ts has the same lists.
_COMMANDS = (
    "chromium-headless-shell",
    "chrome-headless-shell",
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
# The executable's paths in a folder such as chromium_headless_shell-1200/chrome-headless-shell-linux64/. The names vary
# by version.
_OF_PLAYWRIGHT = (
    "chrome-headless-shell",
    "chrome-headless-shell.exe",
    "headless_shell",
    "headless_shell.exe",
    "chrome",
    "chrome.exe",
    "Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing",
    "Chromium.app/Contents/MacOS/Chromium",
)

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
    downloads = _playwright_folder().glob("chromium*-*/*")
    for download in sorted(downloads, key=_revision_of, reverse=True):
        yield from (download / program for program in _OF_PLAYWRIGHT)


def _playwright_folder() -> Path:
    chosen, home = os.environ.get("PLAYWRIGHT_BROWSERS_PATH"), Path(os.path.expanduser("~"))
    if chosen == "0":  # inside its own package
        package = importlib.util.find_spec("playwright")
        return Path((package and package.origin) or "").parent / "driver/package/.local-browsers"
    caches = {
        "win32": os.environ.get("LOCALAPPDATA") or home / "AppData/Local",
        "darwin": home / "Library/Caches",
    }
    cache = caches.get(sys.platform) or os.environ.get("XDG_CACHE_HOME") or home / ".cache"
    return Path(chosen) if chosen else Path(cache, "ms-playwright")


def _revision_of(download: Path) -> int:
    revision = download.parent.name.rpartition("-")[2]
    return int(revision) if revision.isdecimal() else 0


def installed_browser() -> str | None:
    chosen = os.environ.get("CHROMIUM_PATH")
    if chosen and not os.path.isfile(chosen):
        raise CannotCheck(f"CHROMIUM_PATH is {chosen}, which is not a file. Set it to Chrome, Edge or Chromium.")
    return chosen or next((str(place) for place in _usual_places() if os.path.isfile(place)), None)

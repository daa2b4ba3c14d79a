"""Finds what the user may have meant by a module that Python did not find. Nothing is imported to find out."""

from __future__ import annotations

import os
import pkgutil
import sys
from collections.abc import Iterable
from itertools import islice

from ...analysis.files.places import library_of
from ...protocol import MissingModule

_NAMES = 2000
_FOLDERS = 50


def describe_missing_module(error: BaseException) -> MissingModule | None:
    # pandas wraps the error in its own, as for `read_excel` without openpyxl.
    missing = error if isinstance(error, ModuleNotFoundError) else error.__cause__ or error.__context__
    if not (isinstance(error, ImportError) and isinstance(missing, ModuleNotFoundError) and missing.name):
        return None
    parent = missing.name.rpartition(".")[0]
    folders = list(getattr(sys.modules.get(parent), "__path__", ())) if parent else sys.path
    own_folders = [folder for folder in folders if not library_of(os.path.join(os.path.abspath(folder), "any.py"))]
    app_folder = os.path.abspath(sys.path[0])
    return {
        "name": missing.name,
        "python": sys.executable,
        "available": _modules_in(folders),
        "own": _modules_in(own_folders),
        "appFolder": os.path.basename(app_folder),
        "below": [] if parent else _folders_holding(missing.name, app_folder),
    }


def _modules_in(folders: Iterable[str]) -> list[str]:
    return [module.name for module in islice(pkgutil.iter_modules(folders), _NAMES)]


def _folders_holding(name: str, app_folder: str) -> list[str]:
    """Returns the importable folders, directly inside the app's folder, that hold the module."""
    with os.scandir(app_folder) as entries:
        folders = [entry for entry in entries if entry.name.isidentifier() and entry.is_dir()]
    files = (f"{name}.py", os.path.join(name, "__init__.py"))
    return [one.name for one in folders[:_FOLDERS] if any(os.path.isfile(os.path.join(one, file)) for file in files)]

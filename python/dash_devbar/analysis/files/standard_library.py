"""Recognises the files of Python's standard library."""

from __future__ import annotations

import encodings
import os
import sys
import sysconfig

from .paths import path_within


def _folders() -> set[str]:
    # The base installation is asked, because a virtual environment's `platstdlib` may be the project's own Lib.
    configured = sysconfig.get_paths(vars={"base": sys.base_prefix, "platbase": sys.base_exec_prefix})
    archive = "python{}{}.zip".format(*sys.version_info)
    folders = {configured["stdlib"], configured["platstdlib"], *(e for e in sys.path if str(e).endswith(archive))}
    # The import system may spell the folder differently. No user's file can shadow `encodings`, as it loads first.
    if getattr(encodings, "__file__", None):
        folders.add(os.path.dirname(os.path.dirname(encodings.__file__)))
    return set(map(str, folders))


_FOLDERS = _folders()


def is_standard(file: str) -> bool:
    return file.startswith("<frozen ") or any(path_within(folder, _loaded_from(file)) for folder in _FOLDERS)


def _loaded_from(file: str) -> str:
    """A library that is shipped compiled, as in Windows's embeddable Python, names its sources by relative paths."""
    if os.path.isabs(file):
        return file
    name = file.replace(os.sep, ".").removesuffix(".py").removesuffix(".__init__")
    loaded = str(getattr(sys.modules.get(name), "__file__", ""))
    return loaded if loaded.endswith(".pyc") else file

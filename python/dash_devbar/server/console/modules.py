"""The variables of the app's modules, for a console that is opened without an error."""

from __future__ import annotations

import hashlib
import sys
from typing import Any

from ...analysis.project import user_paths

SCOPE_PREFIX = "module-"


def scope_of(path: str) -> str:
    return SCOPE_PREFIX + hashlib.sha256(ascii(path).encode()).hexdigest()[:16]


class ModuleVariables(dict[str, Any]):
    """Holds only what is assigned at the prompt. Any other name is read from the modules each time that it is used.

    So the console sees a table that a callback has replaced, and does not keep the old one alive.
    """

    def __init__(self, scope: str) -> None:
        """A name is looked up in the scope's module, then in the script that was started, then in the user's others."""
        paths = user_paths()
        main = vars(sys.modules["__main__"])
        order = sorted(paths, key=lambda path: (scope_of(path) != scope, paths[path] is not main))
        self._modules = [paths[path] for path in order]

    def __missing__(self, name: str) -> Any:
        for variables in self._modules:
            if name in variables:
                return variables[name]
        raise KeyError(name)

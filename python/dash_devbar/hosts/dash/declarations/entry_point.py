"""How a test can get hold of the app. src/hosts/dash/callbacks/tests/testFile.ts gives the type."""

from __future__ import annotations

import ast
import os
from pathlib import Path
from typing import Any

from ....analysis.files.paths import path_within
from ....analysis.nodes import last_name
from ....analysis.parsing import parse_file
from ....analysis.project import user_paths
from ....protocol import EntryPoint


def describe_entry_point(app: Any) -> EntryPoint | None:
    """None for a notebook, for Quart, and for an app that only a server's own command line builds."""
    if hasattr(app.server, "asgi_app"):
        return None
    modules = {path: variables for path, variables in user_paths().items() if variables.get("__file__") == path}
    script = next((path for path, variables in modules.items() if variables["__name__"] == "__main__"), None)
    # A module is listed again when its import ends, so the one that imports the others comes last.
    for path in [script] if script else reversed(modules):
        variables = modules[path]
        server = _variable_of(app, variables) if not script or _only_runs_when_main(script) else None
        if server or script:
            spec = variables.get("__spec__")
            module = spec.name if spec else Path(path).stem
            file, root = _located(Path(os.path.abspath(path)), module)
            return {
                "file": file,
                "root": root,
                "module": module,
                "server": server,
                "isFlask": hasattr(app.server, "wsgi_app"),
                "url": f"{app.config.routes_pathname_prefix}_dash-update-component",
            }
    return None


def _variable_of(app: Any, variables: dict[str, Any]) -> str | None:
    holders = {id(app): "{}.server", id(app.server): "{}"}
    return next(
        (holders[id(value)].format(name) for name, value in list(variables.items()) if id(value) in holders), None
    )


def _only_runs_when_main(script: str) -> bool:
    """Whether importing it builds the same app, and serves nothing."""
    tree = parse_file(script)
    guards = [
        one for one in (tree.body if tree else ()) if isinstance(one, ast.If) and "__main__" in ast.unparse(one.test)
    ]
    calls = [getattr(statement, "value", None) for guard in guards for statement in guard.body]
    return bool(calls) and all(isinstance(call, ast.Call) and last_name(call) in ("run", "print") for call in calls)


def _located(file: Path, module: str) -> tuple[str, str]:
    """The file and the folder that it is imported from, both relative to the folder that a test starts in."""
    root = file.parents[module.count(".") + (file.name == "__init__.py")]
    start = Path.cwd() if path_within(os.getcwd(), str(root / file.name)) and Path.cwd().name else root
    return Path(os.path.relpath(file, start)).as_posix(), Path(os.path.relpath(root, start)).as_posix()

"""What the app answers at which address: its pages, its server's routes and the files of its assets folder."""

from __future__ import annotations

import ast
import itertools
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from dash import page_registry

from ....analysis.files.places import describe_place, library_of, source_lines
from ....analysis.parsing import parse_file
from ....analysis.project import user_files
from ....analysis.queries.unregistered_callbacks import python_files_in
from ....protocol import Place, RegisteredPage

_LISTED_ASSETS = 2000


def _registration_of(module: str) -> Place | None:
    for file in user_files():
        for call in file.calls_of("register_page"):
            named = [*call.args[:1], *(word.value for word in call.keywords if word.arg == "module")]
            if named and file.value_of(named[0]) == module:
                return describe_place(file.path, call.lineno)
    return None


def describe_pages(app: Any) -> list[RegisteredPage] | None:
    if not app.use_pages:
        return None
    return [
        {
            "module": module,
            "path": page.get("path"),
            "template": page.get("path_template"),
            "redirects": page.get("redirect_from"),
            "hasLayout": "layout" in page,
            "place": _registration_of(module),
        }
        for module, page in page_registry.items()
    ]


def unregistered_pages(app: Any) -> Iterator[Place]:
    """Dash skips a file in the pages folder that does not mention `register_page`."""
    loaded = {os.path.realpath(file.path) for file in user_files()}
    for path in python_files_in(app.config.pages_folder) if app.use_pages and app.pages_folder else ():
        is_skipped = os.path.realpath(path) not in loaded and not any(
            "register_page" in one for one in source_lines(path)
        )
        tree = parse_file(path) if is_skipped else None
        for statement in tree.body if tree else ():
            named = statement.targets[0] if isinstance(statement, ast.Assign) else statement
            if "layout" in (getattr(named, "id", None), getattr(named, "name", None)):
                yield describe_place(path, statement.lineno)


def own_routes(app: Any) -> list[str] | None:
    """Returns the server's routes that Dash did not add, or None if the server has no `url_map` to list them."""
    server = app.server
    if not hasattr(server, "url_map"):
        return None
    views = ((rule.rule, server.view_functions.get(rule.endpoint)) for rule in server.url_map.iter_rules())
    return [path for path, view in views if not _is_dashs_own(view, path, app)]


def _is_dashs_own(view: Any, path: str, app: Any) -> bool:
    code = getattr(getattr(view, "__wrapped__", view), "__code__", None)
    is_of_this_app = path in app.routes or path.startswith(f"{app.config.routes_pathname_prefix}assets/")
    return is_of_this_app and (code is None or library_of(code.co_filename) is not None)


def asset_paths(app: Any) -> list[str] | None:
    folder = app.config.assets_folder
    files = (Path(root, name).relative_to(folder) for root, _, names in os.walk(folder) for name in names)
    listed = [app.get_asset_url(file.as_posix()) for file in itertools.islice(files, _LISTED_ASSETS)]
    return listed if len(listed) < _LISTED_ASSETS else None

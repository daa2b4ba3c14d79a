"""What the app told Dash about its scripts and stylesheets, and what is in the assets folder."""

from __future__ import annotations

import itertools
import os
import re
import sys
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ....analysis.project import user_paths
from ....analysis.queries.mentions import place_of_text
from ....protocol import AssetSetup

_LISTED_FILES = 2000
_SEARCHED_FOLDERS = 2000
_USUAL_NAMES = re.compile(r"assets?|static", re.IGNORECASE)


def _files_in(folder: str) -> Iterator[tuple[str, ...]]:
    """Each script and stylesheet, as the parts of its path."""
    for root, _, names in itertools.islice(os.walk(folder), _SEARCHED_FOLDERS):
        parts = Path(root).relative_to(folder).parts
        yield from ((*parts, name) for name in sorted(names) if name.endswith((".js", ".mjs", ".css")))


def ignored_by(config: Any, parts: tuple[str, ...]) -> str | None:
    if not config.include_assets_files:
        return "include_assets_files=False"
    if config.assets_ignore and re.search(config.assets_ignore, parts[-1]):
        return f'assets_ignore="{config.assets_ignore}"'
    for pattern in filter(None, config.get("assets_path_ignore") or []):
        if any(re.search(pattern, folder) for folder in parts[:-1]):
            return f'assets_path_ignore=["{pattern}"]'
    return None


def _likely_folders(expected: str) -> list[str]:
    """Where people put an assets folder: beside any of their files, one level up, or where they started the app."""
    parents = {os.path.dirname(path) for path in user_paths()}
    parents |= {os.getcwd(), sys.path[0], os.path.dirname(expected), os.path.dirname(os.path.dirname(expected))}
    found = set()
    for parent in filter(os.path.isdir, parents):
        names = os.listdir(parent) if os.access(parent, os.R_OK) else []
        found |= {os.path.abspath(os.path.join(parent, name)) for name in names if _USUAL_NAMES.fullmatch(name)}
    return sorted(folder for folder in found if any(_files_in(folder)))


class _TemplateUrls(HTMLParser):
    def __init__(self, template: str) -> None:
        super().__init__()
        self.urls: list[str] = []
        self.feed(template)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        url = dict(attrs).get({"script": "src", "link": "href"}.get(tag, ""))
        if url:
            self.urls.append(url)


def _declared_urls(app: Any, template: str) -> Iterator[tuple[str, str]]:
    for setting in ("external_scripts", "external_stylesheets"):
        for entry in app.config.get(setting) or []:
            url = entry.get("src") or entry.get("href") if isinstance(entry, dict) else entry
            if isinstance(url, str) and url:
                yield url, setting
    yield from ((url, "index_string") for url in _TemplateUrls(template).urls)


def _template_of(app: Any) -> str:
    """Filled with its own placeholders, which also works for an app that overrides `interpolate_index`."""
    names = ("metas", "title", "css", "config", "scripts", "app_entry", "favicon", "renderer")
    return str(app.interpolate_index.__wrapped__(**{name: f"{{%{name}%}}" for name in names}))


def describe_assets(app: Any) -> AssetSetup:
    folder, url = app.config.assets_folder, app.get_asset_url("")
    files = list(itertools.islice(_files_in(folder), _LISTED_FILES))
    try:
        template = _template_of(app)
    except Exception:  # the app's own method may need a request
        template = app.index_string
    has_stylesheets = app.config.external_stylesheets or any(parts[-1].endswith(".css") for parts in files)
    # Dash's watcher does not report a new file, so this list grows only at the start or when that file is saved again.
    known = {os.path.normpath(path) for path in getattr(app, "_assets_files", ())}
    return {
        "folder": folder,
        "folderExists": os.path.isdir(folder),
        "url": url,
        "files": [
            {
                "url": url + quote("/".join(parts), safe="/@+,=&$!'()*;:[]", errors="replace"),
                "ignoredBy": ignored_by(app.config, parts),
                "isKnownToDash": os.path.normpath(os.path.join(folder, *parts)) in known,
            }
            for parts in files
        ],
        "hasAllFiles": len(files) < _LISTED_FILES,
        "elsewhere": [] if files else _likely_folders(folder),
        "declared": [{"url": one, "by": by, "place": place_of_text(one)} for one, by in _declared_urls(app, template)],
        "templateLacksCss": bool(has_stylesheets) and "{%css%}" not in template,
    }

"""The versions that a report names."""

from __future__ import annotations

import platform
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib import metadata

from ....analysis.files.places import library_of

_AROUND_DASH = ("flask", "werkzeug", "fastapi", "quart", "plotly", "pandas", "polars", "numpy")


def describe_environment() -> dict[str, str]:
    """It imports nothing of the app's, since it also describes one that could not start."""
    return {
        "Python": f"{platform.python_version()} on {platform.system()} {platform.release()}",
        "Dash": _version_of("dash"),
        "Component libraries": _listed(_component_libraries()),
        "Plugins": _listed(_plugins()),
        "Other libraries": _listed(name for name in _AROUND_DASH if name in sys.modules),
    }


def _version_of(module: str) -> str:
    try:
        return metadata.version(module)
    except (metadata.PackageNotFoundError, ValueError):
        return str(getattr(sys.modules.get(module), "__version__", ""))


def _listed(modules: Iterable[str]) -> str:
    packages = sorted({module.partition(".")[0] for module in modules} - {"dash"})
    return ", ".join(f"{name.replace('_', '-')} {_version_of(name)}".strip() for name in packages)


def _component_libraries() -> Iterator[str]:
    """An app's own subclass of a component is registered too, but brings no script."""
    with suppress(KeyError, AttributeError):
        registered = sys.modules["dash.development.base_component"].ComponentRegistry.registry
        yield from (name for name in list(registered) if hasattr(sys.modules.get(name), "_js_dist"))


def _plugins() -> Iterator[str]:
    """Yields the plugins that Dash has loaded by itself, and the imported libraries that added a Dash hook."""
    for distribution in metadata.distributions():
        entries = (entry.module for entry in distribution.entry_points if entry.group == "dash_hooks")
        yield from (module for module in entries if module in sys.modules)
    with suppress(KeyError, AttributeError, TypeError):
        for hooks in sys.modules["dash"].hooks._ns.values():
            codes = (getattr(hook.func, "__code__", None) for hook in hooks)
            yield from filter(None, (library_of(code.co_filename) for code in codes if code))

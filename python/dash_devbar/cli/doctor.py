"""`dash-devbar doctor` says whether the bar can work in this Python environment, and what to do if it cannot."""

from __future__ import annotations

import importlib
import platform
import sys
from importlib import metadata

from ..patches.patch import Patch
from ..patches.table import PATCHES
from ..server.http.static import is_built
from ..settings import current_settings
from .check.browsers import NO_BROWSER, installed_browser
from .check.options import CannotCheck

_PACKAGES = ("dash-devbar", "dash", "plotly", "flask", "werkzeug")
_OPTIONAL_PACKAGES = ("fastapi", "quart", "uvicorn", "celery", "diskcache", "redis", "playwright", "mcp")
_PIP = "python -m pip install"


def run_doctor() -> int:
    """Prints the report and returns the exit status."""
    _print_section("Versions", _versions())
    dash_problem = _dash_problem()
    results = {} if dash_problem else {patch: patch.probe() for patch in PATCHES if patch.is_needed()}
    misfits = {patch: reason for patch, reason in results.items() if reason}
    patch_lines = [_describe_patch(patch, results) for patch in PATCHES]
    _print_section("Patches", ["Not tested, because they need a working Dash."] if dash_problem else patch_lines)
    _print_section("Browser for `dash-devbar check`", _browser())
    _print_section("Debug log", [_debug_log()])

    problems = [dash_problem] if dash_problem else _setup_problems()
    advice = "Upgrade dash-devbar, or go back to an earlier version of the library that has changed."
    if any(patch.is_essential for patch in misfits):
        problems.append(f"A patch that the whole bar needs does not fit. {advice}")
    if problems:
        _print_section("The bar cannot work here.", problems)
        return 1
    print("The bar can work here.")
    if misfits:
        print(f"The features whose patches do not fit will be off. {advice}")
    if _version("dash") in ("3.0.0", "3.0.1", "3.0.2"):
        print("This version of Dash does not find the bar by itself. Add `import dash_devbar` to your app.")
    return 0


def _print_section(heading: str, lines: list[str]) -> None:
    print(heading, *(f"  {line}" for line in lines), "", sep="\n")


def _version(package: str) -> str | None:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return None


def _versions() -> list[str]:
    python = f"{platform.python_version()} on {platform.system()}, at {sys.executable}"
    shown = [*_PACKAGES, *filter(_version, _OPTIONAL_PACKAGES)]
    return [f"{'Python':<12} {python}", *(f"{name:<12} {_version(name) or 'not installed'}" for name in shown)]


def _dash_problem() -> str | None:
    version = _version("dash")
    if version is None:
        return (
            "Dash is not installed for this Python. Run this command in your app's environment, or install Dash with: "
            f"{_PIP} dash\n  A Flask or FastAPI back end that calls `dash_devbar.attach` does not need Dash."
        )
    if version.startswith(("0.", "1.", "2.")):
        return f"The bar needs Dash 3.0 or later, and this is {version}. Upgrade it with: {_PIP} --upgrade dash"
    try:
        importlib.import_module("dash")
    except Exception as error:
        return (
            f"Dash cannot be imported ({type(error).__name__}: {error}). "
            f"Install it again with: {_PIP} --force-reinstall dash=={version}"
        )
    return None


def _setup_problems() -> list[str]:
    problems = []
    if _version("dash-devbar") is None:
        problems.append(f'Dash cannot find the bar. Install it with: {_PIP} "path/to/dash-devbar"')
    if not is_built():
        problems.append("The bar's scripts are not built. Run `npm run build` in the folder of dash-devbar.")
    if current_settings().enabled is False:
        problems.append("The bar is switched off. Remove the environment variable DASH_DEVBAR or DASH_DEVBAR_ENABLED.")
    return problems


def _describe_patch(patch: Patch, results: dict[Patch, str | None]) -> str:
    if patch not in results:
        return f"{patch.name:<22} not needed with these packages"
    if results[patch]:
        return f"{patch.name:<22} DOES NOT FIT, because {results[patch]}. This feature is off: {patch.feature}."
    return f"{patch.name:<22} fits"


def _browser() -> list[str]:
    try:
        lines = [installed_browser() or NO_BROWSER]
    except CannotCheck as problem:
        lines = [str(problem)]
    if _version("playwright") is None:
        lines.append(f'The check also needs Playwright. Install it with: {_PIP} "path/to/dash-devbar[check]"')
    return lines


def _debug_log() -> str:
    path = current_settings().debug_log
    if path:
        return f"On. The bar records its own failures in {path}"
    return "Off. To record the bar's own failures in a file, set the variable DASH_DEVBAR_DEBUG_LOG to devbar.log"

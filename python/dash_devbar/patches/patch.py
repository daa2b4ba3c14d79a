"""Probes, applies and undoes one patch."""

from __future__ import annotations

import importlib.util
import inspect
import itertools
import pkgutil
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from types import MethodType
from typing import Any, Literal
from weakref import WeakValueDictionary

Status = Literal["not applied", "applied", "not needed", "does not fit"]
Shape = Callable[[Any], bool]
"""Tells whether a library's attribute is what a patch expects."""
Undo = Callable[[], object]

_MISSING = object()


class DoesNotFit(Exception):
    """A patch cannot be applied. The message says how the library differs from what the patch expects."""


@dataclass(eq=False)
class Patch:
    name: str
    change: str
    """A sentence for the manual."""
    feature: str
    """What stops working without this patch."""
    owner: str | Callable[[], Any]
    """What has the hooks, as `module:attribute`. For a patch of instances, it is their class or builds an example."""
    hooks: Mapping[str, Shape]
    """The attributes that the patch replaces or relies on."""
    is_needed: Callable[[], bool] = lambda: True
    """False where the library is not installed, or is too old to have the feature."""
    is_essential: bool = False
    assign: Callable[[Any, str, Any], None] = setattr
    status: Status = field(default="not applied", init=False)

    def probe(self) -> str | None:
        """Says why the patch does not fit the installed library, or returns None. It applies nothing."""
        try:
            self._check(self._find_owner(), self.hooks)
        except Exception as error:
            return _reason(error)
        return None

    def apply(self, on: Any = None, /, **wrappers: Callable[[Any], Any]) -> bool:
        """Replaces each named hook with `wrapper(original)`: all of them, or none if one does not fit.

        `on` is an instance or a dictionary to patch. Without it, the declared owner is patched, and only once.
        """
        if on is None and self.status != "not applied":
            return self.status == "applied"

        def replace() -> None:
            owner = self._find_owner() if on is None else on
            self._check(owner, {name: self.hooks[name] for name in wrappers})
            replacements = {name: wrap(_read(owner, name)) for name, wrap in wrappers.items()}
            for name, replacement in replacements.items():
                if replacement is not _read(owner, name):
                    self._replace(owner, name, replacement)

        return self._attempt(replace)

    def apply_function(self, make_change: Callable[[], Undo]) -> bool:
        """Applies a change that is not the replacement of a hook. `make_change` returns the function that undoes it."""

        def change() -> None:
            self._check(self._find_owner(), self.hooks)
            _kept_changes.append(_remember(self.name, make_change()))

        return self._attempt(change)

    def undo(self) -> None:
        undo_patches(self)

    def _attempt(self, change: Callable[[], None]) -> bool:
        try:
            change()
        except Exception as error:
            self._report(error)
            return False
        self.status = "applied"
        return True

    def _report(self, error: Exception) -> None:
        """Tells the user once. The Logs panel shows the line too, as it shows all of stderr."""
        from ..debug_log import log_failure, suppress_and_log  # An app in production does not load this otherwise.

        with suppress_and_log():
            if not self.is_needed():
                self.status = "not needed"
            elif self.status != "does not fit":
                self.status = "does not fit"
                log_failure(error)
                print(
                    f"dash-devbar: this feature is off: {self.feature}. The patch {self.name} does not fit, because "
                    f"{_reason(error)}. Your app is not affected. For details, run: dash-devbar doctor",
                    file=sys.stderr,
                )

    def _find_owner(self) -> Any:
        return pkgutil.resolve_name(self.owner) if isinstance(self.owner, str) else self.owner()

    def _check(self, owner: Any, hooks: Mapping[str, Shape]) -> None:
        for name, has_shape in hooks.items():
            found = _read(owner, name)
            if isinstance(owner, type) and inspect.isfunction(found):
                found = MethodType(found, owner)  # A shape describes a method without its `self`.
            if found is _MISSING or not has_shape(found):
                label = getattr(owner, "__name__", type(owner).__name__)
                raise DoesNotFit(f"{label}.{name} {'is missing' if found is _MISSING else 'has changed'}")

    def _replace(self, owner: Any, name: str, replacement: Any) -> None:
        original, assign = _read(owner, name), dict.__setitem__ if isinstance(owner, dict) else self.assign
        was_inherited = not isinstance(owner, dict) and name not in vars(owner)

        def restore() -> None:
            if _read(owner, name) is not replacement:
                return  # Other code has replaced it since, and that change must stay.
            if not was_inherited:
                assign(owner, name, original)
            elif isinstance(owner, type):
                delattr(owner, name)
            else:
                del vars(owner)[name]

        # Only the replacement holds the record, so that a patch never keeps an app, a stream or a callback alive.
        vars(replacement)["_dash_devbar_change"] = _remember(self.name, restore)
        assign(owner, name, replacement)


@dataclass(eq=False)
class _Change:
    patch_name: str
    undo: Undo


_changes: WeakValueDictionary[int, _Change] = WeakValueDictionary()
_kept_changes: list[_Change] = []
_change_numbers = itertools.count()


def _remember(patch_name: str, undo: Undo) -> _Change:
    change = _changes[next(_change_numbers)] = _Change(patch_name, undo)
    return change


def undo_patches(*patches: Patch) -> None:
    """Undoes the newest change first, because one patch may have wrapped another."""
    names = {patch.name for patch in patches}
    for number, change in reversed(list(_changes.items())):
        if change.patch_name in names:
            del _changes[number]
            change.undo()
    _kept_changes[:] = [change for change in _kept_changes if change.patch_name not in names]
    for patch in patches:
        patch.status = "not applied"


def _read(owner: Any, name: str) -> Any:
    return owner.get(name, _MISSING) if isinstance(owner, dict) else getattr(owner, name, _MISSING)


def _reason(error: Exception) -> str:
    return str(error) if isinstance(error, DoesNotFit) else f"it raised {type(error).__name__}: {error}"


def takes(count: int) -> Shape:
    """The shape of a function that can be called with this many arguments."""

    def has_shape(function: Any) -> bool:
        try:
            inspect.signature(function, follow_wrapped=False).bind(*range(count))
        except TypeError:
            return False
        except ValueError:  # A compiled function may have no signature.
            pass
        return True

    return has_shape


def is_installed(*modules: str) -> Callable[[], bool]:
    return lambda: all(map(importlib.util.find_spec, modules))


def anything(_: object) -> bool:
    return True

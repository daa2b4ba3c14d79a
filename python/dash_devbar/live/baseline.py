"""What the app's variables were when the import ended. A fresh start would bring them back to that."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterable
from types import ModuleType
from typing import Any

from ..analysis.names import Variable
from ..analysis.statements.modules import Module
from .fingerprints import Fingerprint, fingerprint
from .program.names import ABSENT

_SECONDS_IN_ALL = 3
_SECONDS_FOR_ONE = 1


class Baseline:
    def __init__(self, app: Any) -> None:
        self._app = app
        self._user_modules: set[str] = set()
        self._prints: dict[object, Fingerprint | None] = {}
        self._app_attributes = self._attributes_of_app()
        self._app_stores = {name: self._take(store) for name, store in self._stores_of_app().items()}

    def _attributes_of_app(self) -> set[str]:
        return {*vars(self._app), *vars(self._app.server)}

    def _stores_of_app(self) -> dict[str, Any]:
        """Flask and FastAPI offer these for the app's own values."""
        state = getattr(getattr(self._app.server, "state", None), "_state", {})
        return {"config": dict(getattr(self._app.server, "config", {})), "state": dict(state)}

    def changed_parts_of_app(self) -> set[str]:
        """The names of the new attributes and the changed stores of the app and its server."""
        stores = {name for name, store in self._stores_of_app().items() if self._take(store) != self._app_stores[name]}
        return stores | (self._attributes_of_app() - self._app_attributes)

    def note_modules(self, modules: Iterable[Module]) -> None:
        modules = list(modules)
        self._user_modules.update(module.name for module in modules)
        values = {
            Variable(one.name, name): value for one in modules for name, value in list((one.variables or {}).items())
        }
        self.note({key: value for key, value in values.items() if not _is_furniture(key.name, value)})

    def note(self, values: dict[Any, Any]) -> None:
        """The keys are variables, or anything else that names a value."""
        deadline = time.monotonic() + _SECONDS_IN_ALL
        by_identity: dict[int, Fingerprint | None] = {}
        for key, value in sorted(values.items(), key=lambda item: _is_table(item[1])):
            if value is ABSENT:
                self._prints.pop(key, None)
                continue
            if id(value) not in by_identity:
                by_identity[id(value)] = self._take(value, deadline)
            self._prints[key] = by_identity[id(value)]

    def _take(self, value: Any, deadline: float = sys.float_info.max) -> Fingerprint | None:
        deadline = min(deadline, time.monotonic() + _SECONDS_FOR_ONE)
        return fingerprint(value, self._app, self._user_modules, deadline)

    def holds_code(self, key: object) -> bool:
        known = self._prints.get(key)
        return known is not None and known.holds_code

    def is_plain(self, key: object) -> bool:
        known = self._prints.get(key)
        return key not in self._prints or (known is not None and known.is_plain)

    def is_known(self, key: object) -> bool:
        return self._prints.get(key) is not None

    def has_changed(self, key: object, value: Any) -> bool:
        """True also where it cannot be told."""
        if key not in self._prints:
            return value is not ABSENT and not _is_furniture(getattr(key, "name", ""), value)
        before = self._prints[key]
        return before is None or value is ABSENT or self._take(value) != before


def _is_furniture(name: str, value: Any) -> bool:
    return issubclass(type(value), ModuleType) or (name.startswith("__") and name.endswith("__"))


def _is_table(value: Any) -> bool:
    """These go last, so that a huge one leaves time for the rest."""
    return str(type(value).__module__).partition(".")[0] in ("pandas", "numpy", "polars", "xarray")

"""Builds the overlay when pip installs from a clone or a git URL, so that the wheel holds it."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class OverlayHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if version == "editable":
            return  # `npm start` and `npm test` build the overlay themselves
        node = shutil.which("node")
        if node and (root / "src").is_dir():
            subprocess.run([node, "scripts/build.mjs", "dash"], cwd=root, check=True)
        if not (root / "python/dash_devbar/static/agent.js").is_file():
            raise RuntimeError(
                "Building dash-devbar from source needs Node.js 20.19 or later. "
                "Install it, or install a wheel, which needs no Node."
            )

"""Rewrites the tables of docs/reference/what-the-bar-changes.md from the patches that the package declares."""

from pathlib import Path

from dash_devbar.patches.table import PATCHES_BY_HEADING

PAGE = Path(__file__).parents[1] / "docs" / "reference" / "what-the-bar-changes.md"
MARKER = "<!-- `python scripts/patches_page.py` writes the rest of this page from python/dash_devbar/patches/. -->"


def current_page() -> str:
    lines = [PAGE.read_text("utf-8").partition(MARKER)[0] + MARKER]
    for heading, patches in PATCHES_BY_HEADING.items():
        lines += ["", f"### {heading}", "", "| Patch | What it changes | Needed for |", "| --- | --- | --- |"]
        lines += [f"| `{patch.name}` | {patch.change} | {patch.feature} |" for patch in patches]
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    PAGE.write_bytes(current_page().encode())

import ast
import gc
import json
import runpy
import subprocess
import sys
import types
import weakref
from pathlib import Path

import dash_devbar
import pytest
from dash_devbar.patches.patch import Patch, takes
from dash_devbar.patches.table import PATCHES

PACKAGE = Path(dash_devbar.__file__).parent


def doubling(function):
    return lambda *args: 2 * function(*args)


def example(owner, **options):
    return Patch("example", "Doubles.", "doubling", lambda: owner, {"one": takes(0), "two": takes(0)}, **options)


def test_every_patch_can_be_applied_and_undone(tmp_path):
    script = Path(__file__).with_name("apply_and_undo_patches.py")
    subprocess.run([sys.executable, str(script)], cwd=tmp_path, check=True, timeout=120)
    report = json.loads((tmp_path / "report.json").read_text())
    assert report["not applied"] == []
    assert len(report["changed"]) >= len(PATCHES) and report["read recorded"]
    assert report["after undo"] == {"statuses": ["not applied"], "changed": [], "read recorded": False}


def test_a_patch_is_applied_once_and_its_undo_keeps_a_later_change_by_other_code():
    library = types.SimpleNamespace(one=lambda: 1, two=lambda: 2)
    patch = example(library)
    assert patch.apply(one=doubling, two=doubling) and patch.apply(one=doubling, two=doubling)
    assert (library.one(), library.two(), patch.status) == (2, 4, "applied")
    library.two = doubling(library.two)
    patch.undo()
    assert (library.one(), library.two(), patch.status) == (1, 8, "not applied")


@pytest.mark.parametrize("two, reason", [({}, "two is missing"), ({"two": lambda extra: 2}, "two has changed")])
def test_a_patch_that_does_not_fit_changes_nothing_and_says_so_once(capsys, two, reason):
    library = types.SimpleNamespace(one=lambda: 1, **two)
    patch = example(library)
    assert reason in patch.probe()
    assert not patch.apply(library, one=doubling, two=doubling)
    assert not patch.apply(library, one=doubling, two=doubling)
    assert (library.one(), patch.status) == (1, "does not fit")
    [line] = capsys.readouterr().err.splitlines()
    assert "this feature is off: doubling" in line and reason in line


def test_a_hook_that_an_older_library_never_had_is_not_reported(capsys):
    patch = example(types.SimpleNamespace(), is_needed=lambda: False)
    assert not patch.apply(one=doubling)
    assert (patch.status, capsys.readouterr().err) == ("not needed", "")


def test_a_patch_does_not_keep_an_instance_alive():
    class App:
        def one(app):
            return 1

    app, patch = App(), example(App)
    assert patch.apply(app, one=doubling) and patch.apply(one=doubling)
    reference = weakref.ref(app)
    del app
    gc.collect()
    assert reference() is None


def test_an_app_answers_when_the_private_hooks_of_dash_have_changed(tmp_path):
    source = """
import dash
from dash import _callback
insert = _callback.insert_callback
_callback.insert_callback = lambda renamed, *args, **kwargs: insert(renamed, *args, **kwargs)
app = dash.Dash("app")
app.layout = dash.html.Div()
app.enable_dev_tools(debug=True, dev_tools_hot_reload=False, dev_tools_disable_version_check=True)
assert "agent.js" in app.server.test_client().get("/").text
from dash_devbar.recording.journal.shared import process_journal
process_journal().flush()
assert "callback-declarations does not fit" in str(list(process_journal().read(0)))
"""
    ended = subprocess.run([sys.executable, "-c", source], cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert ended.returncode == 0, ended.stderr
    assert "this feature is off: the warning about callbacks that are declared too late" in ended.stderr


def test_the_manual_lists_the_current_patches():
    script = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "patches_page.py"))
    assert script["PAGE"].read_text("utf-8") == script["current_page"](), "Run: python scripts/patches_page.py"
    assert len({patch.name for patch in PATCHES}) == len(PATCHES)


ALLOWED_ASSIGNMENTS = {
    # The check starts a script as Python would, and the bar removes its own traces from the import path.
    *("sys.argv", "sys.path", "sys.modules", "os.environ"),
    # Live edits change the user's own app, as the saved code would.
    *("_layout", "_layout_is_function", "validation_layout", "setattr(self._app, name, value)"),
    # These are set on objects that the bar has created itself.
    *(
        "daemon",
        "restype",
        "row_factory",
        "timeout",
        "_str",
        "is_logging",
        "is_handling",
        "setattr(wrapper, WATCHED, run)",
    ),
}


def declared_attributes(trees):
    """The attributes of the package's own classes, and the fields of syntax trees."""
    names = {field for kind in vars(ast).values() for field in getattr(kind, "_fields", ())}
    for node in (node for tree in trees for node in ast.walk(tree)):
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and ast.unparse(node.value) == "self":
            names.add(node.attr)
        for line in node.body if isinstance(node, ast.ClassDef) else ():
            names.update(map(ast.unparse, [line.target] if hasattr(line, "target") else getattr(line, "targets", ())))
    return names


def library_assignments(tree, own_attributes):
    """Finds assignments to anything imported from a library, and to attributes that none of our classes has."""
    nodes = list(ast.walk(tree))
    imports = [n for n in nodes if isinstance(n, ast.Import) or (isinstance(n, ast.ImportFrom) and not n.level)]
    libraries = {(alias.asname or alias.name).partition(".")[0] for node in imports for alias in node.names}
    for node in nodes:
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("setattr", "delattr", "sys.addaudithook"):
            yield ast.unparse(node)
        elif isinstance(node, (ast.Attribute, ast.Subscript)) and not isinstance(node.ctx, ast.Load):
            root = node
            while isinstance(root, (ast.Attribute, ast.Subscript)):
                root = root.value
            if ast.unparse(root) in libraries:
                yield ast.unparse(node.value if isinstance(node, ast.Subscript) else node)
            elif isinstance(node, ast.Attribute) and node.attr not in own_attributes and node.attr[:2] != "__":
                yield node.attr


@pytest.mark.parametrize(
    "source",
    [
        "import logging\nlogging.Logger.name = 1",
        "from werkzeug import _reloader as r\nr.reloader_loops['stat'] = 1",
        "import sys\nsys.modules['dash'].Dash.run = 1",
        "def attach(app): app.server.wsgi_app = 1",
        "def attach(app): setattr(app, 'run', 1)",
    ],
)
def test_the_search_for_stray_patches_finds(source):
    assert set(library_assignments(ast.parse(source), {"name"})) - ALLOWED_ASSIGNMENTS


def test_only_the_patches_package_assigns_to_a_library():
    trees = {file: ast.parse(file.read_bytes()) for file in PACKAGE.rglob("*.py") if file.parent.name != "patches"}
    own = declared_attributes(trees.values())
    found = [(file.name, name) for file, tree in trees.items() for name in library_assignments(tree, own)]
    assert [one for one in found if one[1] not in ALLOWED_ASSIGNMENTS] == [], "Declare a patch in patches/."

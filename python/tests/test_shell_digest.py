from dash import Dash
from dash_devbar.hosts.dash.attaching import shell


def test_a_new_build_of_the_bar_changes_the_digest_so_that_open_pages_reload(monkeypatch):
    app = Dash(__name__)
    before = shell.shell_digest(app, {})
    assert shell.shell_digest(app, {}) == before
    monkeypatch.setattr(shell, "static_path", lambda: "static/another-build/")
    assert shell.shell_digest(app, {}) != before

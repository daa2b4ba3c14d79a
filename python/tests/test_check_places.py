"""Where the check finds its browser, and where the MCP tool starts an app."""

import sys

import pytest
from dash_devbar.cli.agents.working_folder import locate
from dash_devbar.cli.check.browsers import installed_browser
from dash_devbar.recording.journal.running_apps import RunningApp


def write(file, text=""):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text)
    return str(file)


@pytest.mark.skipif(sys.platform != "linux", reason="a browser in its usual place would come first")
def test_the_newest_headless_shell_of_playwright_is_found(tmp_path, monkeypatch):
    for name in ("CHROMIUM_PATH", "PATH", "PLAYWRIGHT_BROWSERS_PATH"):
        monkeypatch.setenv(name, "")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    for program in ("999/chrome-linux/headless_shell", "1200/chrome-headless-shell-linux64/chrome-headless-shell"):
        file = write(tmp_path / f"ms-playwright/chromium_headless_shell-{program}")
        assert installed_browser() == file


@pytest.mark.parametrize("home", ["shop", "."])
def test_an_app_starts_where_its_data_is(tmp_path, monkeypatch, home):
    monkeypatch.chdir(tmp_path)
    file = write(tmp_path / "shop/app.py", "open('data/sales.csv')")
    write(tmp_path / home / "data/sales.csv")
    for target, given in (("shop/app.py", file), ("shop", file), (f"{file}:app", f"{file}:app")):
        assert locate(target, []) == (given, str(tmp_path / home))
    assert locate("shop.app:app", []) == ("shop.app:app", str(tmp_path))


def test_a_running_app_tells_its_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    file = write(tmp_path / "project/shop/main.py")
    running = [RunningApp("http://127.0.0.1:8050/", "", "main.py", str(tmp_path / "project"))]
    assert locate("shop/main.py", running) == (file, str(tmp_path / "project"))

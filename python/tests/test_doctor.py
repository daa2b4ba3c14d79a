import sys

import dash
import pytest
from dash_devbar.cli import doctor
from dash_devbar.cli.main import main
from dash_devbar.patches.patch import undo_patches
from dash_devbar.patches.table import PATCHES


@pytest.fixture
def run(monkeypatch, capsys):
    """Runs the command as if the packages had the given versions. None means that one is not installed."""
    undo_patches(*PATCHES)
    installed = doctor._version
    monkeypatch.setattr(doctor, "is_built", lambda: True)
    monkeypatch.setenv("CHROMIUM_PATH", sys.executable)

    def run(**versions):
        monkeypatch.setattr(doctor, "_version", lambda name: versions.get(name, installed(name)))
        return main(["doctor"]), capsys.readouterr().out

    return run


def test_it_prints_the_versions_the_patches_and_the_browser(run):
    status, text = run()
    assert status == 0 and "DOES NOT FIT" not in text
    for expected in (dash.__version__, f"check`\n  {sys.executable}", "DASH_DEVBAR_DEBUG_LOG", "The bar can work"):
        assert expected in text
    assert all(patch.name in text for patch in PATCHES)


@pytest.mark.parametrize("version, advice", [(None, "pip install dash"), ("2.18.2", "pip install --upgrade dash")])
def test_without_a_suitable_dash_it_fails_and_says_what_to_install(run, version, advice):
    status, text = run(dash=version)
    assert status == 1 and advice in text


def test_the_bar_works_without_what_the_check_needs(run, monkeypatch):
    monkeypatch.setenv("CHROMIUM_PATH", "no-such-browser")
    status, text = run(playwright=None)
    assert status == 0 and "dash-devbar[check]" in text and "no-such-browser" in text


def test_only_an_essential_patch_that_does_not_fit_makes_it_fail(run, monkeypatch):
    monkeypatch.delattr(dash._callback, "_invoke_callback")
    status, text = run()
    assert status == 0 and "_invoke_callback is missing. This feature is off: the timing" in text
    monkeypatch.delattr(dash.Dash, "interpolate_index")
    assert run()[0] == 1


def test_it_fails_while_the_bar_is_switched_off(run, monkeypatch):
    monkeypatch.setenv("DASH_DEVBAR", "0")
    status, text = run()
    assert status == 1 and "switched off" in text

import sys

import pytest
from dash_devbar.console.frames import KEPT_FRAMES, KeptFrames
from dash_devbar.console.routes import Console
from dash_devbar.http.messages import Request
from dash_devbar.settings import SESSION_VARIABLE


@pytest.mark.parametrize(
    ("listening_on", "host", "is_forced_on", "status"),
    [
        ("127.0.0.1", "localhost:8050", False, 200),
        ("0.0.0.0", "localhost:8050", False, 403),
        ("", "localhost:8050", False, 403),
        ("127.0.0.1", "dev.test", False, 403),
        ("0.0.0.0", "dev.test", True, 200),
    ],
)
def test_beyond_loopback_it_is_off_unless_set_on(monkeypatch, tmp_path, listening_on, host, is_forced_on, status):
    monkeypatch.setenv(SESSION_VARIABLE, str(tmp_path))
    headers = {"host": host, "content-type": "application/json"}
    request = Request("POST", "http", "/", "", headers, body=b"{}", listening_on=listening_on)
    assert Console(KeptFrames(), is_forced_on, "c", "/").routes["POST", "console/open"](request).status == status


def test_only_the_newest_frames_and_those_in_use_are_kept():
    frames = KeptFrames()
    in_use, forgotten = frames.keep(sys._getframe(), "a"), frames.keep(sys._getframe(), "b")
    for kind in range(KEPT_FRAMES):
        frames.variables_of(in_use)
        frames.keep(sys._getframe(), kind)
    assert frames.variables_of(forgotten) is None
    assert frames.variables_of(in_use)["frames"] is frames


def test_a_repeat_lets_go_of_its_predecessor_unless_that_is_in_use():
    frames = KeptFrames()

    def fail(number):
        return frames.keep(sys._getframe(), "same")

    first, second = fail(1), fail(2)
    assert first == second
    assert frames.variables_of(first)["number"] == 2
    assert fail(3) != first
    assert frames.variables_of(first)["number"] == 2

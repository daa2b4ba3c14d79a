import io
import sys
import threading
import weakref

import pytest
from dash_devbar.recording.faults import kept_frames as frames_module
from dash_devbar.recording.faults.kept_frames import KEPT_ERRORS, KeptFrames
from dash_devbar.server.access.access import Access
from dash_devbar.server.console.command import Command
from dash_devbar.server.console.routes import Console
from dash_devbar.server.http.messages import Request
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
    request = Request("POST", "http", "/", "", headers, body=b"{}", listening_on=listening_on, peer="127.0.0.1")
    answer = Console(KeptFrames(), is_forced_on, Access("app", lambda: "/")).routes["POST console/open"](request)
    assert (200 if answer == {"unlocked": False} else answer.status) == status


@pytest.mark.parametrize("source", ["exit()", "quit(1)", "(lambda: exit())()", "import sys; sys.exit()"])
def test_exit_leaves_the_server_and_its_stdin_alone(monkeypatch, source):
    monkeypatch.setattr(sys, "stdin", io.StringIO())
    assert "does not stop the app" in Command(source, {}).progress(30)["output"]
    assert not sys.stdin.closed


class Table:
    pass


def fail(frames, name="a", **variables):
    """Gives a weak reference to a local of a frame that has ended."""
    table = Table()
    frames.offer({name: sys._getframe()})
    return weakref.ref(table)


def test_nothing_is_kept_before_the_console_is_used():
    frames = KeptFrames()
    assert fail(frames)() is None
    assert frames.open("a") is None
    assert fail(frames)() is not None


def test_only_the_newest_errors_are_kept():
    frames = KeptFrames()
    frames.open("")
    tables = [fail(frames, str(number)) for number in range(KEPT_ERRORS + 2)]
    assert [table() is not None for table in tables] == [False, False] + [True] * KEPT_ERRORS


def test_a_repeat_lets_go_of_its_predecessor_but_leaves_an_open_console_alone():
    frames = KeptFrames()
    frames.open("")
    first, second = fail(frames), fail(frames)
    assert first() is None
    console = frames.open("a")
    third = fail(frames)
    assert frames.variables_of(console)["table"] is second()
    assert frames.variables_of(frames.open("a"))["table"] is third()


def test_releasing_frees_all_and_keeps_no_more():
    frames = KeptFrames()
    frames.open("")
    table = fail(frames)
    console = frames.open("a")
    exec("def typed(): pass", frames.variables_of(console))
    frames.release()
    assert (table(), frames.variables_of(console), fail(frames)()) == (None, None, None)


def test_frames_go_by_themselves(monkeypatch):
    frames, freed = KeptFrames(), threading.Event()
    frames.open("")
    weakref.finalize(fail(frames)(), freed.set)
    monkeypatch.setattr(frames_module, "KEPT_SECONDS", 0.01)
    frames.open("a")
    assert freed.wait(30)

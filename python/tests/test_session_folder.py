"""An app's folder goes when the app does. The Windows row runs these too."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from dash_devbar.settings import SESSION_VARIABLE

APP = """
import sys, threading
from dash_devbar.recording.journal.folder import session_folder
from dash_devbar.recording.journal.shared import process_journal
journal = process_journal()
journal.head()
def keep_reading():
    while True:
        journal.read(0)
threading.Thread(target=keep_reading, daemon=True).start()
print(session_folder(), flush=True)
sys.stdin.read()
journal.write({"type": "log", "text": "last words"})
"""


@pytest.fixture
def start_app(tmp_path):
    env = {**os.environ, "TMPDIR": str(tmp_path), SESSION_VARIABLE: ""}
    started = []

    def start(more=""):
        pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        started.append(subprocess.Popen([sys.executable, "-c", APP + more], env=env, text=True, **pipes))
        folder = Path(started[-1].stdout.readline().strip())
        assert (folder / "journal.sqlite").exists()
        return started[-1], folder

    yield start
    for app in started:
        app.kill()
        app.wait()


def test_it_goes_at_a_normal_end_while_the_log_is_being_read(start_app):
    app, folder = start_app()
    assert app.communicate() == ("", "")
    assert app.returncode == 0
    assert not folder.exists()


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows keeps a file that is open")
def test_its_removal_waits_for_a_file_that_is_still_open(start_app):
    app, folder = start_app("""
import time
held = open(session_folder() / "held", "w")
time.sleep = lambda _: threading.current_thread() is threading.main_thread() and held.close()
""")
    app.communicate()
    assert not folder.exists()


def test_the_next_app_removes_that_of_a_killed_one_and_no_other(start_app):
    living, kept = start_app()
    (kept / "console-key").touch()
    killed, left = start_app()
    killed.kill()
    killed.wait()
    strangers = [kept.with_name(name) for name in ("notes", f"{10**30}-large")]
    for stranger in strangers:
        stranger.mkdir()
    assert left.exists()

    start_app()
    assert not left.exists()
    assert all(path.exists() for path in (kept / "console-key", *strangers))
    assert living.poll() is None

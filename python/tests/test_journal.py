import ctypes
import json
import os

import pytest
from dash_devbar.recording.journal import journal as journal_module
from dash_devbar.recording.journal import sqlite
from dash_devbar.recording.journal.journal import Journal
from dash_devbar.server.http.log_stream import stream_log
from dash_devbar.server.http.messages import Request


def streamed(journal, query=""):
    body = stream_log(journal, Request("GET", "http", "/", query, {})).body
    return [json.loads(line) for line in b"".join(body).splitlines()]


def test_a_second_process_shares_the_identity_and_the_numbering(journal, tmp_path):
    other = Journal(sqlite.SqliteStorage(tmp_path / "journal.sqlite"))
    for writer, text in [(journal, "a"), (other, "b"), (journal, "c")]:
        writer.write({"type": "log", "text": text})
        writer.flush()
    assert other.identity == journal.identity
    resumed = streamed(other, f"journal={journal.identity.journal}&after=1")
    assert [(event["seq"], event["text"]) for event in resumed[1:]] == [(2, "b"), (3, "c")]


def test_what_retention_forgot_is_counted(journal, monkeypatch):
    monkeypatch.setattr(sqlite, "RETAINED_EVENTS", 3)
    for number in range(10):
        journal.write({"type": "log", "text": str(number)})
    _, dropped, *kept = streamed(journal)
    assert (dropped["type"], dropped["count"]) == ("dropped", 7)
    assert [event["text"] for event in kept] == ["7", "8", "9"]


def test_a_failing_storage_is_reported_and_loses_only_what_overflows(tmp_path, monkeypatch):
    monkeypatch.setattr(journal_module, "QUEUED_EVENTS", 2)
    path = tmp_path / "journal.sqlite"
    path.mkdir()
    journal = Journal(sqlite.SqliteStorage(path))
    with journal._lock:
        for text in "abcde":
            journal.write({"type": "log", "text": text})
    assert "cannot keep its log" in streamed(journal)[0]["problem"]
    path.rmdir()
    hello, *events = streamed(journal)
    assert "problem" not in hello
    assert [event.get("text") or event["count"] for event in events] == ["d", "e", 3]


def test_what_is_written_while_a_store_fails_outlasts_the_older_batch(tmp_path, monkeypatch):
    monkeypatch.setattr(journal_module, "QUEUED_EVENTS", 3)
    storage = sqlite.SqliteStorage(tmp_path / "journal.sqlite")
    journal = Journal(storage)

    def fail_slowly(events):
        for text in "de":
            journal.write({"type": "log", "text": text})
        raise OSError("the disk is full")

    with journal._lock, monkeypatch.context() as patch:
        patch.setattr(storage, "append", fail_slowly)
        for text in "abc":
            journal.write({"type": "log", "text": text})
        journal.flush()
    _, *events = streamed(journal)
    assert [event.get("text") or event["count"] for event in events] == ["c", "d", "e", 2]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_does_not_repeat_what_its_parent_queued(journal, events):
    journal.write({"type": "log", "text": "parent"})
    child = os.fork()
    if child == 0:
        journal.write({"type": "log", "text": "child"})
        journal.flush()
        os._exit(0)
    os.waitpid(child, 0)
    assert sorted(event["text"] for event in events()) == ["child", "parent"]


def test_the_writer_comes_back_after_a_test_runner_has_ended_it(journal):
    def write_and_wait(text):
        journal.write({"type": "log", "text": text})
        for _ in range(300):
            if any(text in event for _, event in journal.read(0)):
                return True
            journal.wait(0.1)
        return False

    assert write_and_wait("first app")
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_long(journal._writer.ident), ctypes.py_object(SystemExit))
    assert write_and_wait("second app")
    assert write_and_wait("third app")

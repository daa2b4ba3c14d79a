import logging
import re
from pathlib import Path

import dash_devbar
import pytest
from dash_devbar import debug_log
from dash_devbar.debug_log import log_failure, suppress_and_log


@pytest.fixture
def log(tmp_path, monkeypatch):
    monkeypatch.setenv("DASH_DEVBAR_DEBUG_LOG", str(tmp_path / "devbar.log"))
    debug_log._repeats.clear()
    return tmp_path / "devbar.log"


def fail(error, **options):
    with suppress_and_log(**options):
        raise error


def test_a_failure_goes_to_the_file_and_nowhere_else(log, capfd, caplog):
    caplog.set_level(logging.DEBUG)
    fail(KeyError("postgres://ada:hunter2secret@db/shop"))
    assert "in fail" in log.read_text() and "KeyError" in log.read_text()
    assert "hunter2secret" not in log.read_text()
    assert capfd.readouterr() == ("", "") and not caplog.records


def test_an_expected_error_is_not_logged_and_an_interrupt_is_not_suppressed(log):
    fail(FileNotFoundError(), expected=OSError)
    with pytest.raises(KeyboardInterrupt):
        fail(KeyboardInterrupt())
    assert not log.exists()


def test_repeats_and_the_size_of_the_file_are_bounded(log):
    for _ in range(50):
        fail(ValueError("again"))
    assert log.read_text().count("ValueError: again") == 3
    log.write_text("x" * 999_990)
    for number in range(5):
        log_failure(ValueError(f"{number} " * 100_000))
    assert log.stat().st_size < 1_020_000
    assert log.read_text().count("This log is full") == 1


def test_a_failure_while_logging_neither_recurses_nor_raises(log, monkeypatch):
    class Awkward(Exception):
        def __str__(self):
            fail(OSError("inner"))
            return "outer"

    fail(Awkward())
    assert "outer" in log.read_text() and "inner" not in log.read_text()
    monkeypatch.setenv("DASH_DEVBAR_DEBUG_LOG", str(log / "no folder" / "devbar.log"))
    fail(TypeError())


def test_no_other_module_suppresses_every_exception_in_silence():
    files = Path(dash_devbar.__file__).parent.rglob("*.py")
    silent = re.compile(r"suppress\((Base)?Exception\)|except Exception:.*\n\s+pass\b")
    assert {file.name for file in files if silent.search(file.read_text("utf-8"))} == {
        "debug_log.py",
        "sitecustomize.py",
    }

import builtins
import runpy
import sys

import pytest
from dash_devbar.recording.faults.trace import describe_exception


def trace_of(function):
    with pytest.raises(BaseException) as caught:
        function()
    return describe_exception(caught.value)


def failing_line(frame):
    return frame["source"]["lines"][frame["line"] - frame["source"]["start"]]


@pytest.mark.parametrize(
    ("header", "encoding", "newline"),
    [("#", "utf-8", "\n"), ("#", "utf-8-sig", "\r\n"), ("# coding: cp1252", "cp1252", "\r\n")],
)
def test_the_failing_line_is_right_in_any_encoding(tmp_path, header, encoding, newline):
    file = tmp_path / "größe.py"
    file.write_bytes(newline.join([header, "\f", 'size = "é€" + str(1 / 0)', ""]).encode(encoding))
    frame = trace_of(lambda: runpy.run_path(str(file)))["frames"][0]
    assert (frame["file"], frame["line"], failing_line(frame)) == ("größe.py", 3, 'size = "é€" + str(1 / 0)')
    if sys.version_info >= (3, 11):
        assert failing_line(frame)[frame["column"] - 1 : frame["endColumn"] - 1] == "1 / 0"


def test_a_chain_that_loops_ends():
    first, second = ValueError("first"), KeyError("second")
    first.__cause__, second.__context__ = second, first
    trace = describe_exception(first)
    assert (trace["causeKind"], trace["cause"]["type"]) == ("cause", "KeyError")
    assert "cause" not in trace["cause"]


def test_endless_recursion_keeps_both_ends():
    def recurse():
        recurse()

    trace = trace_of(recurse)
    assert len(trace["frames"]) == 200
    assert trace["omittedFrames"] > 500
    assert trace["frames"][-1]["function"] == "trace_of"


def test_a_broken_str_still_gives_the_type():
    class Mute(Exception):
        def __str__(self):
            raise RuntimeError

    trace = describe_exception(Mute())
    assert (trace["type"], trace["message"]) == ("Mute", "(the exception's own __str__ failed)")


@pytest.mark.skipif(sys.version_info < (3, 11), reason="groups and notes came with Python 3.11")
def test_groups_and_notes_are_kept_and_bounded():
    error = builtins.ExceptionGroup("batch", [ValueError(number) for number in range(30)])
    error.add_note("while importing March")
    trace = describe_exception(error)
    assert (trace["notes"], len(trace["group"]), trace["omittedErrors"]) == (["while importing March"], 19, 11)

import codecs
import io
import sys
import tracemalloc

import pytest
from dash_devbar.recording.output.lines import hide_debugger_secrets, write_lines
from dash_devbar.recording.output.streams import StreamCopy
from hypothesis import given
from hypothesis import strategies as st


class Lines(list):
    def write(self, event):
        self.append(event["text"])


def captured(*pieces):
    copy, terminal = StreamCopy("stdout", "info"), io.TextIOWrapper(io.BytesIO(), "utf-8", newline="")
    copy.journal = Lines()
    copy.hook(terminal)
    terminal.writelines(pieces)
    terminal.flush()
    copy.finish_line()
    assert terminal.buffer.getvalue().decode() == "".join(pieces)
    return copy.journal


@given(st.lists(st.text(alphabet="ab é\n\r")))
def test_lines_do_not_depend_on_how_the_writes_were_cut(pieces):
    assert captured(*pieces) == captured("".join(pieces))


def test_a_progress_bar_keeps_its_last_drawing_and_crlf_is_one_break():
    assert captured("10%\r", "50%\r100%\n", "done\r\n", "tail") == ["100%", "done", "tail"]


def test_a_long_line_is_cut_with_a_mark():
    assert captured("x" * 10_500 + "\n") == ["x" * 10_000 + " … (500 more characters)"]


@pytest.mark.parametrize(
    "line",
    [
        " * Debugger PIN: 123-456-789",
        " * Debugger pin code: 123-456-789",
        "GET /console?__debugger__=yes&cmd=pinauth&pin=123-456-789&s=456secret HTTP/1.1",
    ],
)
def test_the_debugger_pin_is_hidden(line):
    assert "456" not in hide_debugger_secrets(line)


@pytest.mark.parametrize("text", ["x" * 30_000_000, "a line\n" * 4_000_000], ids=["one line", "many lines"])
def test_a_huge_message_is_cut_before_it_is_copied(text):
    lines = Lines()
    tracemalloc.start()
    write_lines(lines, text, "info", "stdout")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert lines[-1].endswith("more characters)")
    assert peak < len(text) / 2


class Forwarder:
    def __init__(self, stream):
        self.stream = stream

    def write(self, text):
        return self.stream.write(text)

    def __getattr__(self, name):
        return getattr(self.stream, name)


class SlimForwarder:
    __slots__ = ("write",)

    def __init__(self, stream):
        self.write = stream.write


REPLACEMENTS = {
    "the same": lambda stream: stream,
    "rewrapped": lambda stream: io.TextIOWrapper(stream.buffer, "utf-8", line_buffering=True),
    "detached": lambda stream: io.TextIOWrapper(stream.detach(), "cp1252"),
    "a codec": lambda stream: codecs.getwriter("utf-8")(stream.buffer),
    "a forwarder": Forwarder,
    "without attributes": SlimForwarder,
}


@pytest.mark.parametrize("replace", REPLACEMENTS.values(), ids=REPLACEMENTS)
def test_each_print_is_copied_once_when_the_app_replaces_stdout(monkeypatch, replace):
    copy, first = StreamCopy("stdout", "info"), io.TextIOWrapper(io.BytesIO(), "utf-8")
    copy.journal = Lines()
    monkeypatch.setattr(sys, "stdout", first)
    copy.follow()
    assert sys.stdout is first
    print("before")
    sys.stdout = replace(first)
    print("at import é")
    copy.follow()
    print("in a request é")
    getattr(sys.stdout, "flush", first.flush)()
    assert copy.journal == ["before", "at import é", "in a request é"]

import io

import pytest
from dash_devbar.capture.lines import hide_debugger_secrets
from dash_devbar.capture.output import Tee
from hypothesis import given
from hypothesis import strategies as st


class Lines(list):
    def write(self, kind, text, **fields):
        self.append(text)


def captured(*pieces):
    lines, terminal = Lines(), io.StringIO(newline="")
    tee = Tee(terminal, lines, "stdout", "info")
    tee.writelines(pieces)
    tee.finish_line()
    assert terminal.getvalue() == "".join(pieces)
    return lines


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

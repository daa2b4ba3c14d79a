import threading
import time
from unittest import mock

from dash_devbar.recording.timing import sampler
from dash_devbar.recording.timing.memory import resident_bytes
from dash_devbar.recording.timing.profiles import unused_arguments


def wait_until(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_it_sleeps_once_no_call_is_running_and_wakes_for_the_next():
    for _ in range(2):
        recording = sampler.Recording(None)
        wait_until(lambda: recording.seconds)  # noqa: B023
        recording.stop()
        wait_until(lambda: not sampler._is_awake)
        with mock.patch("sys._current_frames") as look:
            time.sleep(0.1)
        assert not look.called
    assert [thread.name for thread in threading.enumerate()].count("dash-devbar sampler") == 1


def test_memory_follows_what_is_held():
    before = resident_bytes()
    held = b"x" * 50_000_000
    assert 0.9 < (resident_bytes() - before) / len(held) < 1.2


def test_an_argument_counts_as_used_wherever_it_is_read():
    def callback(plain, in_closure, unused):
        return plain, lambda: in_closure

    assert unused_arguments(callback) == [2]

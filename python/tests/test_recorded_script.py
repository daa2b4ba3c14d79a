"""A script that the reloader starts through the bar sees what it sees under `python script.py`."""

import subprocess
import sys

import pytest
from dash_devbar.live.restart.recorded_script import through_runner

SCRIPT = '''"""Its docstring."""
import sys
print(sorted(globals()), __doc__, __name__, __file__, __spec__, sys.argv, sys.path[0])
print(vars(sys.modules["__main__"]) is globals())
'''


@pytest.mark.parametrize("ending", ["sys.exit(3)", "value = {}['key']", "def broken(:"])
def test_it_sees_and_ends_the_same(tmp_path, monkeypatch, ending):
    (tmp_path / "app.py").write_text(SCRIPT + ending)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", ["app.py", "--port", "1"])
    plain = [sys.executable, "-u", *sys.argv]
    recorded = through_runner(plain)
    assert recorded != plain

    def outcome(command):
        ended = subprocess.run(command, capture_output=True, text=True)
        # Before Python 3.11, a traceback keeps the runner's own frame.
        return ended.returncode, ended.stdout, ended.stderr.splitlines()[-3 if sys.version_info < (3, 11) else 0 :]

    assert outcome(recorded) == outcome(plain)


@pytest.mark.parametrize("command", [["-m", "app"], ["-m", "pdb", "app.py"], ["launcher.py", "app.py"]])
def test_other_commands_stay_as_they_are(tmp_path, monkeypatch, command):
    for name in ("app.py", "launcher.py"):
        (tmp_path / name).touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", ["app.py"])
    assert through_runner(["python", *command]) == ["python", *command]

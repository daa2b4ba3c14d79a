import asyncio
import http.client
import subprocess
import sys
import time
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from dash_devbar.cli.check.app_process import AppProcess
from dash_devbar.recording.journal.processes import has_ended

APP = """
import subprocess, sys
from dash import Dash, html
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(120)"], start_new_session=True)
app = Dash(__name__, url_base_pathname="/shop/", title=f"child {child.pid}.")
app.layout = html.P()
app.run(port=1)
"""


def is_running(pid):
    with suppress(OSError):  # in a container, an orphan may stay a zombie
        if sys.platform == "linux" and " Z " in Path(f"/proc/{pid}/stat").read_text():
            return False
    return not has_ended(pid)


def test_the_app_is_served_with_the_bar_and_ends_with_its_children(tmp_path):
    folder = tmp_path / "my café"
    folder.mkdir()
    (folder / "app.py").write_text(APP)
    app = AppProcess(str(folder / "app.py"))
    try:
        origin, paths = asyncio.run(app.until_serving(120))
        connection = http.client.HTTPConnection(origin.removeprefix("http://"))
        connection.request("GET", paths[0])
        page = connection.getresponse().read().decode()
        connection.close()
        child = int(page.partition("child ")[2].partition(".")[0])
        assert (paths, "data-devbar-config" in page, is_running(child)) == (["/shop/"], True, True)
    finally:
        app.end()
    deadline = time.monotonic() + 30
    while is_running(child) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not is_running(child)


def test_the_command_tells_its_version():
    told = subprocess.check_output([sys.executable, "-m", "dash_devbar", "--version"], text=True)
    assert told.strip() == metadata.version("dash-devbar")

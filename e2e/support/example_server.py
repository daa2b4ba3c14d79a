"""Serves one example after another on the same port. Each runs in a fork, so Python and Dash start only once.

It reads a request a line, as JSON with `file` and `env`, and answers with a line when the last example has ended.
"""

import functools
import json
import os
import runpy
import signal
import sys

import dash
import flask
import numpy
import pandas
import plotly.express

LIBRARIES = [f"{module.__name__} {module.__version__}" for module in (dash, numpy, pandas, plotly)]
VERSIONS = ", ".join([f"Python {sys.version_info.major}.{sys.version_info.minor}", *LIBRARIES])

flask.Flask.run = functools.partialmethod(flask.Flask.run, use_reloader=False)


def run(file, env):
    os.chdir(os.path.dirname(file))
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    if env:  # Dash reads some variables as it is imported
        os.execve(sys.executable, [sys.executable, __file__, file], {**os.environ, **env})
    sys.path[0], sys.argv = os.path.dirname(file), [file]
    runpy.run_path(file, run_name="__main__")


if sys.argv[1:]:
    run(sys.argv[1], {})
    sys.exit()

example = None
for line in sys.stdin:
    if example:
        os.kill(example, signal.SIGKILL)
        os.waitpid(example, 0)
    request = json.loads(line)
    print(f"switching to the next example, on {VERSIONS}", flush=True)
    example = os.fork()
    if example == 0:
        run(**request)
        break

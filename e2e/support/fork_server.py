"""Starts Dash apps quickly: it imports Dash and pandas once, and runs each app in a fork.

An app with `hasReloader` has only the reloader's parent in the fork. The process that serves it starts as usual.

It reads one request a line from stdin, as JSON with `file`, `env` and `hasReloader`, and writes the app's process id to
descriptor 3. Its first line there names the versions that it runs.
"""

import functools
import gc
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


def run_app(file, has_reloader=False):
    sys.path[0] = os.path.dirname(file)
    if has_reloader:
        file = os.path.basename(file)
        sys.orig_argv = [sys.executable, file]  # The reloader repeats this command.
    else:
        flask.Flask.run = functools.partialmethod(flask.Flask.run, use_reloader=False)
    sys.argv = [file]
    runpy.run_path(file, run_name="__main__")


def become_app(file, env, has_reloader):
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    os.setsid()
    os.chdir(os.path.dirname(file))
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.close(3)
    os.environ.update(env)
    if list(env) != ["PORT"]:  # Dash reads some variables while it is imported, so Python must start again.
        os.execv(sys.executable, [sys.executable, __file__, file])
    run_app(file, has_reloader)


def serve_requests():
    libraries = [f"{module.__name__} {module.__version__}" for module in (dash, numpy, pandas, plotly)]
    os.write(3, f"Python {sys.version_info.major}.{sys.version_info.minor}, {', '.join(libraries)}\n".encode())
    plotly.express.bar(x=[1], y=[1]).to_json()  # Plotly loads its validators and its template for the first figure.
    gc.freeze()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    for line in sys.stdin:
        pid = os.fork()
        if pid == 0:
            request = json.loads(line)
            return become_app(request["file"], request["env"], request["hasReloader"])
        os.write(3, f"{pid}\n".encode())


if sys.argv[1:]:
    run_app(sys.argv[1])
else:
    serve_requests()

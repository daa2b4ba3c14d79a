"""Runs a script as `python script.py` does, but so that its top-level statements report their values.

Python compiles a script itself and offers no hook for that, so the reloader's new process starts here.
"""

import builtins
import io
import os
import sys
from importlib.machinery import SourceFileLoader
from types import ModuleType

from dash_devbar.recording.values.imports import recording_module

del sys.argv[0]
path = os.path.abspath(sys.argv[0])
if not getattr(sys.flags, "safe_path", sys.flags.isolated):
    sys.path[0] = os.path.dirname(os.path.realpath(path))
this_module, script = sys.modules["__main__"], ModuleType("__main__")
vars(script).update(__file__=path, __cached__=None, __builtins__=builtins, __annotations__={})
script.__loader__ = SourceFileLoader("__main__", path)
sys.modules["__main__"] = script

try:
    with io.open_code(path) as file:
        source = file.read()
    exec(recording_module(compile(source, path, "exec", dont_inherit=True), source), vars(script))
except BaseException as error:
    error.__traceback__ = error.__traceback__ and error.__traceback__.tb_next  # It starts in the script, as usual.
    raise

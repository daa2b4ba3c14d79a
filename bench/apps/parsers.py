"""For each piece of text on stdin, how much longer each Python parser takes on four times as much of it."""

import json
import sys
import timeit
from functools import partial

from dash_devbar.hosts.dash.components.prop_docs import _from_docstring
from dash_devbar.recording.faults.values import ValuePrinter
from dash_devbar.recording.output.lines import hide_debugger_secrets
from dash_devbar.server.http.gate import _name_of
from dash_devbar.server.http.page import add_agent

PARSERS = {
    "log line": hide_debugger_secrets,
    "docstring": lambda text: _from_docstring(f"Keyword arguments:\n- a ({text}"),
    "repr": lambda text: ValuePrinter().text(text),
    "host": _name_of,
    "page": lambda text: add_agent(text, "agent.js", {}),
}

times = [
    [
        name,
        piece,
        *(min(timeit.repeat(partial(parse, piece * count), number=1, repeat=2)) * 1000 for count in (4000, 16000)),
    ]
    for piece in json.load(sys.stdin)
    for name, parse in PARSERS.items()
]
print(json.dumps(times))

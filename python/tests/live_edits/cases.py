"""Builds a small app around one save, which is marked `«old¦new»`."""

import textwrap

from harness import check_saves, versions

START = """\
import functools, os
import pandas as pd
import plotly.express as px
import dash
from dash import Dash, Input, Output, State, callback, dcc, html
app = Dash(__name__)
"""
LAYOUT = 'app.layout = html.Div([dcc.Input(id="a"), html.P(id="out"), html.P(id="other"), {}])\n'
CALLBACK = '@callback(Output("out", "children"), Input("a", "value"))\ndef show(value):\n    return str({})\n'


def case(code="", shown="0", drawn="None", after="", **files):
    """`shown` is what the callback returns, and `drawn` is part of the layout."""
    app = START + textwrap.dedent(code) + "\n" + LAYOUT.format(drawn) + CALLBACK.format(shown) + textwrap.dedent(after)
    return {"app.py": app, **{f"{name.replace('__', '/')}.py": textwrap.dedent(text) for name, text in files.items()}}


def outcome_of(files):
    before, after = versions(files)
    return check_saves(before, [after])[0]

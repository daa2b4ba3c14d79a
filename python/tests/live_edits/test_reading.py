"""The reader takes whatever Python does, and sees through all that is only layout."""

import ast
import inspect
import json.decoder
import pathlib
import statistics
import textwrap

import pytest
from dash_devbar.analysis.statements.modules import Module


def texts_of(source):
    statements = Module("sample", "sample.py", "", source).statements(lambda _: [])
    return [piece.text for statement in statements for piece in (statement, *statement.all_bodies())]


@pytest.mark.parametrize("module", [ast, inspect, json.decoder, pathlib, statistics, textwrap])
def test_comments_formatting_and_line_ends_change_no_piece(module):
    source = inspect.getsource(module)
    texts = texts_of(source.encode())
    assert len(texts) > 10
    assert texts_of(ast.unparse(ast.parse(source)).encode()) == texts
    assert texts_of(source.replace("\n", "\r\n").encode("utf-8-sig")) == texts

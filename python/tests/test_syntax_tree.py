"""The syntax trees that rules get: their ranges, their secrets and their size."""

import json
import random
import runpy
import sys

import pytest
from dash_devbar.recording.faults.facts import Framework, general_facts
from dash_devbar.recording.faults.syntax_tree import describe_statement
from dash_devbar.recording.faults.values import ValuePrinter


def walk(node):
    return [node, *(below for child in node["children"] for below in walk(child))]


def text_at(code, node):
    line, column, end_line, end_column = (node["range"][key] for key in ("line", "column", "endLine", "endColumn"))
    assert line == end_line
    return code.split("\n")[line - 1][column - 1 : end_column - 1]


@pytest.fixture
def write(tmp_path):
    def write(code):
        path = tmp_path / f"app{len(list(tmp_path.iterdir()))}.py"
        path.write_text(code, encoding="utf-8")
        return str(path)

    return write


def test_an_error_comes_with_its_statement(write):
    code = 'prices = {}\nif not prices:\n    note = "größe 🙂"; total = prices["tea"] + 1\n    print(total)\n'
    with pytest.raises(KeyError) as raised:
        runpy.run_path(write(code))
    tree = general_facts(raised.value, ValuePrinter(), Framework())["expression"]["statement"]
    failing = [text_at(code, node) for node in walk(tree["root"]) if node.get("isFailing")]
    assert failing == (['prices["tea"]'] if sys.version_info >= (3, 11) else [])
    assert "print" not in json.dumps(tree["root"])


@pytest.mark.parametrize("seed", range(20))
def test_columns_count_characters(write, seed):
    choose = random.Random(seed).choices
    words = ["".join(choose("aé語🙂\t ", k=4)) for _ in range(4)]
    code = "名前 = [" + ", ".join(f'"{word}"' for word in words) + "]\n"
    nodes = [node for node in walk(describe_statement(write(code), 1)["root"]) if node["kind"] == "Constant"]
    assert [(node["text"], text_at(code, node)) for node in nodes] == [(word, f'"{word}"') for word in words]


def test_the_body_of_a_block_is_left_out(write):
    tree = describe_statement(write("for row in rows:\n    show(row)\nelse:\n    stop()\n"), 1)
    assert [node.get("name") for node in walk(tree["root"])] == [None, "row", "rows"]


@pytest.mark.parametrize("code", ["with open(name) as file:\n    pass", "[n for n in name]", "lambda a=name: a"])
def test_nodes_below_one_without_a_position_are_there(write, code):
    assert "name" in [node.get("name") for node in walk(describe_statement(write(code), 1)["root"])]


def test_an_import_has_its_names(write):
    root = describe_statement(write("from shop.data import load as read\n"), 1)["root"]
    assert [(node["name"], node.get("alias")) for node in walk(root)] == [("shop.data", None), ("load", "read")]


@pytest.mark.parametrize(
    "arguments",
    [
        'password="hunter22"',
        'password=\n    "hunter22"',
        'user="hunter22", password="hunter22"',
        '{"api_key": "hunter22"}',
        '"postgresql://ada:hunter22@db/shop"',
        'f"postgresql://ada:hunter22@{host}/shop"',
        'password=b"hunter22"',
    ],
)
def test_a_secret_literal_has_no_value(write, arguments):
    sent = json.dumps(describe_statement(write(f'connect("sales", {arguments})\n'), 1)["root"])
    assert "hunter22" not in sent
    assert '"sales"' in sent


def test_a_long_statement_is_cut_but_keeps_the_line(write):
    rows = "".join(f"    Row(Cell({number}), name='row {number}'),\n" for number in range(500))
    tree = describe_statement(write(f"layout = Table(\n{rows})\n"), 402)
    assert not tree["isComplete"]
    assert len(walk(tree["root"])) == 200
    assert "row 400" in [node.get("text") for node in walk(tree["root"])]

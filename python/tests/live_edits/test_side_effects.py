"""Which callbacks are proven to do nothing besides computing their Outputs."""

import textwrap

import pytest
from harness import side_effects

START = """
import json, logging, pathlib, sqlite3, time
import pandas as pd, plotly.express as px, requests
from dash import Dash, Input, Output, ctx, html, no_update, set_props
app = Dash(__name__)
app.layout = html.Div()
sales = pd.DataFrame({"shop": ["a", "b"], "cups": [1, 2]})
orders, client, folder = [], requests.Session(), pathlib.Path("data")
db = sqlite3.connect(":memory:")
def total(rows):
    return rows["cups"].sum()
def note(text):
    with open("notes.txt", "a") as file:
        file.write(text)
class Mailer:
    def notify(self, text):
        requests.post("http://localhost/mail", data=text)
mailer = Mailer()
"""

BODIES = {
    "none": [
        "return f'{value}!'",
        "print(value); logging.info('called'); return no_update if ctx.triggered_id else value",
        "return total(sales[sales['shop'] == value])",
        "figure = px.bar(sales, x='shop', y='cups'); figure.update_layout(title=value); return figure",
        "rows = []; rows.append(html.Li(value)); return html.Ul(rows)",
        "return sales.to_json(orient='split')",
        "return json.dumps(sales.to_dict('records')).replace('a', 'b')",
    ],
    "unknown": [
        "orders.append(value)",
        "global sales; sales = sales.head(1)",
        "return client.get('http://localhost/charge').text",
        "db.execute('insert into orders values (1)')",
        "set_props('other', {'children': value})",
        "folder.rename(value)",
        "pathlib.Path(value).replace('other')",
        "import shutil; shutil.copy(value, 'other')",
    ],
    "likely": [
        "note(value)",
        "mailer.notify(value)",
        "sales.to_csv('sales.csv')",
        "sales.to_json(path_or_buf=value)",
        "px.bar(sales).write_html('chart.html')",
        "db.commit()",
        "return eval(value)",
    ],
}


def test_bodies():
    expected = {body: verdict for verdict, bodies in BODIES.items() for body in bodies}
    callbacks = "".join(
        f"@app.callback(Output('c{index}', 'children'), Input('in', 'value'))\ndef c{index}(value):\n    {body}\n"
        for index, body in enumerate(expected)
    )
    found = side_effects({"app.py": START + callbacks})
    assert {body: found[f"c{index}.children"] for index, body in enumerate(expected)} == expected


@pytest.mark.parametrize(
    ("declaration", "expected"),
    [
        ("declare(lambda value: value * 2)", "none"),
        ("declare(lambda value: orders.append(value))", "unknown"),
        ("declare(lambda value: note(value))", "likely"),
        ("def audited(f):\n    return lambda *a: (note('called'), f(*a))\n"
         "@declare\n@audited\ndef show(value):\n    return value", "unknown"),
        ("def register(app, unit):\n    @app.callback(Output('out', 'children'), Input('in', 'value'))\n"
         "    def show(value):\n        return value + unit\nregister(app, 'kg')", "none"),
        ("def register(app, keep):\n    @app.callback(Output('out', 'children'), Input('in', 'value'))\n"
         "    def show(value):\n        return keep(value)\nregister(app, note)", "unknown"),
    ],
)  # fmt: skip
def test_ways_to_declare(declaration, expected):
    declare = "declare = app.callback(Output('out', 'children'), Input('in', 'value'))\n"
    found = side_effects({"app.py": START + declare + textwrap.dedent(declaration)})["out.children"]
    assert found == expected

import inspect
import subprocess
import sys

import pytest
from dash import html
from dash_devbar.hosts.dash.components.places import places_of
from dash_devbar.hosts.dash.components.stamps import stamp_new_components
from dash_devbar.hosts.dash.components.tree import Step


class Card(html.Div):
    def __init__(self):
        super().__init__(html.Kbd())


def test_a_component_knows_its_line_however_its_class_was_first_built():
    stamp_new_components()
    card, key, here = Card(), html.Kbd(), inspect.currentframe().f_lineno
    lines = [places_of([Step(component, [])])[0]["place"]["line"] for component in (card, key, card.children)]
    assert lines == [here, here, Card.__init__.__code__.co_firstlineno + 1]


BUILT_BEFORE_DEV_TOOLS = """
import dash
from dash import html
from dash_devbar.hosts.dash.components.places import places_of
from dash_devbar.hosts.dash.components.tree import Step
def page():
    return html.Div([html.H1("Sales"), {second}])
box = {box}
print([one["label"] for one in places_of([Step(box, []), Step(box.children[1], ["children", 1])])])
"""


@pytest.mark.parametrize(
    ("box", "second"),
    [("dash.page_container", "chart()"), ('eval("html.Div([html.Hr(), html.Br()])")', "html.Span()")],
)
def test_a_component_that_a_library_built_is_not_taken_for_the_only_one_in_the_source(tmp_path, box, second):
    (tmp_path / "app.py").write_text(BUILT_BEFORE_DEV_TOOLS.format(box=box, second=second))
    assert subprocess.check_output([sys.executable, "app.py"], cwd=tmp_path, text=True).strip() == "[]"

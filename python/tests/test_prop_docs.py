from contextlib import suppress

import dash_bootstrap_components as dbc
import dash_mantine_components as dmc
import pytest
from dash import dash_table, dcc, html
from dash_devbar.hosts.dash.components.prop_docs import describe_props
from dash_devbar.hosts.dash.components.prop_types import from_metadata
from hypothesis import given
from hypothesis import strategies as st


@pytest.mark.parametrize("library", [dcc, html, dash_table, dbc, dmc])
def test_every_prop_of_every_component_is_described(library):
    classes = [known for known in vars(library).values() if isinstance(known, type) and "_type" in vars(known)]
    assert classes
    for known in classes:
        bare = known.__new__(known)
        with suppress(TypeError):  # a required prop; the names are set by then
            bare.__init__()
        assert set(bare._prop_names) - {"setProps", "loading_state"} <= set(describe_props(known)), known


def test_types_and_defaults():
    assert describe_props(dcc.Input)["type"]["default"] == "'text'"
    assert describe_props(html.Div)["children"]["type"] == {"kind": "node"}
    assert describe_props(dcc.Graph)["figure"]["type"] == {"kind": "object"}
    assert describe_props(dmc.Button)["color"]["description"].startswith("Key of `theme.colors`")


def test_an_enum_with_a_computed_option_allows_anything():
    assert from_metadata({"name": "enum", "value": [{"value": "'a'"}]}) == {"kind": "literal", "value": "a"}
    assert from_metadata({"name": "enum", "value": [{"value": "'a'"}, {"value": "SIZES.big"}]}) == {"kind": "any"}


NAMES = st.sampled_from(["union", "enum", "arrayOf", "literal", "shape", "bool"])


@given(
    st.recursive(
        st.none() | st.text(max_size=5),
        lambda inner: st.lists(inner) | st.fixed_dictionaries({"name": NAMES, "value": inner}),
    )
)
def test_any_metadata_gives_a_type(described):
    assert "kind" in from_metadata(described)

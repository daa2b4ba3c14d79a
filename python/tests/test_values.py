from dataclasses import dataclass
from unittest import mock

import numpy as np
import pandas as pd
import pytest
from dash import Patch, dcc, html
from dash_devbar import masking
from dash_devbar.hosts.dash.facts.unencodable import find_unencodable
from dash_devbar.recording.faults.values import ValuePrinter
from hypothesis import given
from hypothesis import strategies as st
from werkzeug.datastructures import Headers


@dataclass
class Login:
    user: str
    password: str


@pytest.mark.parametrize(
    "value",
    [
        {"db": {"Password": "hunter2"}},
        Login("ann", "hunter2"),
        "postgres://ann:hunter2@db/sales",
        ["https://api/x?api_key=hunter2&page=2"],
        pd.DataFrame({"password": ["hunter2"]}),
        Headers([("Authorization", "Bearer hunter2"), ("Cookie", "session=hunter2")]),
        "Authorization: Bearer hunter2",
        {"openai_key": "hunter2", "db_pass": "hunter2", "pw": "hunter2"},
    ],
)
def test_secrets_inside_values_are_masked(value):
    assert "hunter2" not in ValuePrinter().text(value)


def test_ordinary_names_are_not_taken_for_secrets():
    assert [ValuePrinter().named(3, name) for name in ("author", "tokens", "spin", "sort_key", "passengers")] == [
        "3"
    ] * 5


def test_a_secret_stays_masked_inside_other_text():
    printer = ValuePrinter()
    printer.named("hunter2", "password")
    assert printer.text("login ann hunter2") == "'login ann ••••••'"


def test_an_array_is_its_shape_and_head():
    assert ValuePrinter().text(np.arange(10**6)) == "ndarray, shape (1000000,)\narray([0, 1, 2, 3, 4])"


nested = st.recursive(st.text() | st.integers() | st.binary(), lambda x: st.lists(x) | st.dictionaries(st.text(), x))


@given(nested)
def test_any_value_is_short(value):
    loop = [value] * 1000
    loop.append(loop)
    assert len(ValuePrinter().text(loop)) < 3000


def path_to(value):
    return find_unencodable(value, ValuePrinter())[0]["path"]


def test_the_path_goes_through_any_prop():
    options = [{"label": html.B({1}), "value": 1}]
    assert path_to([html.Div(dcc.Dropdown(options, id={"b": 1, "a": 2}))]) == [
        "[0] Div",
        '[*] Dropdown (id={"a":2,"b":1})',
        'options[0]["label"] B',
        "    children: set",
    ]


def test_the_path_goes_through_a_patch_and_a_long_list():
    patch = Patch()
    patch["y"] = [*range(100_000), range(3)]
    assert path_to(patch) == ['["operations"][0]["params"]["value"][100000]: range']


def test_a_bad_key_and_a_loop_are_named():
    assert find_unencodable({(1, 2): 0}, ValuePrinter())[0]["badKey"] == "(1, 2)"
    loop = []
    loop.append(loop)
    assert find_unencodable(loop, ValuePrinter())[0]["isCircular"]
    assert find_unencodable({"fine": [1]}, ValuePrinter()) is None


@pytest.mark.parametrize(
    "key",
    [
        "sk-ant-api03-" + "Ab1" * 10,
        "ghp_" + "x" * 36,
        "AKIA" + "A" * 16,
        "xoxb-" + "1" * 12,
        "eyJ" + "a" * 20 + ".eyJ" + "b" * 20 + "." + "c" * 20,
        "-----BEGIN RSA PRIVATE KEY-----\n" + "MIIE" * 20,
    ],
)
def test_a_well_known_key_is_masked_under_any_name(key):
    assert ValuePrinter().named({"thing": key}, "harmless") == "{'thing': '••••••'}"


@given(st.text(min_size=6, max_size=50).filter(str.strip))
def test_a_typed_password_is_masked_however_it_is_spelt(password):
    with mock.patch.object(masking, "typed_secrets", masking._TypedSecrets()) as typed:
        typed.note("field", password)
        assert ValuePrinter().text([password]) in ("['••••••']", '["••••••"]')
        assert masking.mask_secrets(password) == "••••••"

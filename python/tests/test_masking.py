"""The cases in secretCases.json are the page's too, so that both sides mask the same."""

import json
import re
import runpy
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from dash_devbar.masking import MASK, mask_many, mask_secrets
from dash_devbar.masking.names import Secrecy, secrecy_of
from dash_devbar.masking.patterns import mask_patterns
from dash_devbar.recording.faults.recorder import Recorder, traceback_text
from dash_devbar.recording.faults.values import ValuePrinter
from hypothesis import given
from hypothesis import strategies as st

CASES = json.loads((Path(__file__).parents[2] / "src/secrets/secretCases.json").read_text("utf-8"))


@pytest.mark.parametrize(("kind", "marked"), [(kind, one) for kind in ("text", "code") for one in CASES[kind]])
def test_exactly_the_secret_is_masked(kind, marked):
    expected = re.sub("«.*?»", MASK, marked)
    assert mask_patterns(re.sub("[«»]", "", marked), kind == "code") == expected
    assert mask_patterns(expected, kind == "code") == expected


@pytest.mark.parametrize("kind", CASES["names"])
def test_names(kind):
    assert [name for name in CASES["names"][kind] if secrecy_of(name) is not Secrecy[kind.upper()]] == []


@given(st.text())
def test_a_quoted_password_is_masked_whatever_it_holds(rest):
    assert mask_patterns(json.dumps({"password": f"a{rest}", "port": 1})) == f'{{"password": "{MASK}", "port": 1}}'


def test_colours_do_not_hide_a_password():
    assert mask_patterns("\x1b[33mpassword\x1b[0m=\x1b[32m'heron'\x1b[0m") == f"password='{MASK}'"


@pytest.mark.parametrize("name", ["day_pass", "pass_rate", "token_count", "map_pin", "token", "gold_pass", "cookies"])
def test_numbers_under_everyday_names_are_shown(name):
    for value in (413, np.float64(413), [413], {"a": 413}, pd.Series([413])):
        assert "413" in ValuePrinter().named(value, name)
    for holder in ({name: 413}, pd.DataFrame({name: [413]})):
        assert "413" in ValuePrinter().text(holder)


def test_a_secret_of_the_environment_is_masked_where_it_stands_alone(monkeypatch):
    mask_secrets("")
    monkeypatch.setenv("SHOP_DB_PASSWORD", "plover-5582")
    monkeypatch.setenv("OTHER_PASSWORD", "postgres")
    assert mask_secrets("postgres refused plover-5582") == f"postgres refused {MASK}"


APP = '''
PASSWORD_PAIRS = {"ann": "curlew-6693"}
def connect(text, password, tries):
    settings = """host=db.example
        password=dunlin
    """
    raise ConnectionError(f"{text} refused {PASSWORD_PAIRS['ann']}")
connect("pg://ann:a-long-avocet@db", "", 0)
'''


def test_no_part_of_a_recorded_error_has_a_password(tmp_path):
    (tmp_path / "app.py").write_text(APP)
    with pytest.raises(ConnectionError) as raised:
        runpy.run_path(str(tmp_path / "app.py"))
    error = raised.value.with_traceback(raised.tb.tb_next)
    fault = Recorder(None).describe(error, None)
    assert not re.search("curlew|dunlin|avocet", json.dumps(fault) + mask_secrets(traceback_text(error)))
    caller = fault["trace"]["frames"][1]
    if "column" in caller:
        line = caller["source"]["lines"][caller["line"] - caller["source"]["start"]]
        assert line[caller["column"] - 1 : caller["endColumn"] - 1] == f'connect("pg://ann:{MASK}@db", "", 0)'


@given(st.lists(st.sampled_from([re.sub("[«»]", "", one) for one in CASES["text"]]) | st.text(), max_size=3))
def test_masking_many_texts_at_once_gives_the_same(texts):
    assert mask_many(texts) == [mask_secrets(text) for text in texts]


def test_no_secret_is_passed_over_in_a_batch_of_ordinary_texts():
    for text in (re.sub("[«»]", "", one) for one in CASES["text"]):
        assert mask_many(["Quay", text, "Mill"])[1] == mask_secrets(text)

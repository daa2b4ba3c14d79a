import json
from html.parser import HTMLParser

import pytest
from dash import Dash, Input, Output
from dash_devbar.hosts.dash.attaching.inline_scripts import inline_script_lines
from dash_devbar.server.http.page import add_agent
from hypothesis import given
from hypothesis import strategies as st


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("<!DOCTYPE html>\n<HTML lang='en'><Head>", "<script src='a.js'></script></head>"),
        ("<!-- <head> --><html><head>", "<!--[if IE]><script></script><![endif]--></head>"),
        ("<!doctype html>", "<header>no head</header>"),
        ("", "<div>a fragment</div>"),
    ],
)
def test_the_agent_comes_before_everything_that_can_load(before, after):
    agent = '<script src="a" data-devbar-config="{}"></script>'
    assert add_agent(before + after, "a", {}) == before + agent + after


def test_the_agent_takes_the_nonce_of_the_page():
    assert 'nonce="n0nce"></script><script' in add_agent("<head><script nonce='n0nce'></script>", "a", {})


@given(st.text())
def test_any_configuration_arrives_whole(text):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append(dict(attributes))
    parser.feed(add_agent("", "a", {"refused": text}))
    assert [json.loads(tag["data-devbar-config"]) for tag in found] == [{"refused": text}]


@given(st.lists(st.lists(st.sampled_from(["a", "<p>", "\n", "\r\n", "\r", "\u2028", "\f"])).map("".join), max_size=5))
def test_inline_functions_are_found_at_the_lines_that_a_browser_counts(gaps):
    app = Dash(__name__)
    for number in range(len(gaps)):
        app.clientside_callback(f"() =>\n{number}", Output(f"out-{number}", "title"), Input("in", "id"))
    page = "".join(f"{gap}<script>{script}</script>" for gap, script in zip(gaps, app._inline_scripts))
    lines = page.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    found = inline_script_lines(page)
    assert [lines[line] for line in found.values()] == [f"{number};" for number in range(len(gaps))]
    assert all(name in lines[line - 1] for name, line in found.items())


def test_the_notice_goes_into_the_real_body():
    head = '<head><script>write("<body>")</script><!-- <body> --></head><BODY class="a">'
    assert f"{head.removeprefix('<head>')}<dialog open" in add_agent(f"{head}</body>", "a", {})

import json

import pytest
from dash_devbar.server.http.gate import Gate, is_owner
from dash_devbar.server.http.messages import Request
from hypothesis import given
from hypothesis import strategies as st


def reason(allowed=(), **headers):
    headers = {"host": "127.0.0.1:8050", "x_devbar_token": "secret", **headers}
    request = Request("GET", "http", "/", "", {name.replace("_", "-"): v for name, v in headers.items()})
    refused = Gate(allowed).refuse(request, "secret")
    return refused and json.loads(b"".join(refused.body))["reason"]


@pytest.mark.parametrize("host", ["localhost", "app.localhost:1", "127.0.0.1:8050", "[::1]:8050"])
def test_loopback_is_let_in(host):
    assert reason(host=host, origin=f"http://{host}") is None


@pytest.mark.parametrize("host", ["", "other.test", "localhost.other.test", "127.0.0.1.test", "a@localhost"])
def test_other_hosts_are_refused_whatever_a_proxy_claims(host):
    assert reason(host=host, x_forwarded_host="localhost") == "host"


@pytest.mark.parametrize("origin", ["null", "http://127.0.0.1:9", "https://127.0.0.1:8050", "http://a.test"])
def test_the_origin_must_match_in_scheme_host_and_port(origin):
    assert reason(origin=origin) == "origin"


def test_a_fetch_from_another_site_is_refused_without_an_origin():
    assert reason(sec_fetch_site="same-site") == "origin"


def test_a_listed_host_may_be_behind_tls():
    assert reason(("dev.test",), host="dev.test", origin="https://dev.test") is None
    assert reason(("https://dev.test",), origin="https://dev.test") is None
    assert reason(("dev.test:1",), host="dev.test:2") == "host"


@given(st.text())
def test_no_other_token_passes(token):
    assert reason(x_devbar_token=token + "x") == "token"


@pytest.mark.parametrize(
    "header", [{"x_forwarded_host": "localhost, a.test"}, {"forwarded": 'for=1.2.3.4;Host="a.test:1"'}]
)
def test_a_foreign_host_behind_a_proxy_is_refused_until_it_is_listed(header):
    assert reason(**header) == "host"
    assert reason(("a.test",), **header) is None


@pytest.mark.parametrize(
    ("peer", "version", "headers", "expected"),
    [
        ("127.0.0.1", "1.1", {}, True),
        ("::ffff:127.0.0.1", "2", {}, True),
        ("172.17.0.1", "1.1", {}, False),
        ("", "1.1", {}, False),
        ("127.0.0.1", "1.0", {}, False),
        ("127.0.0.1", "1.1", {"host": "dev.test"}, False),
        *(
            ("127.0.0.1", "1.1", {name: "127.0.0.1"}, False)
            for name in ("x-forwarded-for", "x-forwarded-proto", "forwarded", "via", "x-real-ip", "cf-connecting-ip")
        ),
    ],
)
def test_the_owner_is_on_loopback_with_no_proxy_between(peer, version, headers, expected):
    request = Request("GET", "http", "/", "", {"host": "localhost:8050", **headers}, peer=peer, version=version)
    assert is_owner(request) is expected

import json

import pytest
from dash_devbar.server.http.messages import BadRequest, Request, Response
from dash_devbar.server.http.questions import question_routes
from dash_devbar.settings import SESSION_VARIABLE

FROM_A_PAGE = {"origin": "http://127.0.0.1:8050", "sec-fetch-site": "same-origin"}


@pytest.fixture
def post(journal, tmp_path, monkeypatch):
    monkeypatch.setenv(SESSION_VARIABLE, str(tmp_path))
    routes = question_routes(journal)

    def send(route, body, headers=None, peer="127.0.0.1"):
        headers = {"host": "127.0.0.1:8050", "content-type": "application/json", **(headers or {})}
        response = routes[f"POST {route}"](
            Request("POST", "http", "/", "", headers, json.dumps(body).encode(), peer=peer)
        )
        return response.status if isinstance(response, Response) else response

    return send


def test_an_answer_reaches_the_asker_and_never_the_journal(post, events):
    post("ask", {"id": "a1", "tool": "errors"})
    post("answer", {"id": "a1", "page": "b", "answer": "private"}, FROM_A_PAGE)
    assert post("answers", {"id": "a1", "isLast": True}) == ["private"]
    assert post("answers", {"id": "a1"}) == []
    assert [event["type"] for event in events()] == ["question"]


def test_no_page_may_ask_and_no_visitor_may_answer(post):
    question = {"id": "a1", "page": "b"}
    assert [post(route, question, FROM_A_PAGE) for route in ("ask", "answers")] == [403, 403]
    assert post("answer", question, peer="192.0.2.1") == post("answer", question, {"via": "proxy"}) == 403


@pytest.mark.parametrize("name", ["../a", "", "a\n", 7])
def test_a_name_is_never_a_path(post, name):
    post("ask", {"id": "a1"})
    with pytest.raises(BadRequest):
        post("answer", {"id": "a1", "page": name})

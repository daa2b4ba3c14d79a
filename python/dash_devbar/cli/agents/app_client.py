"""Sends requests with the bar's token to one running app."""

from __future__ import annotations

import http.client
import json
import secrets
import ssl
import time
from contextlib import closing, suppress
from typing import Any
from urllib.parse import quote, urlsplit

from ...protocol import AnswersRequest, Question
from ...recording.journal.running_apps import RunningApp
from ...server.http.gate import TOKEN_HEADER, is_loopback

_REQUEST_SECONDS = 30
_PAGE_SECONDS = 4
"""A page in a hidden tab reads the log every two seconds."""
_ANSWER_SECONDS = 20
_OTHER_PAGES_SECONDS = 0.6
_PAGES = 3


class Unreachable(Exception):
    pass


def request(app: RunningApp, route: str, body: Question | AnswersRequest | None = None) -> bytes:
    """Sends one request. It avoids `urllib`, which would send the token to a proxy or follow a redirect."""
    address = urlsplit(app.url)
    if not is_loopback(address.hostname or ""):
        raise Unreachable(f"{app.url} is not on this machine.")
    if address.scheme == "https":  # A dev server's certificate is self-signed.
        connection: Any = http.client.HTTPSConnection(address.netloc, context=ssl._create_unverified_context())
    else:
        connection = http.client.HTTPConnection(address.netloc)
    connection.timeout = _REQUEST_SECONDS
    headers = {TOKEN_HEADER: app.token, "Content-Type": "application/json"}
    method, content = ("GET", None) if body is None else ("POST", json.dumps(body))
    try:
        with closing(connection):
            connection.request(method, f"{quote(address.path, safe='/%')}_devbar/{route}", content, headers)
            response = connection.getresponse()
            if response.status != 200:
                raise Unreachable(f"The app at {app.url} answered {response.status}.")
            return bytes(response.read())
    except (OSError, http.client.HTTPException) as error:
        raise Unreachable(f"The app at {app.url} does not answer: {error}") from None


def ask_pages(app: RunningApp, tool: str, given: dict[str, Any]) -> list[dict[str, Any]]:
    """Returns the distinct answers of the open pages."""
    question: Question = {"id": secrets.token_hex(8), "tool": tool, "given": given}
    request(app, "ask", question)  # An app that is restarting holds this request until it is back.
    began = asked = time.monotonic()
    answers: list[Any] = []
    while not _is_over(answers, time.monotonic() - began):
        time.sleep(0.1)
        with suppress(Unreachable):
            answers = json.loads(request(app, "answers", question))
            # A page that was still loading has missed the question.
            if not all(answers or [None]) and time.monotonic() - asked > 1:
                asked = time.monotonic()
                request(app, "ask", question)
    with suppress(Unreachable):
        request(app, "answers", {"id": question["id"], "isLast": True})
    if answers and not any(answers):
        raise Unreachable("A page is open, but it did not answer. It may be busy, or stopped in a debugger.")
    return list({json.dumps(answer): answer for answer in answers if answer}.values())[:_PAGES]


def _is_over(answers: list[Any], seconds: float) -> bool:
    if not answers:
        return seconds > _PAGE_SECONDS
    if all(answers):
        return seconds > _OTHER_PAGES_SECONDS
    # A page that reloads while it is answering never finishes.
    return seconds > (_ANSWER_SECONDS / 2 if any(answers) else _ANSWER_SECONDS)

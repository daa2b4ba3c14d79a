"""Carries a coding agent's question to the open pages, and their answers back.

Only the owner may ask or answer: the token alone would let one visitor read another's page. Answers wait in files,
since the next request may reach another worker, and every page can read the journal.
"""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from ...protocol import AnswersRequest, PageAnswer, Question, Routes
from ...recording.journal.folder import session_folder
from ...recording.journal.journal import Journal
from .gate import is_local_program, is_owner
from .messages import BadRequest, Request, Response, refusal

T = TypeVar("T")


def _name(value: object) -> str:
    if not (isinstance(value, str) and re.fullmatch(r"[0-9a-f]{1,32}", value)):
        raise BadRequest("A question and a page are each named by up to 32 hexadecimal digits.")
    return value


def _only_if(
    is_allowed: Callable[[Request], bool], handler: Callable[[Request], T]
) -> Callable[[Request], T | Response]:
    refused = refusal(403, "host", "Only the app's owner, on the server's own machine, may do this.")
    return lambda request: handler(request) if is_allowed(request) else refused


def question_routes(journal: Journal) -> Routes:
    def ask(request: Request[Question]) -> None:
        asked = request.json()
        question = _name(asked.get("id"))
        (session_folder() / f"question-{question}").mkdir(exist_ok=True)
        journal.write({"type": "question", "id": question, "tool": asked.get("tool", ""), "given": asked.get("given")})

    def answer(request: Request[PageAnswer]) -> None:
        given = request.json()
        folder = session_folder() / f"question-{_name(given.get('id'))}"
        if not folder.is_dir():
            raise BadRequest("Nobody is waiting for this answer.")
        (folder / _name(given.get("page"))).write_text(json.dumps(given.get("answer")))

    def collect(request: Request[AnswersRequest]) -> list[dict[str, Any] | None]:
        """Returns the answers so far, with None for a page that has not finished."""
        asked = request.json()
        folder = session_folder() / f"question-{_name(asked.get('id'))}"
        answers = [_read(file) for file in sorted(folder.glob("*"))]
        if asked.get("isLast"):
            shutil.rmtree(folder, ignore_errors=True)
        return answers

    return {
        "POST ask": _only_if(is_local_program, ask),
        "POST answer": _only_if(is_owner, answer),
        "POST answers": _only_if(is_local_program, collect),
    }


def _read(file: Path) -> Any:
    try:
        return json.loads(file.read_bytes())
    except (OSError, ValueError):  # it is being written
        return None

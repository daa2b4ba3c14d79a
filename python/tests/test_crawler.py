"""The Node command runs the same cases, in src/cli/crawler.test.ts, so that the two cannot drift apart."""

import asyncio
import copy
import json
from pathlib import Path
from types import SimpleNamespace

import pytest
from dash_devbar.cli.check import crawler as crawler_module
from dash_devbar.cli.check.options import Options
from dash_devbar.cli.check.progress import Progress
from dash_devbar.cli.check.report import Report

CASES = json.loads((Path(__file__).parents[2] / "src/cli/crawlerCases.json").read_text(encoding="utf-8"))
ORIGIN = "http://127.0.0.1:1"
DEFAULTS = {"target": "app.py", "paths": [], "cookies": [], "user": None, "explore_time": None, "timeout": None}
SWITCHES = dict.fromkeys(("strict", "json", "github", "explore", "press_buttons"), False)


class ScriptedTab:
    wants_user, requests = False, ()

    def __init__(self, pages):
        self.pages, self.opened = pages, []

    async def open(self, url, seconds):
        path = url.removeprefix(ORIGIN)
        visit = self.pages[path][self.opened.count(path)]
        self.opened.append(path)
        self.answers = [answer for answer in visit.get("answers", []) for _ in range(answer.get("polls", 1))]
        self.url = ORIGIN + visit.get("landsOn", path)
        return visit.get("status", 200)

    async def poll(self, poll):
        answer = self.answers.pop(0) if len(self.answers) > 1 else self.answers[0]
        if answer.get("freezes"):
            await asyncio.Event().wait()
        return copy.deepcopy(answer)

    async def discard(self):
        pass


@pytest.fixture
def instant_clock(monkeypatch):
    clock = SimpleNamespace(now=1.0)

    async def sleep(seconds):
        clock.now += seconds

    monkeypatch.setattr(crawler_module, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(crawler_module, "asyncio", SimpleNamespace(**{**vars(asyncio), "sleep": sleep}))
    monkeypatch.delenv("GITHUB_ACTIONS", raising=False)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_case(case, instant_clock, capsys):
    def crawl(**more):
        options = Options(**{**DEFAULTS, **SWITCHES, **case.get("options", {}), **more})
        report, tab = Report(options), ScriptedTab(case["pages"])
        crawler = crawler_module.Crawler(SimpleNamespace(require_running=lambda: None), tab, ORIGIN, options, report)
        asyncio.run(crawler.check(case.get("paths", ["/"]), Progress()))
        if options.explore_seconds:
            asyncio.run(crawler.explore(Progress()))
        return tab.opened, report.print(), capsys.readouterr().out

    (opened, status, text), (_, _, as_json) = crawl(), crawl(json=True)
    report = {key: json.loads(as_json)[key] for key in case["expected"]["report"]}
    assert {"opened": opened, "status": status, "summary": text.splitlines()[-1], "report": report} == case["expected"]

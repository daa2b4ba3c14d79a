import json

import pytest
from dash_devbar.recording.journal.journal import Journal
from dash_devbar.recording.journal.sqlite import SqliteStorage
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def journal(tmp_path):
    return Journal(SqliteStorage(tmp_path / "journal.sqlite"))


@pytest.fixture
def events(journal):
    def read():
        journal.flush()
        return [json.loads(event) for _, event in journal.read(0)]

    return read

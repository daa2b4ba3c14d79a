"""A save restarts the app if a file that it has read is no longer the same, however the app came by its name."""

import pytest
from cases import case, outcome_of

ROWS = "n\n«1¦5»"
SQLITE = "import sqlite3\nsqlite3.connect('shop.db').execute('create table if not exists t(n)')\n"


def reading(code, files, shown="data"):
    """The save itself changes only a heading."""
    return {**case("import glob, pathlib\n" + code, shown, "html.H1('«a¦b»')"), **files}


CHANGED = {
    "an f-string": reading("year = 24\ndata = pd.read_csv(f'rows{year}.csv')", {"rows24.csv": ROWS}),
    "a pattern": reading("data = [open(one).read() for one in glob.glob('*.csv')]", {"rows.csv": ROWS}),
    "a new match of a pattern": reading("data = glob.glob('*.csv')", {"rows.csv": "«¦n»"}),
    "a new file in a subfolder": reading(
        "data = list(pathlib.Path('d').rglob('*.csv'))", {"d/e/old.csv": "n", "d/e/rows.csv": "«¦n»"}
    ),
    "above the app's folder": reading(
        "data = pd.read_csv(pathlib.Path(__file__).parent.parent / 'd' / 'rows.csv')", {"../d/rows.csv": ROWS}
    ),
    "behind a link": reading("data = open('d/rows.csv').read()", {"../e/rows.csv": ROWS, "d": "->../e"}),
    "a link that leads elsewhere": reading(
        "data = open('rows.csv').read()", {"../1": "1", "../2": "2", "rows.csv": "->../«1¦2»"}
    ),
    "a deleted file": reading("data = open('rows.csv').read()", {"rows.csv": "«n¦»"}),
    "a file that was missing": reading(
        "try: data = open('rows.csv').read()\nexcept OSError: data = 0", {"rows.csv": "«¦n»"}
    ),
    "a file that was only looked for": reading("data = os.path.exists('rows.csv')", {"rows.csv": "«¦n»"}),
    "a path that was only looked for": reading("data = pathlib.Path('rows.csv').is_file()", {"rows.csv": "«¦n»"}),
    "read before a change of folder": reading(
        "os.chdir('d')\ndata = open('rows.csv').read()\nos.chdir('..')", {"d/rows.csv": ROWS}
    ),
    "read by another thread": reading(
        "from concurrent.futures import ThreadPoolExecutor\n"
        "data = list(ThreadPoolExecutor().map(pd.read_csv, ['rows.csv']))",
        {"rows.csv": ROWS},
    ),
    "read by another program": reading(
        "import subprocess\ndata = subprocess.check_output(['cat', 'rows.csv'])", {"rows.csv": ROWS}
    ),
    "a path that compiled code is given": reading("data = os.path.expanduser('../d/*.csv')", {"../d/rows.csv": ROWS}),
    "beside a compiled library": reading("from markupsafe import _speedups\ndata = 0", {"d/rows.csv": ROWS}),
    "a script that is run": reading("import runpy\ndata = runpy.run_path('rows.py')['n']", {"rows.py": "n = «1¦2»"}),
    "a cached loader": reading("@functools.cache\ndef f(): return open('rows.csv').read()", {"rows.csv": ROWS}, "f()"),
    "a loader that is wrapped": reading(
        "def read(): return open('rows.csv').read()\nf = functools.cache(read)", {"rows.csv": ROWS}, "f()"
    ),
    "a loader with a memo": reading(
        "MEMO = {}\ndef f(): return MEMO.setdefault(1, open('rows.csv').read())", {"rows.csv": ROWS}, "f()"
    ),
    "a module that a callback imports": reading(
        "def f():\n    import late\n    return late.data",
        {"rows.csv": ROWS, "late.py": "data = open('rows.csv').read()"},
        "f()",
    ),
}

UNCHANGED = {
    "a file that is named but not read": reading("data = 'rows.csv'", {"rows.csv": ROWS}),
    "a file beside the one that is read": reading("data = pd.read_csv('d/a.csv')", {"d/a.csv": "n", "d/b.csv": ROWS}),
    "an editor's file in a listed folder": reading("data = glob.glob('*.csv')", {".app.py.swp": "«¦x»"}),
    "a new asset": reading("data = 1", {"assets/a.txt": "a", "assets/b.txt": "«¦b»"}),
    "a log that the app writes": reading("log = open('log', 'a', buffering=1)", {}, "log.write('.')"),
    "a file that the import rewrites": reading("data = open('n').read()\nopen('n', 'w').write('11')", {"n": "11"}),
    "a database that the import sets up": reading(SQLITE, {}, "1"),
    "a temporary file": reading("open('t', 'w').close()\ndata = open('t').read()\nos.remove('t')", {}),
}


@pytest.mark.parametrize("name", CHANGED)
def test_a_changed_file_restarts_the_app_and_is_named(name):
    outcome, words = outcome_of(CHANGED[name])
    assert (outcome, words.startswith("`rows")) == ("restart", True), words


@pytest.mark.parametrize("name", UNCHANGED)
def test_other_files_cause_no_restart(name):
    assert outcome_of(UNCHANGED[name]) == ("in place", "the layout")


@pytest.mark.parametrize("mode", ["delete", "wal"])
def test_new_rows_in_a_database_that_was_read_at_import(mode):
    code = f"{SQLITE}db = sqlite3.connect('file:shop.db', uri=True, isolation_level=None, check_same_thread=False)\n"
    code += f"db.execute('pragma journal_mode={mode}')\ndata = pd.read_sql('select * from t', db)"
    files = reading(code, {}, "db.execute('insert into t values (1)').rowcount")
    assert outcome_of(files) == ("restart", "`shop.db` has changed since the app started")


def test_a_callback_that_reads_its_file_in_each_call_needs_no_restart():
    assert outcome_of({**case(shown="pd.read_csv('rows.csv').n[0] + «1¦2»"), "rows.csv": ROWS})[0] == "in place"

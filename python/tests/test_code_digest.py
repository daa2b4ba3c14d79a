from dash_devbar.hosts.dash.declarations.code_digest import code_digest

SOURCE = """
ROWS, calls = 10, 0
def helper(value):
    return value in {"a", "b"}
def other():
    return 1
def count():
    global calls
    calls += 1
def callback(value):
    count()
    return helper(value) * ROWS
"""


def digest_of(source, calls=0):
    variables = {}
    exec(compile(source, "/project/app.py", "exec"), variables)
    for _ in range(calls):
        variables["callback"]("a")
    return code_digest(variables["callback"])


def test_it_follows_helpers_and_constants():
    changed = [SOURCE.replace(*change) for change in (("* ROWS", "+ ROWS"), ('"b"', '"c"'), ("10,", "11,"))]
    assert len({digest_of(source) for source in (SOURCE, *changed)}) == 4


def test_it_ignores_other_code_moved_lines_and_counters():
    assert digest_of("\n\n" + SOURCE.replace("return 1", "return 2"), calls=3) == digest_of(SOURCE)

import textwrap

import pytest
from dash_devbar.analysis.project import source_file
from dash_devbar.analysis.queries.definitions import definitions_on, unread_parameters


def file_with(tmp_path, source):
    path = tmp_path / "app.py"
    path.write_text(textwrap.dedent(source).lstrip("\n"))
    return source_file(str(path))


@pytest.mark.parametrize(
    ("body", "is_unread"),
    [
        ("return 1", True),
        ("region = 'North'; return region", True),
        ("return region", False),
        ("region += 'x'", False),
        ("region = region or 'North'", False),
        ("if other: region = 'North'\n    return region", False),
        ("return other.query('name == @region')", False),
        ("return '{region}'.format(**locals())", False),
        ("return [one for one in other if one == region]", False),
        ("return lambda: region", False),
    ],
)
def test_a_parameter_is_unread_only_if_nothing_can_read_its_value(tmp_path, body, is_unread):
    file = file_with(tmp_path, f"def callback(region, other):\n    {body}\n")
    assert ("region" in unread_parameters(file, file.tree.body[0])) == is_unread


def test_a_name_leads_to_its_one_definition(tmp_path):
    source = """
        import os
        LIMIT = 3
        def helper():
            return 1
        if os.sep: twice = 1
        else: twice = 2
        result = helper() + LIMIT + twice + len(os.sep)
    """
    found = definitions_on(file_with(tmp_path, source), {7})
    assert {name: (span.first, span.last) for name, span in found.items()} == {"helper": (3, 4), "LIMIT": (2, 2)}

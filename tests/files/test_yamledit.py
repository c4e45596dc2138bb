import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from problembank.files.yamledit import with_value

TEXTS = [
    "",
    "# one",
    "# one\n{a: {b: 1}}  # two\n",
    "a:  # one\n\n# two\nb: {a: 1, b: {a: 2}}  # three",
    "# one\na:\n    # two\n    a: 1  # three\n    b:\n      - x  # four\n      - y\n# five\nb: 2\n",
    "a:\n  a:\n    b: |\n      é text\n\n  # one\n  b: 'x'\n",
    "---\na:\n  b: 1\n...\n",
]


def load(text):
    return yaml.load(text, Loader=yaml.BaseLoader)


def leaves(data, at=()):
    if not isinstance(data, dict):
        return {at: data} if data else {}
    return {p: v for key, item in data.items() for p, v in leaves(item, (*at, key)).items()}


@pytest.mark.parametrize(
    ("text", "path", "value", "expected"),
    [
        ("a: 1  # why\n", ["a"], "2", "a: 2  # why\n"),
        ("a:\n    b: 1\n# end\n", ["a", "007"], "x", "a:\n    b: 1\n    007: x\n# end\n"),
        ("a:\n  b: 1\nc: 2\n", ["a", "b"], None, "c: 2\n"),
        ("# top", ["a"], ["x", "y"], "# top\na: [x, y]\n"),
    ],
)
def test_only_the_entry_that_changes_is_rewritten(text, path, value, expected):
    assert with_value(text, path, value) == expected


_PATHS = st.lists(st.sampled_from(["a", "b", "007", "x: #y", "long " * 40]), min_size=1, max_size=3)
_VALUES = st.one_of(st.none(), st.text(min_size=1, max_size=8), st.just(["p, q", "r"]))


@given(st.sampled_from(TEXTS), st.lists(st.tuples(_PATHS.map(tuple), _VALUES), max_size=3))
def test_any_edits_give_the_right_data_and_keep_every_comment(text, changes):
    edited, expected = text, leaves(load(text))
    for path, value in changes:
        edited = with_value(edited, path, value)
        above = [path[:n] for n in range(len(path))] if value else []
        expected = {p: v for p, v in expected.items() if p[: len(path)] != path and p not in above}
        expected |= {path: value} if value else {}
    assert leaves(load(edited)) == expected
    assert all(comment in edited for comment in re.findall(r"# \w+", text))

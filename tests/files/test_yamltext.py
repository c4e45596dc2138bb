import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from problembank.files.errors import InputError
from problembank.files.yamltext import parse_document, read_document
from tests.samples import faults

TREES = st.recursive(
    st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text("abc", min_size=1), inner),
    max_leaves=10,
)


@pytest.mark.parametrize("text", ["007", "no", "1e-3", "null", "1:30", "2027-02-01", "0x10", "~"])
def test_a_scalar_stays_the_text_that_was_written(text):
    assert parse_document(f"a: {text}", "f").data == {"a": text}


@pytest.mark.parametrize(
    "prompt", ["Find Q, then T.", "Is 1,500 right, or not", "max(a, b)", "é, ü"]
)
def test_a_comma_inside_braces_does_not_cut_a_value_short(prompt):
    data = parse_document(f"Q: {{prompt: {prompt}, unit: W}}", "f").data
    assert data == {"Q": {"prompt": prompt, "unit": "W"}}


def test_a_repeated_key_names_both_lines():
    (fault,) = parse_document("a: 1\nb: 2\na: 3\n", "f").faults
    assert fault.line == 3 and "line 1" in fault.message


def test_aliases_and_merges_work():
    data = parse_document("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "f").data
    assert data["b"] == {"p": "1", "q": "3"}


def test_a_python_tag_runs_nothing(tmp_path):
    text = f"a: !!python/object/apply:os.mkdir ['{tmp_path / 'made'}']"
    assert parse_document(text, "f").data == {"a": [str(tmp_path / "made")]}
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "a0: &a0 [x, x]\n"
            + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
            "too much data",
        ),
        (f"a: &a {'x' * 500_000}\nb: [{'*a, ' * 100}]", "too much data"),
        ("a: &a [*a]", "nothing is named"),
        ("a: " + "[" * 100_000, "nest"),
        ("a: 1\n---\nb: 2", "second document"),
    ],
    ids=["laughs", "long-text", "recursive", "deep", "two-documents"],
)
def test_a_file_that_would_expand_without_bound_is_refused(text, words):
    assert words in faults(parse_document, text, "f")[0].message


@pytest.mark.parametrize(
    ("text", "line", "mend"),
    [
        ("a:\n\tb: 1", 2, "spaces"),
        ("a: 1\nb: Note: this", 2, "colon"),
        ("a: 1\nb: {c: 5[K]}\n", 2, "brackets"),
        ('a: "\\rho and \\mu"', 1, "single quotes"),
        ("a: 1\nb: {{ L }}", 2, "quotes"),
    ],
)
def test_bad_syntax_names_the_line_and_the_mend(text, line, mend):
    fault = faults(parse_document, text, "f")[0]
    assert fault.line == line and mend in fault.mend


@given(st.dictionaries(st.text("abc", min_size=1), TREES, min_size=1))
def test_what_pyyaml_writes_is_read_back(data):
    assert parse_document(yaml.safe_dump(data), "f").data == data


@given(st.text("ab:-[]{},&*!|>'\"#? \n\t\x00é", max_size=40))
def test_any_text_is_read_or_refused_with_a_line(text):
    try:
        parse_document(text, "f")
    except InputError as error:
        assert all(fault.line for fault in error.faults)


def test_no_break_spaces_pasted_from_a_web_page_lay_out_a_file_as_spaces_do(tmp_path):
    (tmp_path / "a.yaml").write_text("a:\xa0b\xa0c\nd:\n\xa0\xa0-\xa0e", "utf-8")
    assert read_document(tmp_path / "a.yaml").data == {"a": "b\xa0c", "d": ["e"]}

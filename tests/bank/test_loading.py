import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import problembank
from problembank.bank.loading import read_problem
from problembank.files.errors import InputError
from tests.samples import OVEN_DOOR, edited, faults, line_of, oven_door, problem, tiny

SLIPS = [
    ("chapter: 2", "chaptre: 2", "did you mean chapter?"),
    ("chapter: 2", "chapter: two", "whole number"),
    ("step 0.1", "step 0", "above zero"),
    ("15 to 30 degC", "30 to 15 degC", "backwards"),
    ("0.07 W/(m*K)", "0,07 W/(m*K)", "decimal point"),
    ("[20 mm, 25 mm, 40 mm]", "[20, 25, 40 mm]", "give each its unit"),
    (">= 160[K]", ">= 160", "160[K]"),
    ("{{ T_air }}", "{{ T_ari }}", "did you mean T_air?"),
    ("{{ T_air }}", "{{ Q }}", "would show a step"),
    ("L / (k * A)", "L / (k * Area)", "Area, which is not defined"),
    ("(R_panel + R_film)", "(R_panel + 1 / h)", "is an area missing?"),
    ("R_film: 1 / (h * A)", "R_film: 1 / (h * A) + 0 * T_face / Q", "cycle"),
    ("R_film: 1 / (h * A)", "R_film: 2 * R_film", "cycle"),
    ("unit: W}", "unit: W/m}", "is a length missing?"),
    (", unit: W}", "}", "add `unit: W`"),
    ("points: 2", "points: 2, tolerance: 5 W", "does not suit"),
    ("T_face: {", "T_fcae: {", "did you mean T_face?"),
    ("Q: (T_in - T_air) / R_panel", "Q: k * (T_in - T_air) / L", "multiply by 1[m^2]"),
    ("15 to 30 degC step 1", "15-30 degC", "looks like a range"),
]


@pytest.mark.parametrize(("old", "new", "words"), SLIPS)
def test_one_slip_is_one_fault_with_its_line_and_mend(old, new, words):
    (fault,) = faults(oven_door, old, new)
    assert (fault.file, fault.line) == ("oven-door.yaml", line_of(old))
    assert words in str(fault) and fault.mend


def test_every_fault_of_a_file_is_reported_at_once():
    slips = [SLIPS[n] for n in (0, 2, 7, 9, 15)]
    text = edited(*(text for old, new, _ in slips for text in (old, new))) + "title: Again\n"
    expected = [line_of(old) for old, _, _ in slips] + [line_of("title: Again", text)]
    assert [fault.line for fault in faults(problem, text)] == expected


def test_an_error_underlines_the_term_at_fault():
    (fault,) = faults(oven_door, "(R_panel + R_film)", "(R_panel + 1 / h)")
    assert str(fault).splitlines() == [
        f"oven-door.yaml:{line_of('Q: (T_in')}: Q adds K/W to m²·K/W",
        "    Q: (T_in - T_air) / (R_panel + 1 / h)",
        "                                   ^^^^^ is an area missing?",
    ]


def test_a_file_from_a_later_format_asks_for_an_upgrade():
    (fault,) = faults(problem, f"format: 2\nnovelty: yes\n{OVEN_DOOR}")
    assert "upgrade" in fault.mend


def test_a_problems_own_names_shadow_the_built_in_ones():
    moon = tiny({"g": "1.6 m/s^2", "m": "10 kg"}, {"sigma": "m * g / 2[m^2]"}, {"sigma": "Pa"})
    assert moon.draw().results["sigma"].magnitude == pytest.approx(8)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_problem_saved_on_windows_loads(tmp_path, encoding):
    text = edited("degC step 5", "°C step 5").replace("\n", "\r\n")
    (tmp_path / "oven-door.yaml").write_bytes(text.encode(encoding))
    assert read_problem(tmp_path / "oven-door.yaml").draw(1).printed == oven_door().draw(1).printed


@pytest.mark.parametrize(
    "text",
    [
        "{{ A.__class__ }}",
        "{{ cycler.__init__.__globals__.os.system('true') }}",
        "{{ 9**9**9 }}",
        "{{ 'x' * 10000000000 }}",
        "{{ A | center(10000000000) }}",
        "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}",
        "{% include '/etc/passwd' %}",
        "{% set a = A %}",
        "{{ " + "(" * 3000 + "A" + ")" * 3000 + " }}",
        "{% if A %}" * 150 + "{% endif %}" * 150,
        "x" * 5000,
        "$x$ " * 1000,
    ],
    ids=range(12),
)
def test_a_statement_cannot_run_code_read_files_or_hang(text):
    (fault,) = faults(oven_door, "An oven door", f"An {text}")
    assert fault.line == line_of("statement:")


def test_a_problem_cannot_ask_for_unbounded_computing():
    series = " + ".join(["wall_series(1, x, 0)"] * 10)
    steps = {
        f"x{n}": {"equation": f"{series.replace('x', f'x{n}')} = a", "between": "0 and 9"}
        for n in range(9)
    }
    (fault,) = faults(tiny, {"a": "1 to 2"}, steps, {"x0": ""})
    assert "too much computing" in fault.message


@pytest.mark.parametrize(
    ("text", "filled"),
    [
        (
            "$k = {{ k }}$ and {{ k }}",
            r"$k = 0.07\,\text{W}/(\text{m}{\cdot}\text{K})$ and 0.07 W/(m·K)",
        ),
        (r"$\frac{{{ L }}}{2}$", r"$\frac{ 25\,\text{mm}}{2}$"),
        ("$5 for {{ L }}", "$5 for 25 mm"),
    ],
)
def test_a_placeholder_is_typeset_to_suit_where_it_stands(text, filled):
    assert oven_door().draw(given={"L": "25 mm"}).fill(text).replace("\u00a0", " ") == filled


JUNK = st.sampled_from(
    [
        "",
        "[]",
        "{}",
        "[[a]]",
        "{a: b}",
        "x",
        "-1",
        "1e999",
        "{value: []}",
        "{one_of: [{}]}",
        "0 to 0",
    ]
)


@given(st.integers(0, OVEN_DOOR.count("\n") - 1), JUNK, st.booleans())
def test_any_damaged_line_loads_or_is_refused_in_plain_words(number, junk, keep_key):
    lines = OVEN_DOOR.splitlines()
    lines[number] = f"{lines[number].partition(':')[0]}: {junk}" if keep_key else junk
    try:
        problem("\n".join(lines)).draw()
    except InputError as error:
        assert all(fault.line and fault.mend for fault in error.faults)


def test_an_unknown_id_suggests_the_nearest():
    (fault,) = faults(problembank.load_problem, "double-pain-window")
    assert "did you mean double-pane-window?" in fault.mend


def test_loading_one_problem_reads_no_other(tmp_path, monkeypatch, cli):
    (tmp_path / "problems").mkdir()
    (tmp_path / "problems/broken.yaml").write_text("title: [")
    (tmp_path / "problems/double-pane-window.yaml").write_text(OVEN_DOOR, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    assert "oven door" in problembank.load_problem("double-pane-window").title
    listed = cli("list", "oven", "DOOR", "--tag", "Plane Wall", "--chapter", 2, "--json")
    assert "double-pane-window" in [entry["id"] for entry in json.loads(listed.stdout)]
    assert "broken.yaml:1" in listed.stderr

import json

import pint
import pytest
from pypdf import PdfReader

from tests.samples import OVEN_DOOR, edited

FIXED = ["A=2 m^2", "L=1 inch", "h=10 W/(m^2*K)", "T_in=392 degF", "T_air=20 degC"]
GIVEN = [word for each in FIXED for word in ("--given", each)]
HEAT_LOSS = 2 * 180 / (0.0254 / 0.07 + 1 / 10)


@pytest.fixture(autouse=True)
def door(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "door.yaml").write_text(OVEN_DOOR, encoding="utf-8")
    return tmp_path / "door.yaml"


def test_the_terminal_gets_plain_text_that_fits_it(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "50")
    result = cli("solve", "door.yaml", *GIVEN)
    assert (result.exit_code, result.stderr) == (0, "")
    assert f"Answer (a): Q = {HEAT_LOSS:.1f} W" in result.stdout
    assert "L = 1 in = 0.0254 m" in result.stdout
    assert not set(result.stdout) & set("\\${}\xa0")
    assert max(map(len, result.stdout.splitlines())) <= 50


def test_json_has_the_givens_and_every_step_in_units_that_pint_parses(cli):
    data = json.loads(cli("solve", "door.yaml", *GIVEN, "--json").stdout)
    every = {**data["given"], **data["results"]}
    read = {name: pint.Quantity(each["value"], each["unit"]) for name, each in every.items()}
    assert list(data["results"]) == ["R_panel", "R_film", "Q", "T_face"]
    assert read["T_in"].m_as("degC") == pytest.approx(200)
    assert read["Q"].m_as("W") == pytest.approx(HEAT_LOSS)
    assert read["T_face"].m_as("degC") == pytest.approx(20 + HEAT_LOSS / 20)


def test_a_seed_gives_the_numbers_that_the_library_draws(cli):
    from problembank import load_problem

    data = json.loads(cli("solve", "door.yaml", "--seed", 7, "--json").stdout)
    drawn = load_problem("door.yaml").draw(seed=7).given
    assert {n: each["value"] for n, each in data["given"].items()} == {
        name: quantity.magnitude for name, quantity in drawn.items()
    }


def test_the_unit_system_can_be_changed(cli):
    assert "Btu/h\n" in cli("solve", "door.yaml", "--unit-system", "us").stdout


def test_a_broken_condition_is_a_warning_and_not_a_refusal(cli):
    result = cli("solve", "door.yaml", "--given", "T_in=50 degC", "--json")
    assert result.exit_code == 0
    assert result.stderr.startswith("warning: these givens break `T_in - T_air >= 160[K]`")
    assert json.loads(result.stdout)["given"]["T_in"] == {"value": 50, "unit": "degC"}


@pytest.mark.parametrize("form", [[], ["--json"], ["--out", "page.html"]])
def test_givens_that_divide_by_zero_are_a_warning_in_every_form(cli, form):
    result = cli("solve", "door.yaml", "--given", "A=0 m^2", *form)
    assert result.exit_code == 0
    assert "R_panel has no finite value" in result.stderr
    assert "NaN" not in result.stdout
    assert "Infinity" not in result.stdout


def test_json_gives_a_choices_options(cli, door):
    door.write_text(edited("unit: W}", "unit: W, choices: 3}"), encoding="utf-8")
    options = json.loads(cli("solve", door, "--json").stdout)["parts"][0]["options"]
    assert sorted(option["right"] for option in options) == [False, False, True]


def test_the_page_is_written_as_html_or_pdf(cli, tmp_path):
    assert cli("solve", "door.yaml", *GIVEN, "--out", "new/a.html").exit_code == 0
    assert cli("solve", "door.yaml", *GIVEN, "--out", "a.PDF").exit_code == 0
    assert "<mfrac>" in (tmp_path / "new/a.html").read_text(encoding="utf-8")
    assert f"{HEAT_LOSS:.1f}" in PdfReader(tmp_path / "a.PDF").pages[0].extract_text()


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["door.yaml", "--given", "L"], 2, "NAME=QUANTITY"),
        (["door.yaml", "--given", "L=1 m", "--given", "L=2 m"], 2, "L is given twice"),
        (["door.yaml", "--given", "T_inn=1 K"], 1, "did you mean T_in?"),
        (["door.yaml", "--given", "L=3 kg"], 1, "wrong kind of quantity"),
        (["door.yaml", "--out", "door.yaml"], 1, "end the name in .html or .pdf"),
        (["double-pane-windo"], 1, "did you mean double-pane-window?"),
    ],
)
def test_bad_input_is_refused_with_its_mend(cli, arguments, status, message):
    result = cli("solve", *arguments)
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr

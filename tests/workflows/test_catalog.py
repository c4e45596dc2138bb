import re

import pytest
from lxml import html

from tests.samples import OVEN_DOOR, edited
from tests.small_bank import IDS, use_small_bank


@pytest.fixture(autouse=True)
def bank(tmp_path, monkeypatch):
    use_small_bank(tmp_path, monkeypatch)


def test_the_catalog_is_one_file_with_a_sample_and_solution_of_each_problem(cli, tmp_path):
    (tmp_path / "problems/own.yaml").write_text(edited("chapter: 2\n", ""), encoding="utf-8")
    result = cli("catalog")
    assert result.stdout == "Wrote 4 problems to catalog.html\n"
    text = (tmp_path / "catalog.html").read_text(encoding="utf-8")
    page = html.fromstring(text)
    cards = page.find_class("card")
    assert {card.get("id") for card in cards} == {f"problem-{name}" for name in (*IDS, "own")}
    assert all(card.find_class("problem") and card.find_class("result") for card in cards)
    headings = [" ".join(heading.text.split()) for heading in page.iter("h2")]
    assert headings == ["2 Steady conduction", "6 Natural convection", "Other problems"]
    assert not re.search(r'(src|href)="(?!data:)|url\((?!data:)', text)


def test_a_faulty_problem_is_left_out_with_a_warning(cli, tmp_path):
    (tmp_path / "problems/bad.yaml").write_text(OVEN_DOOR.replace("k * A", "k"), encoding="utf-8")
    result = cli("catalog", "--out", "site/index.html", "--unit-system", "us")
    assert (result.exit_code, result.stdout[:16]) == (0, "Wrote 3 problems")
    assert re.match(r"warning: left out \S*bad.yaml:\d+", result.stderr)
    assert "Btu/h" in (tmp_path / "site/index.html").read_text(encoding="utf-8")


def test_only_an_html_file_is_written_over(cli, tmp_path):
    (tmp_path / "roster.csv").write_text("id\n")
    assert cli("catalog", "--out", "roster.csv").exit_code == 1
    assert (tmp_path / "roster.csv").read_text() == "id\n"

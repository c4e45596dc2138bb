import io
import re
from xml.etree.ElementTree import fromstring

import pytest
from pypdf import PdfReader

from problembank import load_problem
from problembank.render.environment import Medium, Pages
from problembank.render.pdf import PdfPrinter
from problembank.render.solution.fragment import solution_html
from problembank.render.solution.outline import solution_for
from tests.samples import tiny


@pytest.fixture(scope="module")
def fin():
    """Its numbers make some of the longest lines in the bank."""
    return solution_for(load_problem("pin-fin-convective-tip").draw(unit_system="us"))


@pytest.mark.parametrize("medium", list(Medium))
def test_a_fragment_is_well_formed_and_has_its_sections(fin, medium):
    root = fromstring(solution_html(Pages(medium), fin, level=4))
    headings = [heading.text for heading in root.iter("h4")]
    assert headings == ["Known", "Find", "Schematic", "Assumptions", "Analysis", "Comment"]
    results = [p for p in root.iter("p") if p.get("class") == "result"]
    assert [p[0].text for p in results] == [f"Answer {q.label}" for q in fin.find]


def test_a_page_needs_no_inline_style(fin):
    assert "style=" not in solution_html(Pages(Medium.SERVED), fin).replace("displaystyle=", "")


@pytest.mark.parametrize("medium", list(Medium))
def test_an_authors_words_and_symbols_stay_text(medium):
    given = {"x": {"value": "2", "symbol": r"\text{<script>}"}, "kind": ["<script>"]}
    step = {"equation": "x if kind == 'a' else 2 * x", "symbol": "</p><script>", "say": "<script>"}
    solution = solution_for(tiny(given, {"y": step}, {"y": ""}).draw())
    root = fromstring(solution_html(Pages(medium), solution))
    assert not [node for node in root.iter() if node.tag.endswith("script")]


def test_a_pdf_has_the_working_as_text_inside_the_margins(fin):
    pages = Pages(Medium.PDF)
    body = solution_html(pages, fin)
    page = pages.render("solution-page.html", title="T", statement="", warnings=[], solution=body)
    reader = PdfReader(io.BytesIO(PdfPrinter(pages.assets).pdf(page)))
    text = "".join("".join(each.extract_text() for each in reader.pages).split())
    conductivity = fin.variant.printed["k"].number
    assert text.count(f"({conductivity:g}Btu/(h·ft·°F))") >= 3
    # A4 paper leaves 627 pixels between its margins, and an equation is indented by 22.
    analysis = body.partition("Analysis")[2]
    assert max(map(int, re.findall(r'<svg [^>]* width="(\d+)"', analysis))) <= 605

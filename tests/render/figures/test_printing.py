import io
import re
import shutil
import subprocess

import numpy as np
import pikepdf
import pytest
from PIL import Image, ImageFilter
from pypdf import PdfReader

from problembank.render.environment import Medium, Pages
from problembank.render.figures import printing
from problembank.render.figures.drawing import drawings
from problembank.render.pdf import PdfPrinter
from tests.render.figures.figure_cases import EXAMPLES, problem_with

PAGE = """{% extends "base.html" %}{% block title %}Figures{% endblock %}{% block content %}
{% for figure in figures %}<figure>{{ figure.svg | safe }}</figure>{% endfor %}{% endblock %}"""


@pytest.fixture(scope="module")
def figures():
    chosen = [next(f for f in EXAMPLES if f["kind"] == kind) for kind in ("wall", "tube", "plot")]
    return drawings(problem_with(*chosen).draw(1, given={"L": "2.5 m"}), solution=True)


@pytest.fixture(scope="module")
def quick_and_ordinary(figures):
    pages = Pages(Medium.PDF)
    page, printer = pages.jinja.from_string(PAGE).render(figures=figures), PdfPrinter(pages.assets)
    quick = printer.pdf(page)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(printing, "KNOWN_RELEASES", ())
        return quick, printer.pdf(page)


def test_a_printed_figure_keeps_its_text_and_alt_text(figures, quick_and_ordinary):
    for pdf in quick_and_ordinary:
        assert "=2.5m" in re.sub(r"\s", "", PdfReader(io.BytesIO(pdf)).pages[0].extract_text())
        with pikepdf.open(io.BytesIO(pdf)) as document:
            tags = [o for o in document.objects if isinstance(o, pikepdf.Dictionary)]
            alts = {str(tag.Alt) for tag in tags if "/Alt" in tag}
        assert alts == {figure.alt for figure in figures}


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs pdftoppm, from poppler-utils")
def test_the_quick_way_prints_what_weasyprints_own_svg_does(quick_and_ordinary):
    def blurred(pdf):
        command = ["pdftoppm", "-r", "96", "-gray", "-singlefile", "-"]
        image = subprocess.run(command, input=pdf, capture_output=True, check=True).stdout
        return np.asarray(Image.open(io.BytesIO(image)).filter(ImageFilter.GaussianBlur(2)), float)

    quick, ordinary = map(blurred, quick_and_ordinary)
    assert ordinary.min() < 170
    assert np.abs(quick - ordinary).max() < 40

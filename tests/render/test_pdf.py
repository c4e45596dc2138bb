import io

import pytest
from PIL import Image
from pypdf import PdfReader

from problembank.render.assets import Assets
from problembank.render.environment import Medium, Pages
from problembank.render.markup import block
from problembank.render.math.typeset import MathStyle
from problembank.render.pdf import PdfPrinter


@pytest.fixture(scope="module")
def printed():
    printer = PdfPrinter(Assets())
    empty = str(Pages(Medium.PDF).render("base.html"))
    return lambda body: PdfReader(io.BytesIO(printer.pdf(empty.replace("<main>", f"<main>{body}"))))


@pytest.mark.parametrize("quantity", ["25 Btu/(h·ft²·°F)", "−2.2 × 10⁻⁵ m²/s", "0.5 m²·K/W"])
def test_a_quantity_never_breaks_and_reads_back_as_it_was_written(printed, quantity):
    quantity = quantity.replace(" ", "\u00a0")
    text = " ".join(f"{'i' * (count % 17)} {quantity}" for count in range(60))
    assert printed(block(text, MathStyle.PRINT)).pages[0].extract_text().count(quantity) == 60


def test_symbols_read_back_as_ordinary_letters(printed):
    page = printed(block(r"$h$ = 5, $\varepsilon T$ and $\dot{Q}$", MathStyle.PRINT)).pages[0]
    assert page.extract_text().split() == ["h", "=", "5,", "εT", "and", "Q\u0307"]


def test_a_page_cannot_pull_in_a_local_file(printed, tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "private.png")
    address = (tmp_path / "private.png").as_uri()
    pdf = printed(f'<img src="{address}" alt="x"><link rel="attachment" href="{address}">')
    assert (list(pdf.pages[0].images), dict(pdf.attachments)) == ([], {})


def test_the_librarys_warnings_are_not_shown(printed, capfd):
    printed('<p style="no-such-property: 1">x <img src="nowhere.png"></p>')
    assert capfd.readouterr() == ("", "")

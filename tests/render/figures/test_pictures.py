import io
import re
from xml.etree.ElementTree import fromstring

import pytest
from PIL import Image

from problembank.render.figures.drawing import drawings
from problembank.render.figures.raster import png
from tests.render.figures.figure_cases import problem_with

TEMPLATE = b"""<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
  width="50.8mm" viewBox="0 0 200 100">
  <defs><rect id="door" width="50" height="100" fill="#f00"/></defs>
  <clipPath id="top"><rect width="200" height="50"/></clipPath>
  <use xlink:href="#door" clip-path="url(#top)"/>
  <text x="60" y="50" font-family="Unheard Of">L = {{ L }}, <tspan>{{ material }}</tspan></text>
</svg>"""


def drawn(content, given=None, **keys):
    figure = {"kind": "image", "file": "door", "alt": "A door."} | keys
    variant = problem_with(figure, assets={"door": content}).draw(1, given=given)
    return drawings(variant, solution=False)[0]


def test_a_template_is_filled_with_the_students_values_as_text():
    drawing = drawn(TEMPLATE, {"L": "2 m", "material": "<b>tin</b>"})
    assert "".join(fromstring(drawing.svg).find("{*}text").itertext()) == "L = 2\u00a0m, <b>tin</b>"
    assert (drawing.width, drawing.height) == (192, 96)


def test_two_pictures_in_a_page_share_no_id():
    one, other = (drawn(TEMPLATE, {"L": length}).svg for length in ("2 m", "3 m"))
    ids = [set(re.findall(r' id="([^"]*)"', svg)) for svg in (one, other)]
    assert len(ids[0]) == 2 and not ids[0] & ids[1]


def test_a_template_keeps_its_references_and_text_as_png():
    image = Image.open(io.BytesIO(png(drawn(TEMPLATE), 1))).convert("RGB")
    assert [image.getpixel((20, y)) for y in (20, 80)] == [(255, 0, 0), (255, 255, 255)]
    assert image.crop((56, 0, 192, 96)).convert("L").getextrema()[0] < 100


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_photograph_is_shipped_as_it_is_at_the_stated_width(kind):
    Image.new("RGB", (300, 150), "black").save(stream := io.BytesIO(), kind)
    drawing = drawn(stream.getvalue(), width="25.4")
    assert (drawing.data, drawing.media_type) == (stream.getvalue(), f"image/{kind.lower()}")
    assert (drawing.width, drawing.height) == (96, 48)
    converted = Image.open(io.BytesIO(png(drawing)))
    assert (converted.format, converted.convert("L").getpixel((50, 20))) == ("PNG", 0)

"""A problem's figures for one variant. Each distinct picture is drawn once."""

import hashlib
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from xml.etree.ElementTree import Element, tostring

from problembank.bank.figures.artwork import Raster, read_artwork
from problembank.bank.figures.parts import BaseFigure, Schematic, Show
from problembank.bank.figures.plots import Plot
from problembank.bank.figures.schema import Image
from problembank.bank.variant import Variant
from problembank.render.figures import charting, pictures, plotting, schematics
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.describing import describe
from problembank.render.figures.labels import words_for
from problembank.render.figures.lettering import set_line
from problembank.render.figures.svg import to_svg
from problembank.render.figures.words import Words
from problembank.render.math.mathml import xml_safe

MAX_WIDTH, MAX_HEIGHT = 620, 620
_PIXELS_PER_MM = 96 / 25.4
_RASTER_SCALE = 96 / 150  # a picture of no stated width is printed at 150 dots an inch


@dataclass(frozen=True)
class Drawing:
    """`svg` stands alone, and is safe inside a page. Sizes are in CSS pixels.

    `alt` is plain text, and `caption` is Markdown. `raster` is an author's PNG or JPEG.
    """

    svg: str = field(repr=False)
    alt: str
    width: int
    height: int
    caption: str = ""
    raster: Raster | None = field(default=None, repr=False)

    @property
    def data(self) -> bytes:
        """The picture as a file of `media_type`."""
        return self.raster.content if self.raster else self.svg.encode()

    @property
    def media_type(self) -> str:
        return self.raster.media_type if self.raster else "image/svg+xml"

    @cached_property
    def name(self) -> str:
        """A file stem that only the same picture has."""
        return f"figure-{hashlib.sha256(self.data).hexdigest()[:16]}"


def drawings(variant: Variant, *, solution: bool) -> list[Drawing]:
    """The figures of a sheet, or of a worked solution."""
    shown = (f for f in variant.problem.figures if solution or f.show is Show.SHEET)
    return [draw(figure, variant, solution=solution) for figure in shown]


def draw(figure: BaseFigure, variant: Variant, *, solution: bool) -> Drawing:
    if figure.show is Show.SOLUTION and not solution:
        raise ValueError("this figure belongs to the solution, and may show an answer")
    alt = figure.alt and set_line(" ".join(variant.fill(figure.alt).split())).spoken
    alt = alt.replace("\u00a0", " ")
    if isinstance(figure, Image):
        content = variant.problem.assets[figure.file]
        texts = tuple((text, variant.fill(text)) for text in read_artwork(content).texts)
        drawing = _picture(content, texts, figure.width, alt)
    elif isinstance(figure, Plot):
        drawing = _plot(charting.chart(figure, variant, solution=solution), alt)
    else:
        assert isinstance(figure, Schematic)
        drawing = _schematic(figure, words_for(figure, variant, solution=solution), alt)
    return replace(drawing, caption=variant.fill(figure.caption)) if figure.caption else drawing


@lru_cache(maxsize=512)
def _schematic(figure: Schematic, words: Words, alt: str) -> Drawing:
    return _from_canvas(schematics.lay_out(figure, words), alt or describe(figure, words))


@lru_cache(maxsize=128)
def _plot(chart: charting.Chart, alt: str) -> Drawing:
    return _from_canvas(plotting.lay_out(chart), alt or plotting.describe(chart))


@lru_cache(maxsize=32)
def _picture(
    content: bytes, texts: tuple[tuple[str, str], ...], millimetres: float | None, alt: str
) -> Drawing:
    artwork = read_artwork(content)
    raster = artwork if isinstance(artwork, Raster) else None
    natural = artwork.width * (_RASTER_SCALE if raster else 1)
    width = millimetres * _PIXELS_PER_MM if millimetres else natural
    if isinstance(artwork, Raster):
        root = pictures.framed(artwork)
    else:
        root = pictures.filled(artwork, dict(texts), salt=content + alt.encode())
    drawing = _finished(root, width, width * artwork.height / artwork.width, alt)
    return replace(drawing, raster=raster)


def _from_canvas(canvas: Canvas, alt: str) -> Drawing:
    root, view = to_svg(canvas)
    root.set("viewBox", f"{view.left} {view.top} {view.width} {view.height}")
    return _finished(root, view.width, view.height, alt)


def _finished(root: Element, width: float, height: float, alt: str) -> Drawing:
    shrink = min(1, MAX_WIDTH / width, MAX_HEIGHT / height)
    width, height = max(1, round(width * shrink)), max(1, round(height * shrink))
    root.attrib |= {"xmlns": "http://www.w3.org/2000/svg", "role": "img"}
    root.attrib |= {"width": str(width), "height": str(height)}
    root.insert(0, title := Element("title"))
    title.text = alt = xml_safe(alt)
    return Drawing(tostring(root, encoding="unicode"), alt, width, height)

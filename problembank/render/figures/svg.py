"""A finished canvas as SVG.

It has no ids, styles, markers or patterns, so any number can share a page, and all renderers agree.
"""

import math
from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement

from problembank.render.figures.canvas import Canvas, Placed
from problembank.render.figures.geometry import Box, Path, number
from problembank.render.figures.lettering import ASCENT, LEADING, SIZE, Level, TextLine
from problembank.render.figures.styles import BLACK, Pen
from problembank.render.fonts import TEXT_FAMILY

FONT_FAMILY = f"{TEXT_FAMILY},STIX Two Math,Cambria Math,Times New Roman,serif"
DRAWN = "data-drawn"  # the first attribute of every picture made here
_MARGIN = 3


def to_svg(canvas: Canvas) -> tuple[Element, Box]:
    """The picture's contents, and the box that holds them."""
    left, top, right, bottom = canvas.bounds().grown(_MARGIN)
    view = Box(math.floor(left), math.floor(top), math.ceil(right), math.ceil(bottom))
    root = Element("svg", {DRAWN: "", "fill": BLACK, "stroke-linejoin": "round"})
    root.attrib |= {"font-family": FONT_FAMILY, "font-size": number(SIZE)}
    for shape in canvas.shapes:
        _add_path(root, shape.paths, shape.fill, shape.pen)
    # Dots and arrowheads go over the lines that they end.
    for ink, paths in sorted(canvas.ink.items(), key=lambda item: isinstance(item[0], str)):
        _add_path(root, paths, *((None, ink) if isinstance(ink, Pen) else (ink, None)))
    for placed in canvas.texts:
        for origin, text in _baselines(placed):
            _add_text(root, origin, text)
    return root, view


def _add_path(root: Element, paths: Iterable[Path], fill: str | None, pen: Pen | None) -> None:
    element = SubElement(root, "path", d="".join(path.data for path in paths), fill=fill or "none")
    if pen:
        element.attrib |= {"stroke": pen.color, "stroke-width": f"{pen.width:g}"}
        if pen.dashes:
            element.set("stroke-dasharray", pen.dashes)


def _baselines(placed: Placed) -> Iterable[tuple[complex, TextLine]]:
    box = placed.box
    for row, text in enumerate(placed.block.lines):
        indent = (box.width - text.width) * placed.align
        yield complex(box.left + indent, box.top + ASCENT + row * LEADING), text


def _add_text(root: Element, origin: complex, text: TextLine) -> None:
    element = SubElement(root, "text", x=number(origin.real), y=number(origin.imag))
    level = Level.BASE
    for position, run in enumerate(text.runs):
        if position == 0 and run.level is Level.BASE:
            element.text = run.text
            continue
        span = SubElement(element, "tspan", dy=number(run.level.value - level.value))
        span.text, level = run.text, run.level
        if run.size != SIZE:
            span.set("font-size", number(run.size))

"""A quick way into a PDF for the figures that we draw.

WeasyPrint lays out SVG text letter by letter, so that one figure costs as much as a page of
text. Ours hold only paths and runs of text, which map straight to PDF operators. Each is put in
WeasyPrint's image cache as an image that writes them. That leans on the library's inner workings,
so with any release not known to have them, figures are printed as the ordinary SVG they are.
"""

import hashlib
import re
from collections.abc import MutableMapping
from functools import cache
from html import escape
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from problembank.render.figures.lettering import SIZE
from problembank.render.figures.svg import DRAWN, FONT_FAMILY

KNOWN_RELEASES = ("70",)

_FIGURE = re.compile(f"<svg {DRAWN}=.*?</svg>", re.DOTALL)
_COMMAND = re.compile("([MLCZ])([^MLCZ]*)")
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


def with_quick_figures(page: str, images: MutableMapping[str, Any], fonts: Any) -> str:
    """The page with each figure as an `img`, which is added to WeasyPrint's cache of `images`."""
    import weasyprint

    def as_image(match: re.Match[str]) -> str:
        address = f"figure:{hashlib.sha256(match[0].encode()).hexdigest()}"
        figure = images[address] = _Figure(fromstring(match[0]), fonts)
        return f'<img src="{address}" alt="{escape(figure.root.findtext("{*}title", ""))}">'

    is_known = weasyprint.__version__.partition(".")[0] in KNOWN_RELEASES
    return _FIGURE.sub(as_image, page) if is_known else page


class _Figure:
    """Has the two methods that WeasyPrint asks of an image."""

    def __init__(self, root: Element, fonts: Any) -> None:
        self.root, self.fonts = root, fonts

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, ...]:
        width, height = float(self.root.attrib["width"]), float(self.root.attrib["height"])
        return width, height, width / height

    def draw(self, stream: Any, width: float, height: float, _style: Any) -> None:
        left, top, across, down = map(float, self.root.attrib["viewBox"].split())
        scale = min(width / across, height / down)
        stream.transform(a=scale, d=scale, e=-left * scale, f=-top * scale)
        paths = "\n".join(map(_painted, self.root.iterfind("{*}path")))
        stream.stream.append(f"q 1 j\n{paths}\nQ {_color(self.root.attrib['fill'])} rg".encode())
        self._write(stream)

    def _write(self, stream: Any) -> None:
        from weasyprint.css.properties import INITIAL_VALUES
        from weasyprint.draw.text import draw_first_line
        from weasyprint.matrix import Matrix
        from weasyprint.svg.text import Style, TextBox
        from weasyprint.text.line_break import Layout, line_size

        @cache
        def layout_for(size: float) -> Any:
            style = Style(INITIAL_VALUES, font_family=FONT_FAMILY.split(","), font_size=size)
            style.font_config = self.fonts
            return Layout(style)

        stream.begin_text()
        for line in self.root.iterfind("{*}text"):
            x, y = float(line.attrib["x"]), float(line.attrib["y"])
            for run in (run for run in line.iter() if run.text):
                layout, y = (
                    layout_for(float(run.get("font-size", SIZE))),
                    y + float(run.get("dy", 0)),
                )
                layout.set_text(run.text)
                box = TextBox(layout, layout.style)
                box.baseline = 0
                draw_first_line(stream, box, "none", "none", Matrix(d=-1, e=x, f=y))
                x += line_size(layout.get_first_line()[0], layout.style)[0]
        stream.end_text()


def _painted(path: Element) -> str:
    fill, stroke = path.attrib["fill"], path.get("stroke")
    commands = _COMMAND.findall(path.attrib["d"])
    outline = " ".join(f"{numbers} {_OPERATORS[letter]}" for letter, numbers in commands)
    if not stroke:
        return f"{_color(fill)} rg {outline} f"
    pen = (
        f"{_color(stroke)} RG {path.get('stroke-width')} w [{path.get('stroke-dasharray', '')}] 0 d"
    )
    return f"{pen} {outline} S" if fill == "none" else f"{pen} {_color(fill)} rg {outline} B"


def _color(code: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(code[1:]))

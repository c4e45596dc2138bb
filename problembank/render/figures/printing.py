"""A quick way into a PDF for the figures that we draw.

WeasyPrint lays out SVG text letter by letter, so that one figure costs as much as a page of
text. Ours hold only paths and runs of text, which map straight to PDF operators. Each is put in
WeasyPrint's image cache as an image that writes them. That leans on the library's inner workings,
so with any release not known to have them, figures are printed as the ordinary SVG they are.
"""

import hashlib
import re
from collections.abc import Iterator, MutableMapping
from html import escape
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from problembank.render.figures.lettering import SIZE
from problembank.render.figures.svg import DRAWN, FONT_FAMILY
from problembank.render.fonts import text_width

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
        from weasyprint.text.line_break import Layout

        layouts: dict[float, Any] = {}
        stream.begin_text()
        for text, size, x, y in _runs(self.root):
            if size not in layouts:
                style = Style(INITIAL_VALUES, font_family=FONT_FAMILY.split(","), font_size=size)
                style.font_config = self.fonts
                layouts[size] = Layout(style)
            layouts[size].set_text(text)
            box = TextBox(layouts[size], layouts[size].style)
            box.baseline = 0
            draw_first_line(stream, box, "none", "none", Matrix(d=-1, e=x, f=y))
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


def _runs(root: Element) -> Iterator[tuple[str, float, float, float]]:
    """Each run's text, size and origin."""
    for line in root.iterfind("{*}text"):
        x, y = float(line.attrib["x"]), float(line.attrib["y"])
        for run in line.iter():
            size, y = float(run.get("font-size", SIZE)), y + float(run.get("dy", 0))
            if run.text:
                yield run.text, size, x, y
                x += size * text_width(run.text)

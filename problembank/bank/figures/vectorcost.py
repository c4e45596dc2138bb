"""A bound on the work of drawing an SVG, which references, markers and dashes can multiply."""

import re
from xml.etree.ElementTree import Element

from problembank.files.errors import BadValueError

# In numbers to be read, roughly.
MAX_WORK = 150_000
MAX_DEPTH = 40
_ELEMENT = 20
_LAYER = 500  # a see-through or clipped group is drawn on a sheet of its own
_LETTER = 10
_LARGEST_NUMBER = 1e6
_LONGEST_VALUE = 50_000  # WeasyPrint's time for one path grows with the square of its length

NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
REFERENCE = re.compile(r"url\(#([\w.:-]+)\)")
_OUTLINE = ("d", "points", "x1", "x2", "y1", "y2", "r", "rx", "ry", "width", "height", "viewBox")
_MARKERS = ("marker-start", "marker-mid", "marker-end")
_INHERITED = (*_MARKERS, "stroke-dasharray")


def check_cost(root: Element) -> None:
    """Raises `BadValueError`. References to nothing are removed."""
    _Meter(root).visit(root, {}, times=1, depth=0)


class _Meter:
    def __init__(self, root: Element) -> None:
        named = [element for element in root.iter() if "id" in element.attrib]
        self.by_id = {element.attrib["id"]: element for element in reversed(named)}
        for element in named:  # renderers disagree on which of two like ids counts
            if self.by_id[element.attrib["id"]] is not element:
                del element.attrib["id"]
        self.work = 0.0

    def visit(self, element: Element, inherited: dict[str, str], times: float, depth: int) -> None:
        own = {
            key: value for key in _INHERITED if (value := element.get(key, "inherit")) != "inherit"
        }
        style = inherited | own
        outline = [abs(float(n)) for key in _OUTLINE for n in NUMBER.findall(element.get(key, ""))]
        self.work += times * _own_work(element, outline, style.get("stroke-dasharray", ""))
        is_outsize = max(outline, default=0) > _LARGEST_NUMBER or any(
            len(value) > _LONGEST_VALUE for value in element.attrib.values()
        )
        if self.work > MAX_WORK or depth > MAX_DEPTH or is_outsize:
            raise BadValueError("it would take too long to draw; simplify it, or save it as PNG")
        for child in element:
            self.visit(child, style, times, depth + 1)
        for key, value in list(element.attrib.items()):
            for name in [value[1:]] if key == "href" else REFERENCE.findall(value):
                if name not in self.by_id:
                    element.attrib.pop(key, None)
                elif key not in _MARKERS:
                    self.visit(self.by_id[name], style if key == "href" else {}, times, depth + 1)
        if element.tag in ("path", "line", "polyline", "polygon"):
            for key in _MARKERS:
                count = max(len(element.get("d", "")), len(outline)) if key == "marker-mid" else 1
                for name in REFERENCE.findall(style.get(key, "")):
                    if name in self.by_id:
                        self.visit(self.by_id[name], {}, times * max(count, 1), depth + 1)


def _own_work(element: Element, outline: list[float], dashes: str) -> float:
    work: float = _ELEMENT + sum(map(len, element.attrib.values())) / 5
    work += _LETTER * len((element.text or "") + (element.tail or ""))
    if element.get("opacity", "1") != "1" or "clip-path" in element.attrib:
        work += _LAYER
    if lengths := [abs(float(n)) for n in NUMBER.findall(dashes) if float(n)]:
        is_relative = any("%" in element.get(key, "") for key in _OUTLINE)
        length = sum(outline) * (1000 if is_relative else 1)
        work += length / (sum(lengths) / len(lengths)) / 10
    return work

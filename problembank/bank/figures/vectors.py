"""An author's SVG, rebuilt from known elements and attributes only.

What comes out has no script, style sheet or outside reference, and a bounded cost to draw.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element

from problembank.bank.figures.vectorcost import NUMBER, REFERENCE, check_cost
from problembank.files.errors import BadValueError

MAX_BYTES = 500_000
MAX_ELEMENTS = 3000
MAX_RULES = 200
MAX_DEPTH = 30

_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_DRAWN = {
    "circle", "clipPath", "defs", "ellipse", "g", "line", "linearGradient", "marker", "path",
    "polygon", "polyline", "radialGradient", "rect", "stop", "svg", "symbol", "text", "tspan",
    "use",
}  # fmt: skip
_AS_GROUPS = {"a", "switch"}
_LEFT_OUT = {"desc", "filter", "metadata", "style", "title"}
_GEOMETRY = {
    "clipPathUnits", "cx", "cy", "d", "dx", "dy", "fx", "fy", "gradientTransform", "gradientUnits",
    "height", "id", "markerHeight", "markerUnits", "markerWidth", "offset", "orient", "points",
    "preserveAspectRatio", "r", "refX", "refY", "rx", "ry", "spreadMethod", "transform", "viewBox",
    "width", "x", "x1", "x2", "y", "y1", "y2",
}  # fmt: skip
_PROPERTIES = {
    "baseline-shift", "clip-path", "clip-rule", "color", "display", "dominant-baseline", "fill",
    "fill-opacity", "fill-rule", "font-family", "font-size", "font-style", "font-weight",
    "marker-end", "marker-mid", "marker-start", "opacity", "overflow", "stop-color", "stop-opacity",
    "stroke", "stroke-dasharray", "stroke-dashoffset", "stroke-linecap", "stroke-linejoin",
    "stroke-opacity", "stroke-width", "text-anchor", "visibility",
}  # fmt: skip
_FUNCTIONS = {"", "hsl", "hsla", "rgb", "rgba"}
_FUNCTIONS |= {"matrix", "rotate", "scale", "skewX", "skewY", "translate"}
_PLAIN_VALUE = re.compile(r"""[\w\s#%(),.+'"/:-]*""")
_SIMPLE_SELECTOR = re.compile(r"(\*|[A-Za-z]+)?([.#][\w-]+)?")
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}

_Rule = tuple[str, str, dict[str, str]]


@dataclass(frozen=True, eq=False)
class Vector:
    """`root` has a `viewBox` and no namespace. Copy it before changing it."""

    root: Element
    width: float
    height: float

    @property
    def texts(self) -> tuple[str, ...]:
        return tuple(text for text in self.root.itertext() if text.strip())


def read_vector(content: bytes) -> Vector:
    source = _parsed(content)
    root = _rebuilt(source, list(_rules(source)), depth=0)
    width, height = _size(root)
    check_cost(root)
    return Vector(root, width, height)


def _parsed(content: bytes) -> Any:
    from lxml import etree

    if len(content) > MAX_BYTES:
        raise BadValueError("this file is too large for an SVG; simplify it, or save it as PNG")
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        root: Any = etree.fromstring(content.lstrip(), parser)
    except etree.XMLSyntaxError as error:
        raise BadValueError(
            f"this is not PNG, JPEG or well-formed SVG (line {error.lineno}); save it again as one"
        ) from None
    declarations = root.getroottree().docinfo.internalDTD
    if (declarations is not None and declarations.entities()) or any(root.iter(etree.Entity)):
        raise BadValueError("an SVG may not use entities; save it as plain SVG")
    if _name(root) != "svg":
        raise BadValueError("this XML file is not an SVG; save the picture as SVG, PNG or JPEG")
    if sum(1 for _ in root.iter()) > MAX_ELEMENTS:
        raise BadValueError(f"it has over {MAX_ELEMENTS} elements; simplify it, or save it as PNG")
    return root


def _name(element: Any) -> str | None:
    """None for an editor's own elements."""
    namespace, _, name = str(element.tag).removeprefix("{").rpartition("}")
    return name if namespace in ("", _SVG) else None


def _rebuilt(source: Any, rules: list[_Rule], depth: int) -> Element:
    name = _name(source)
    if name not in _DRAWN | _AS_GROUPS:
        raise BadValueError(f"an SVG may not hold <{name}>; remove it, or save the picture as PNG")
    if depth > MAX_DEPTH:
        raise BadValueError("its groups are nested too deeply; ungroup them")
    element = Element(name if name in _DRAWN else "g", _attributes(source, rules))
    holds_text = name in ("text", "tspan")
    element.text = source.text if holds_text else None
    for child in source:
        has_fallback = name == "switch" and _name(child) == "foreignObject"
        if _name(child) not in (None, *_LEFT_OUT) and not has_fallback:
            element.append(_rebuilt(child, rules, depth + 1))
            element[-1].tail = child.tail if holds_text else None
    return element


def _attributes(source: Any, rules: list[_Rule]) -> dict[str, str]:
    """Styles become attributes, since a style sheet would reach the whole page."""
    if handler := next((key for key in source.attrib if key.lower().startswith("on")), None):
        raise BadValueError(f"an SVG may not run script; remove its {handler} attribute")
    kept = {key: value for key, value in source.attrib.items() if key in _GEOMETRY | _PROPERTIES}
    marks = {"", f"#{source.get('id')}", *(f".{name}" for name in source.get("class", "").split())}
    for tag, mark, properties in rules:
        if tag in ("", _name(source)) and mark in marks:
            kept |= properties
    kept |= _declarations(source.get("style", ""))
    kept = {key: _checked(key, value) for key, value in kept.items()}
    target = source.get("href") or source.get(f"{{{_XLINK}}}href")
    if target and _name(source) != "a":
        if not re.fullmatch(r"#[\w.:-]+", target):
            raise _outside_reference(target)
        kept["href"] = target
    return kept


def _checked(key: str, value: str) -> str:
    value = re.sub(r"""url\(\s*["']?(#[\w.:-]+)["']?\s*\)""", r"url(\1)", value.strip())
    rest = REFERENCE.sub("", value)
    calls = {re.split(r"[^A-Za-z]", part.rstrip())[-1] for part in rest.split("(")[:-1]}
    if "url" in map(str.lower, calls):
        raise _outside_reference(value)
    if not _PLAIN_VALUE.fullmatch(rest) or not calls <= _FUNCTIONS:
        raise BadValueError(
            f"cannot use {key}={value.partition(';')[0]!r:.40}; write a plain value"
        )
    return value


def _outside_reference(target: str) -> BadValueError:
    shown = target.partition(";")[0]
    return BadValueError(f"an SVG may refer only to its own parts, not {shown:.60}; remove that")


def _rules(root: Any) -> Iterator[_Rule]:
    """The rules that select by tag, class or id, from the weakest to the strongest."""
    import tinycss2

    css = "".join(element.text or "" for element in root.iter() if _name(element) == "style")
    found: list[_Rule] = []
    for rule in tinycss2.parse_stylesheet(_shallow(css), skip_comments=True, skip_whitespace=True):
        if rule.type == "qualified-rule":
            properties = _declarations(tinycss2.serialize(rule.content))
            for selector in tinycss2.serialize(rule.prelude).split(","):
                if match := _SIMPLE_SELECTOR.fullmatch(selector.strip()):
                    found.append(((match[1] or "").strip("*"), match[2] or "", properties))
    if len(found) > MAX_RULES:
        raise BadValueError(f"it has over {MAX_RULES} style rules; save it as plain SVG")
    yield from sorted(found, key=lambda rule: ("#" in rule[1], "." in rule[1], bool(rule[0])))


def _declarations(css: str) -> dict[str, str]:
    import tinycss2

    parsed = tinycss2.parse_blocks_contents(_shallow(css), skip_comments=True, skip_whitespace=True)
    known = (
        d for d in parsed if d.type == "declaration" and d.lower_name in _PROPERTIES | {"font"}
    )
    declared = {d.lower_name: tinycss2.serialize(d.value).strip() for d in known}
    if font := re.search(r"(?<![\d.])([\d.]{1,12}p[xt])\S{0,12} (.+)", declared.pop("font", "")):
        declared = {"font-size": font[1], "font-family": font[2]} | declared
    return declared


def _shallow(css: str) -> str:
    depth = 0
    for bracket in re.findall(r"[(){}\[\]]", css):
        depth = max(0, depth + (1 if bracket in "({[" else -1))
        if depth > MAX_DEPTH:
            raise BadValueError("its styles are nested too deeply; save it as plain SVG")
    return css


def _size(root: Element) -> tuple[float, float]:
    """In pixels. The root is left with a `viewBox`, and no size or place of its own."""
    width, height = (_pixels(root.attrib.pop(key, "")) for key in ("width", "height"))
    view = [float(number) for number in NUMBER.findall(root.get("viewBox", ""))]
    view = view if len(view) == 4 else [0, 0, width, height]
    if (
        not all(map(math.isfinite, view))
        or min(view[2:]) <= 0
        or max(view[2:]) > 50 * min(view[2:])
    ):
        raise BadValueError("it has no usable size; give its <svg> a viewBox, or width and height")
    for key in ("x", "y", "id", "overflow", "transform"):
        root.attrib.pop(key, None)
    root.set("viewBox", " ".join(f"{number:g}" for number in view))
    width = min(max(width or view[2], 16), 10_000)
    return width, width * view[3] / view[2]


def _pixels(length: str) -> float:
    match = re.fullmatch(r"(\d{1,9}(?:\.\d+)?)\s*([a-z]*)", length)
    return float(match[1]) * _PIXELS.get(match[2], 0) if match else 0

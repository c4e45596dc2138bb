"""Boxes laid out as runs of text and filled outlines, in ems. `y` runs up from the baseline.

Spaces are characters, so that whatever shares a baseline is one run: a PDF's cost follows the
number of runs. The same widths tell where a line must break, in any medium.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from problembank.equations.typeset.boxes import (
    Accented,
    Atom,
    Box,
    Fenced,
    Over,
    Role,
    Root,
    Row,
    Scripts,
    Stack,
    is_tall,
)
from problembank.render.fonts import text_width
from problembank.render.math.alphabets import ACCENTS, ITALIC
from problembank.render.solution.reading import opened
from problembank.units.printing import superscript

_ASCENT, _DESCENT = 0.72, 0.22
_AXIS = 0.26  # the height of a minus sign, and of a fraction's bar
_RULE = 0.05
_GAP = 0.14
_SCRIPT = 0.72
_SPACED = {Role.RELATION: "\u2005{}\u2005", Role.OPERATOR: "\u2005{}\u2005", Role.COMMA: "{}\u2009"}
_OVERHANGING = set("FPTVWY")
_LARGE = {"∑": 1.25, "∫": 1.7}


class Run(NamedTuple):
    at: complex
    size: float
    text: str
    width: float


class Laid(NamedTuple):
    """Each outline is a closed polygon."""

    width: float
    ascent: float
    descent: float
    runs: tuple[Run, ...] = ()
    outlines: tuple[tuple[complex, ...], ...] = ()


def width_of(box: Box) -> float:
    return lay_out(box).width


@lru_cache(maxsize=8192)
def lay_out(box: Box) -> Laid:
    match box := opened(box):
        case Atom(text, Role.LETTER):
            return _text(ITALIC.get(text, text))
        case Atom(text) if text in _LARGE:
            return _placed(
                [(_scaled(_text(text), _LARGE[text]), _AXIS * (1 - _LARGE[text]) * 1j)], 0.1
            )
        case Atom(text, role):
            return _text(_SPACED.get(role, "{}").format(text))
        case Row(items):
            return _in_a_row(map(lay_out, items))
        case Stack(lines):
            return _stack([lay_out(line) for line in lines])
        case Over(top, bottom):
            return _fraction(lay_out(top), lay_out(bottom))
        case Scripts():
            return _scripts(box)
        case Root(body):
            return _radical(lay_out(body))
        case Fenced(body, fences):
            inner = lay_out(body)
            left, right = _tall_fences(fences, inner) if is_tall(body) else map(_text, fences)
            return _in_a_row([left, inner, right])
        case Accented(body, accent):
            return _accented(lay_out(body), accent)
    raise AssertionError(box)


def _text(text: str) -> Laid:
    width = text_width(text)
    return Laid(width, _ASCENT, _DESCENT, (Run(0j, 1.0, text, width),) if text else ())


def _scaled(laid: Laid, by: float) -> Laid:
    runs = tuple(Run(at * by, size * by, text, width * by) for at, size, text, width in laid.runs)
    outlines = tuple(tuple(point * by for point in outline) for outline in laid.outlines)
    return Laid(laid.width * by, laid.ascent * by, laid.descent * by, runs, outlines)


def _placed(parts: list[tuple[Laid, complex]], margin: float = 0.0) -> Laid:
    """Several things as one. A run that starts where the last one ends is joined to it."""
    runs: list[Run] = []
    for laid, origin in parts:
        for at, size, text, width in laid.runs:
            last = runs[-1] if runs else None
            if last and last.size == size and abs(last.at + last.width - at - origin) < 1e-6:
                runs[-1] = Run(last.at, size, last.text + text, last.width + width)
            else:
                runs.append(Run(at + origin, size, text, width))
    return Laid(
        max((at.real + laid.width for laid, at in parts), default=0) + margin,
        max((at.imag + laid.ascent for laid, at in parts), default=0),
        max((laid.descent - at.imag for laid, at in parts), default=0),
        tuple(runs),
        tuple(tuple(p + at for p in outline) for laid, at in parts for outline in laid.outlines),
    )


def _in_a_row(items: Iterable[Laid]) -> Laid:
    parts, x = [], 0.0
    for laid in items:
        parts.append((laid, complex(x)))
        x += laid.width
    return _placed(parts)


def _stack(lines: list[Laid]) -> Laid:
    widest = max(line.width for line in lines)
    height = sum(line.ascent + line.descent + 2 * _GAP for line in lines) - 2 * _GAP
    parts, y = [], _AXIS + height / 2
    for line in lines:
        parts.append((line, complex((widest - line.width) / 2, y - line.ascent)))
        y -= line.ascent + line.descent + 2 * _GAP
    return _placed(parts)


def _shape(*points: complex) -> Laid:
    heights = [point.imag for point in points]
    return Laid(max(point.real for point in points), max(heights), -min(heights), (), (points,))


def _rule(length: float) -> Laid:
    half = _RULE / 2 * 1j
    return _shape(-half, length - half, length + half, half)


def _fraction(top: Laid, bottom: Laid) -> Laid:
    side, width = 0.08, max(top.width, bottom.width) + 0.2
    parts = [
        (top, complex(side + (width - top.width) / 2, _AXIS + _GAP + top.descent)),
        (_rule(width), complex(side, _AXIS)),
        (bottom, complex(side + (width - bottom.width) / 2, _AXIS - _GAP - 0.05 - bottom.ascent)),
    ]
    return _placed(parts, margin=side)


def _scripts(box: Scripts) -> Laid:
    base = lay_out(box.base)
    below, above = (_scaled(lay_out(b), _SCRIPT) if b else None for b in (box.below, box.above))
    if isinstance(box.base, Atom) and box.base.text == "∑":
        return _limits(base, below, above)
    power = above.runs[0].text if above and len(above.runs) == 1 else ""
    if base.ascent <= _ASCENT and not below and re.fullmatch("−?[0-9]+", power):
        return _in_a_row([base, _text(superscript(power))])
    parts = [(base, 0j)]
    letter = box.base.text if isinstance(box.base, Atom) and box.base.role is Role.LETTER else ""
    if below:
        drop = max(0.27 if above else 0.2, base.descent - 0.1)
        tucked = 0.09 * (letter in _OVERHANGING)
        parts.append((below, complex(base.width - tucked, -drop)))
    if above:
        rise = max(0.4, base.ascent - 0.4, above.descent + 0.2)
        parts.append((above, complex(base.width + 0.04 * bool(letter), rise)))
    return _placed(parts, margin=0.03)


def _limits(sign: Laid, below: Laid | None, above: Laid | None) -> Laid:
    parts = [(sign, 0.0)]
    parts += [(below, -sign.descent - below.ascent - _GAP)] if below else []
    parts += [(above, sign.ascent + above.descent)] if above else []
    widest = max(laid.width for laid, _ in parts)
    return _placed([(laid, complex((widest - laid.width) / 2, y)) for laid, y in parts], 0.15)


def _accented(body: Laid, accent: str) -> Laid:
    if len(body.runs) == 1 and body.runs[0].text in ITALIC.values() and accent in ACCENTS:
        return _text(body.runs[0].text + ACCENTS[accent])
    mark = _rule(body.width) if accent in "¯―" else _text(accent)
    lift = body.ascent + 0.08 if accent in "¯―" else 0.2
    return _placed([(body, 0j), (mark, complex((body.width - mark.width) / 2, lift))])


def _radical(body: Laid) -> Laid:
    top, foot = body.ascent + _GAP + _RULE, -body.descent
    hook = foot + min(0.5 * (top - foot), 0.75)
    reach = min(0.62 + 0.08 * (top - foot), 0.95)
    end = reach + body.width + 0.15
    sign = _shape(
        complex(0.05, hook - 0.1),
        complex(0.22, hook),
        complex(0.42, foot + 0.16),
        complex(reach - 0.04, top),
        complex(end, top),
        complex(end, top - _RULE),
        complex(reach, top - _RULE),
        complex(0.42, foot - 0.04),
        complex(0.38, foot - 0.04),
        complex(0.14, hook - 0.1),
        complex(0.07, hook - 0.135),
    )
    return _placed([(sign, 0j), (body, complex(reach + 0.07))], margin=0.05)


def _tall_fences(fences: str, body: Laid) -> tuple[Laid, Laid]:
    top, foot = body.ascent + 0.05, -body.descent - 0.05
    if fences == "()":
        along = [n / 12 for n in range(-12, 13)]
        heights = [(top + foot) / 2 + t * (top - foot) / 2 for t in along]
        curve = [(0.4 * t * t + 0.6 * t**4, y) for t, y in zip(along, heights, strict=True)]
        points = [complex(0.08 + 0.34 * bend, y) for bend, y in curve]
        points += [complex(0.165 + 0.29 * bend, y) for bend, y in reversed(curve)]
    else:
        tip = 0.38 if fences == "[]" else 0.18
        corners = [(tip, top), (0.12, top), (0.12, foot), (tip, foot), (tip, foot + _RULE)]
        corners += [(0.18, foot + _RULE), (0.18, top - _RULE), (tip, top - _RULE)]
        points = [complex(x, y) for x, y in corners]
    left = _shape(*points)
    right = _shape(*(complex(left.width - point.real, point.imag) for point in points))
    return left, right._replace(width=left.width)

"""A chain's lines as MathML, as TeX, or as a picture for a PDF."""

from collections.abc import Sequence
from functools import lru_cache
from html import escape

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
from problembank.equations.typeset.tex import as_tex
from problembank.render.figures.styles import BLACK
from problembank.render.figures.svg import DRAWN, FONT_FAMILY
from problembank.render.math.mathml import NAMESPACE
from problembank.render.solution.breaking import INDENT, Line
from problembank.render.solution.layout import lay_out
from problembank.render.solution.reading import opened

_EM = 11 * 96 / 72  # CSS pixels in the 11 points of a printed page's text
_LEADING = 0.4
_TIGHT = 'lspace="0em" rspace="0em"'


def line_as_mathml(line: Line) -> str:
    start = f"<mphantom>{_mathml(line.under)}</mphantom>" if line.under else ""
    start += f'<mspace width="{line.indents * INDENT:g}em"></mspace>' * bool(line.indents)
    body = f"<mrow>{start}{''.join(map(_mathml, line.items))}</mrow>"
    return f'<math xmlns="{NAMESPACE}">{_displayed(body)}</math>'


def line_as_tex(line: Line) -> str:
    start = rf"\phantom{{{as_tex(line.under)}}}" if line.under else ""
    start += r"\quad {}" * line.indents
    return escape(rf"\(\displaystyle {start}{as_tex(Row(line.items))}\)", quote=False)


def lines_as_svg(lines: Sequence[Line], alt: str) -> str:
    """Only paths and plain runs of text, which `render.figures.printing` writes quickly."""
    texts: list[str] = []
    paths: list[str] = []
    y = -_LEADING
    for line in lines:
        laid = lay_out(Row(line.items))
        origin = complex(line.start, -(y + _LEADING + laid.ascent))
        y += _LEADING + laid.ascent + laid.descent
        for at, size, text, _ in laid.runs:
            left, down = _point(origin + at).split()
            texts.append(
                f'<text x="{left}" y="{down}" font-size="{size * _EM:.2f}">{escape(text)}</text>'
            )
        paths += (
            "M" + "L".join(_point(origin + p) for p in shape) + "Z" for shape in laid.outlines
        )
    width, height = round((max(line.end for line in lines) + 0.2) * _EM), round((y + 0.1) * _EM)
    shapes = f'<path d="{"".join(paths)}" fill="{BLACK}"/>' if paths else ""
    return (
        f'<svg {DRAWN}="" xmlns="http://www.w3.org/2000/svg" role="img" fill="{BLACK}" '
        f'font-family="{FONT_FAMILY}" viewBox="0 0 {width} {height}" width="{width}" '
        f'height="{height}"><title>{escape(alt)}</title>{shapes}{"".join(texts)}</svg>'
    )


def _point(point: complex) -> str:
    return f"{point.real * _EM:.2f} {-point.imag * _EM:.2f}"


@lru_cache(maxsize=8192)
def _mathml(box: Box) -> str:
    match box := opened(box):
        case Atom():
            return _token(box)
        case Row(items):
            return f"<mrow>{''.join(map(_mathml, items))}</mrow>"
        case Stack(lines):
            rows = (f"<mtr><mtd>{_full_size(line)}</mtd></mtr>" for line in lines)
            return f"<mtable>{''.join(rows)}</mtable>"
        case Over(top, bottom):
            return f"<mfrac>{_full_size(top)}{_full_size(bottom)}</mfrac>"
        case Scripts(base, below, above):
            tag = "m" + "sub" * bool(below) + "sup" * bool(above)
            if base == Atom("∑", Role.MARK):
                tag = "m" + "under" * bool(below) + "over" * bool(above)
            return f"<{tag}>{''.join(_mathml(b) for b in (base, below, above) if b)}</{tag}>"
        case Root(body):
            return f"<msqrt>{_mathml(body)}</msqrt>"
        case Fenced(body, fences):
            stretchy = str(is_tall(body)).lower()
            left, right = (f'<mo stretchy="{stretchy}" {_TIGHT}>{mark}</mo>' for mark in fences)
            return f"<mrow>{left}{_mathml(body)}{right}</mrow>"
        case Accented(body, accent):
            return f'<mover accent="true">{_mathml(body)}<mo>{escape(accent)}</mo></mover>'
    raise AssertionError(box)


def _full_size(box: Box) -> str:
    """MathML would shrink a fraction that is inside another."""
    return _displayed(_mathml(box)) if is_tall(box) else _mathml(box)


def _displayed(mathml: str) -> str:
    return f'<mstyle displaystyle="true">{mathml}</mstyle>'


def _token(atom: Atom) -> str:
    text = escape(atom.text)
    match atom.role:
        case Role.LETTER:
            return f"<mi>{text}</mi>"
        case Role.NAME:
            return f'<mi mathvariant="normal">{text}</mi>'
        case Role.NUMBER:
            return f"<mn>{text}</mn>"
        case Role.PROSE | Role.SPACE:
            return f"<mtext>{text}</mtext>"
        case Role.MARK if atom.text in ("∑", "∫"):
            return f"<mo>{text}</mo>"
        case Role.MARK:
            return f'<mo stretchy="false" {_TIGHT}>{text}</mo>'
        case Role.RELATION | Role.OPERATOR | Role.COMMA:
            return f'<mo form="infix">{text}</mo>'
        case Role.PRODUCT:
            return f'<mo lspace="0em" rspace="{0.15 * bool(text):g}em">\u2062</mo>'

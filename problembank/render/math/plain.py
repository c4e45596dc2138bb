"""Simple math as ordinary characters. In a PDF these cost far less than a picture."""

import re
from html import escape
from xml.etree.ElementTree import Element

from problembank.render.math.alphabets import ACCENTS, ITALIC
from problembank.render.math.mathml import OPERATORS, RELATIONS
from problembank.units.printing import superscript

_THIN = "\u202f"
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class _NeedsLayout(Exception):
    """The formula stacks or stretches something."""


def as_text(formula: Element) -> str | None:
    """HTML with at most `sub` and `sup` in it, or None if the formula needs real layout."""
    try:
        return _text(formula, in_script=False)
    except _NeedsLayout:
        return None


def _text(node: Element, in_script: bool) -> str:
    match node.tag, list(node):
        case "mi", _ if node.get("mathvariant", "italic") == "italic":
            return escape(ITALIC.get(node.text or "", node.text or ""))
        case "mi" | "mn" | "mo" | "mtext", _:
            return escape(node.text or "")
        case "mspace", _:
            return _space(node.get("width", ""))
        case "mrow", children:
            return _row(children, in_script)
        case "mover", [base, mark] if mark.text in ACCENTS:
            letter = _text(base, in_script)
            if letter in ITALIC.values():
                return letter + ACCENTS[mark.text]
        case "msub", [base, below] if not in_script:
            return _text(base, in_script) + _subscript(below)
        case "msup", [base, above] if not in_script:
            return _text(base, in_script) + _superscript(above)
    raise _NeedsLayout


def _row(children: list[Element], in_script: bool) -> str:
    pieces = []
    for position, child in enumerate(children):
        piece = _text(child, in_script)
        symbol = (child.text or "") if child.tag == "mo" else ""
        if not in_script and child.get("lspace") != "0":
            if symbol in RELATIONS or (symbol in OPERATORS and position):
                # A formula may break after a sum's operator, but "× 10⁻⁵" is part of a number.
                piece = f"\u00a0{piece}" + (" " if symbol in "+−" else "\u00a0")
            elif symbol == ",":
                piece += _THIN
        pieces.append(piece)
    return "".join(pieces)


def _space(width: str) -> str:
    ems = float(match[1]) if (match := re.fullmatch(r"([\d.]+)em", width)) else 0
    return "" if ems == 0 else _THIN if ems < 0.25 else "\u00a0" * round(ems * 4)


def _subscript(node: Element) -> str:
    text = _text(node, in_script=True)
    return text.translate(_SUBSCRIPTS) if re.fullmatch("[0-9]+", text) else f"<sub>{text}</sub>"


def _superscript(node: Element) -> str:
    text = _text(node, in_script=True)
    is_whole = re.fullmatch("−?[0-9]+", text)
    return superscript(text) if is_whole else f"<sup>{text}</sup>"

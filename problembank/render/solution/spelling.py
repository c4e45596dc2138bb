"""Boxes as one line of plain text, for a terminal or a screen reader."""

import re

from problembank.equations.typeset.boxes import (
    Accented,
    Atom,
    Box,
    Chain,
    Fenced,
    Over,
    Role,
    Root,
    Row,
    Scripts,
    Stack,
    Tex,
)
from problembank.render.math.alphabets import ACCENTS
from problembank.render.solution.reading import opened
from problembank.units.printing import superscript


def spelled(box: Box) -> str:
    """A line may break at a plain space, and not at a no-break one."""
    match box := opened(box):
        case Atom(text, Role.RELATION | Role.OPERATOR):
            return f" {text}\u00a0"
        case Atom(_, Role.COMMA):
            return ", "
        case Atom(text, Role.PRODUCT | Role.SPACE):
            return "   " if text == "\u2003" else " "
        case Atom(text):
            return text
        case Row(items) | Stack(items):
            return _side_by_side(items)
        case Over(top, bottom):
            return f"{_held(top, above=True)} /\u00a0{_held(bottom)}"
        case Scripts(base, below, above):
            return (
                spelled(base)
                + (_lowered(below) if below else "")
                + (_raised(above) if above else "")
            )
        case Root(body):
            return f"√({spelled(body)})"
        case Fenced(body, fences):
            return f"{fences[0]}{spelled(body)}{fences[1]}"
        case Accented(body, accent):
            return spelled(body) + ACCENTS.get(accent, "\u0302")
    raise AssertionError(box)


def spelled_chain(chain: Chain) -> str:
    return "".join(map(spelled, (chain.head, *chain.tails))).replace("\u00a0", " ")


def _side_by_side(items: tuple[Box, ...]) -> str:
    """A fraction that is a factor needs brackets, once it has lost its bar."""
    pieces = []
    for position, item in enumerate(items):
        neighbours = (*items[max(position - 1, 0) : position], *items[position + 1 : position + 2])
        is_factor = _is_fraction(item) and not all(map(_parts_terms, neighbours))
        piece = f"({spelled(item)})" if is_factor else spelled(item)
        # An author's C_n x has nothing between its factors, and would run into one subscript.
        follows_script = position and isinstance(items[position - 1], Scripts | Over)
        pieces.append(f" {piece}" if follows_script and re.match(r"[^\W\d]", piece) else piece)
    return "".join(pieces)


def _is_fraction(box: Box) -> bool:
    match box:
        case Over() | Row((Atom("−"), Over())):
            return True
    return False


def _parts_terms(box: Box) -> bool:
    if not isinstance(box, Atom):
        return False
    return box.role in (Role.RELATION, Role.COMMA) or box.text in ("+", "−")


def _held(box: Box, *, above: bool = False) -> str:
    """A numerator or a denominator, in brackets unless it holds together beside a slash."""
    box, text = opened(box), spelled(box)
    if isinstance(box, Atom):
        return f"({text})" if "\u00a0" in text or text.startswith("−") else text
    if isinstance(box, Row):
        holds = not any(map(_parts_terms, box.items[1:])) if above else _is_one_thing(box, text)
    else:
        holds = not isinstance(box, Over | Stack)
    return text if holds else f"[{text}]" if "(" in text else f"({text})"


def _is_one_thing(box: Row, text: str) -> bool:
    """A call such as ln(x), or one symbol such as ΔT or R′_in."""
    match box.items:
        case (Atom(_, Role.NAME) | Scripts() | Tex(), Fenced()):
            return True
    return bool(re.fullmatch(r"Δ?\w[′″]?(_[\w,∞]+)?", text))


def _lowered(box: Box) -> str:
    text = re.sub(r"\s", "", spelled(box))
    return f"_{text}" if re.fullmatch(r"[\w,∞]+", text) else f"_({text})"


def _raised(box: Box) -> str:
    text = spelled(box)
    if re.fullmatch(r"−?[0-9]+", text):
        return superscript(text)
    if text in ("*", "∗"):
        return "*"
    return f"^{text}" if re.fullmatch(r"[0-9.]+|\w|\(\w\)", text) else f"^({text})"

"""An author's TeX as boxes, so that it can be measured, broken, drawn and spelled out."""

from dataclasses import replace
from functools import lru_cache
from xml.etree.ElementTree import Element

from problembank.equations.typeset.boxes import (
    BESIDE,
    COMMA,
    Accented,
    Atom,
    Box,
    Fenced,
    Over,
    Role,
    Root,
    Row,
    Scripts,
    Tex,
    row,
)
from problembank.render.math import mathml
from problembank.render.math.mathml import OPERATORS, RELATIONS

_FENCES = ("()", "[]", "||")


def opened(box: Box) -> Box:
    """The box with no TeX at its top. A power of a symbol joins that symbol's subscript."""
    if isinstance(box, Tex):
        return read(box.source)
    if isinstance(box, Scripts) and isinstance(box.base, Tex):
        return _scripted(read(box.base.source), box)
    return box


@lru_cache(maxsize=4096)
def read(tex: str) -> Box:
    try:
        return from_mathml(mathml.parse(mathml.xml_safe(tex)))
    except mathml.BadTex:
        return Atom(mathml.xml_safe(tex), Role.PROSE)


def _scripted(symbol: Box, scripts: Scripts) -> Box:
    if isinstance(symbol, Row) and symbol.items:  # ΔT²
        return Row((*symbol.items[:-1], _scripted(symbol.items[-1], scripts)))
    if isinstance(symbol, Scripts) and not symbol.above and not scripts.below:
        return replace(symbol, above=scripts.above)
    return replace(scripts, base=symbol)


def from_mathml(node: Element) -> Box:
    parts = [from_mathml(child) for child in node]
    match _tag(node), parts:
        case "mi" | "mn" | "mo" | "mtext", _:
            return _atom(node)
        case "mspace", _:
            return Atom("" if node.get("width", "").startswith("-") else "\u2009", Role.SPACE)
        case "mfrac", [top, bottom]:
            return Over(top, bottom)
        case "msqrt", _:
            return Root(row(*parts))
        case "mroot", [body, Atom(index)]:
            return Scripts(Fenced(body), above=Atom(f"1/{index}", Role.NUMBER))
        case "mover", [body, Atom(accent)] if node.get("accent"):
            return Accented(body, accent)
        case "msub" | "munder", [base, below]:
            return Scripts(base, below)
        case "msup" | "mover", [base, above]:
            return Scripts(base, above=above)
        case "msubsup" | "munderover", [base, below, above]:
            return Scripts(base, below, above)
        case "mrow", [Atom(left), *body, Atom(right)] if node[0].get("fence"):
            if left + right in _FENCES:
                return Fenced(row(*body), left + right)
    if all(isinstance(part, Atom) and part.role is Role.NAME for part in parts):
        # \mathrm{Re} comes letter by letter, and \prime\prime prime by prime.
        text = "".join(node.itertext())
        return Atom(text.replace("′′′", "‴").replace("′′", "″"), Role.NAME)
    return row(*_with_joints(parts))


def _with_joints(parts: list[Box]) -> list[Box]:
    """A space between two fractions is a multiplication, at which a line may break."""
    joined = list(parts)
    for position in range(1, len(parts) - 1):
        match parts[position - 1 : position + 2]:
            case [Over(), Atom(_, Role.SPACE), Over()]:
                joined[position] = BESIDE
    return joined


def _atom(node: Element) -> Atom:
    text = node.text or ""
    if _tag(node) == "mi":
        is_italic = len(text) == 1 and node.get("mathvariant", "italic") == "italic"
        return Atom(text, Role.LETTER if is_italic else Role.NAME)
    if _tag(node) != "mo":
        return Atom(text, Role.NUMBER if _tag(node) == "mn" else Role.PROSE)
    if node.get("lspace") == "0":
        return Atom(text, Role.MARK)
    if text in RELATIONS or text in OPERATORS:
        return Atom(text, Role.RELATION if text in RELATIONS else Role.OPERATOR)
    return COMMA if text == "," else Atom(text, Role.MARK)


def _tag(node: Element) -> str:
    return node.tag.rpartition("}")[2]

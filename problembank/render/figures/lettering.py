"""Lines of words and simple math, set as runs of characters and measured."""

import html
import re
import unicodedata
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from xml.etree.ElementTree import Element

from problembank.render.fonts import text_width
from problembank.render.math import mathml, plain
from problembank.render.math.alphabets import ITALIC
from problembank.render.math.mathml import holding

SIZE = 12.0
SCRIPT_SIZE = 9.0
LEADING = 14.5
ASCENT = 10.5

_WIDEST_WORDS = 130
_MATH = re.compile(r"\$(?=\S)([^$]*[^$\s])\$(?!\d)")
_WORD = re.compile(r"(?:\$(?=\S)[^$]*[^$\s]\$|[^ ])+")
_SCRIPT = re.compile(r"<(sub|sup)>(.*?)</\1>")
_UPRIGHT = str.maketrans({styled: letter for letter, styled in ITALIC.items()})


class Level(Enum):
    """How far a run's baseline is lowered."""

    BASE = 0.0
    SUB = 2.6
    SUP = -4.2


_SPOKEN_MARKS = {Level.BASE: "", Level.SUB: "_", Level.SUP: "^"}


@dataclass(frozen=True)
class Run:
    text: str
    level: Level = Level.BASE

    @property
    def size(self) -> float:
        return SIZE if self.level is Level.BASE else SCRIPT_SIZE


@dataclass(frozen=True)
class TextLine:
    runs: tuple[Run, ...]
    width: float
    spoken: str


@dataclass(frozen=True)
class Block:
    lines: tuple[TextLine, ...]

    def __bool__(self) -> bool:
        return bool(self.lines)

    @property
    def width(self) -> float:
        return max((line.width for line in self.lines), default=0)

    @property
    def height(self) -> float:
        return LEADING * len(self.lines)


@lru_cache(maxsize=4096)
def set_line(text: str) -> TextLine:
    """Text in which `$...$` is math."""
    runs: list[Run] = []
    for run in _runs(mathml.xml_safe(text)):
        is_continued = bool(runs) and runs[-1].level is run.level
        runs.append(Run(runs.pop().text + run.text, run.level) if is_continued else run)
    width = sum(run.size * text_width(run.text) for run in runs)
    spoken = "".join(_SPOKEN_MARKS[run.level] + run.text for run in runs).translate(_UPRIGHT)
    return TextLine(tuple(runs), width, unicodedata.normalize("NFC", spoken))


def wrapped(text: str) -> list[str]:
    """Long wording as several lines. Math, and what no-break spaces join, stay whole."""
    lines: list[str] = []
    for word in _WORD.findall(text):
        if lines and set_line(f"{lines[-1]} {word}").width <= _WIDEST_WORDS:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _runs(text: str) -> list[Run]:
    runs: list[Run] = []
    for position, piece in enumerate(_MATH.split(text)):
        runs += _math_runs(piece) if position % 2 else [Run(piece)]
    # SVG drops an ordinary space at the edge of a run.
    return [Run(run.text.replace(" ", "\u00a0"), run.level) for run in runs if run.text]


@lru_cache(maxsize=1024)
def _math_runs(tex: str) -> tuple[Run, ...]:
    try:
        formula = _on_one_line(mathml.parse(tex))
    except mathml.BadTex:
        return (Run(tex),)
    pieces = _SCRIPT.split(plain.as_text(formula) or html.escape("".join(formula.itertext())))
    runs = [Run(html.unescape(pieces[0]))]
    for tag, script, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        runs += [Run(html.unescape(script), Level[tag.upper()]), Run(html.unescape(after))]
    return tuple(runs)


def _on_one_line(node: Element) -> Element:
    """The formula with its fractions, roots and stacked scripts written out in a row."""
    node[:] = [_on_one_line(child) for child in node]
    match node.tag, list(node):
        case "mfrac", [above, below]:
            is_sum = any(child.text in ("+", "−") for child in above)
            top = _bracketed(above) if is_sum else above
            return holding("mrow", top, _sign("/"), _bracketed(below) if len(below) > 1 else below)
        case "msqrt", children:
            return holding("mrow", _sign("√"), _bracketed(holding("mrow", *children)))
        case "msubsup", [base, below, above] if plain.as_text(node) is None:
            return holding("msup", holding("msub", base, below), above)
        case "mstyle", children:
            return holding("mrow", *children)
    return node


def _bracketed(node: Element) -> Element:
    return holding("mrow", _sign("("), node, _sign(")"))


def _sign(text: str) -> Element:
    sign = Element("mo")
    sign.text = text
    return sign

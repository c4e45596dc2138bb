"""One spelling for each sign, whatever keyboard, editor or markup the answer came through.

Afterwards digits are ASCII, a product is `*`, a power is `^`, brackets are round, every way of
saying "equals" is `=`, and spaces are single.
"""

import html
import re
import unicodedata

from problembank.units.typed.latex import without_latex

_LOOK_ALIKES = {
    "-": "−–—‐‑‒―﹣－˗",
    "*": "×·⋅∙•∗✕✖⨯・",
    "/": "÷⁄∕",
    "°": "º˚∘◦ᵒ",
    "'": "′’‘´ʹ",
    '"': "″”“",
    "=": "≈≃≅≒→⇒⟹",
    "<": "≤⩽≪",
    ">": "≥⩾≫",
    "(": "[",
    ")": "]",
    ".": "٫。",
    ",": "٬،",
    "%": "٪",
    "~": "∼",
    "Δ": "∆",
    "C": "С",
    "K": "К",
    " not ": "≠",
    " ; ": "\n\r",
    "": "Â`Ø⌀",  # Â is what is left of UTF-8 read as Latin-1, as in "Â°C"
}
_SIGNS = str.maketrans({old: new for new, olds in _LOOK_ALIKES.items() for old in olds})
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SUPERSCRIPT = re.compile(r"\^?((?:[⁻⁺]|(?<=[^\W\d])-|(?<=10)-)?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_VULGAR_FRACTION = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞])")
_BREAK_BEFORE_UNIT = re.compile(r"(?<=\d) ?[\r\n]+(?=\D*$)")
_INVISIBLE = {"Cc", "Cf", "Cs", "Co", "Mn"}

_TAG = re.compile(r"</?(?:b|i|u|p|em|strong|span|div|sub|br)\b[^<>]*>", re.IGNORECASE)
_RAISED_TAG = re.compile(r"<sup>([^<>]*)</sup>", re.IGNORECASE)
_EMPHASIS = re.compile(r"(?<![^\s(=:])(\*\*?|__?|\"|')(?=[^\s*_])(.*?[^\s*_])\1(?![\w(])")

_DIGRAPHS = {
    "±": r"\+ ?/ ?-|\+-",
    "=": r"[-=]+>|~=|=~|==",
    "<": r"<=",
    ">": r">=",
    " not ": r"!=",
    "^": r"\*\*",
    "°": r"\^ ?(?:°|\( ?° ?\))|\^(?:[o0]|\([o0]\))(?= ?[CFKR])|\^(?:o|\(o\))",
    '"': r"''",
    " to ": r"(?<=\d) ?(?:~|\.\.+) ?(?=\d)",
    " ": r"~",
}
_DIGRAPH = re.compile("|".join(f"({pattern})" for pattern in _DIGRAPHS.values()))
_DIGRAPH_SIGNS = tuple(_DIGRAPHS)
_UNUSUAL = re.compile(r"[^\w ./()^*°%,=+-]|[^ -~°]|\*\*|\^[o0( °]|\+/?-|\.\.|==|  |(?<!\w)[*_]")


def plain_text(typed: str) -> str:
    if not _UNUSUAL.search(typed):
        return typed.strip()
    text = typed
    if "<" in text or "&" in text:
        text = html.unescape(_TAG.sub("", _RAISED_TAG.sub(r"^(\1)", text)))
    if "\\" in text or "$" in text or "{" in text:
        text = without_latex(text)
    text = _BREAK_BEFORE_UNIT.sub(" ", text).translate(_SIGNS)
    if not (text.isascii() and text.isprintable()):
        text = _plain_characters(text)
    text = _EMPHASIS.sub(r"\2", text)
    text = _DIGRAPH.sub(lambda found: _DIGRAPH_SIGNS[(found.lastindex or 1) - 1], text)
    return " ".join(text.split())


def _plain_characters(text: str) -> str:
    # Unicode's own folding would turn 10³ into 103 and 1½ into 11/2, so these go first.
    text = _SUPERSCRIPT.sub(lambda found: f"^({found[1].translate(_RAISED)})", text)
    text = _VULGAR_FRACTION.sub(" ", text)
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    if text.isascii() and text.isprintable():
        return text
    return "".join(map(_plain_character, text))


def _plain_character(character: str) -> str:
    if character.isspace():
        return " "
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    return "" if unicodedata.category(character) in _INVISIBLE else character

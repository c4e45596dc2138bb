"""TeX to a MathML tree that is safe to put in any page."""

import html
import re
from itertools import accumulate, groupby, pairwise
from xml.etree.ElementTree import Element

NAMESPACE = "http://www.w3.org/1998/Math/MathML"
MAX_LENGTH = 5000
MAX_DEPTH = 24
RELATIONS = set("=<>≤≥≈≠≡∼≃≪≫∝→⇒")
OPERATORS = set("+−×·⋅±∓")

_TOKENS = {"mi", "mn", "mo", "mtext"}
_CHILD_COUNTS = {
    **dict.fromkeys(["mfrac", "mroot", "msub", "msup", "mover", "munder"], 2),
    **dict.fromkeys(["msubsup", "munderover"], 3),
}
_LAYOUTS = {"mrow", "mspace", "msqrt", "mstyle", "mphantom", "mtable", "mtr", "mtd", *_CHILD_COUNTS}
_ATTRIBUTES = {
    "accent", "columnalign", "columnspacing", "displaystyle", "fence", "form", "linethickness",
    "lspace", "mathvariant", "maxsize", "minsize", "movablelimits", "rspace", "scriptlevel",
    "stretchy", "width", "linebreak",
}  # fmt: skip
_PLAIN_VALUE = re.compile(r"[a-z -]+|(-?\d{1,2}(\.\d+)?(em|ex|pt|mu)? ?)+")
# A few macros can expand without end, and an LMS's MathJax would obey a link or a style.
_REFUSED = re.compile(
    r"\\(def|let|(re)?new(command|environment)|DeclareMathOperator"
    r"|href|url|style|class|cssId|require|includegraphics)(?![A-Za-z])"
)
_NESTING = re.compile(r"(\\left\b|\\begin\b|\{)|(\\right\b|\\end\b|\})|\\.")
_CHARACTER_REFERENCE = re.compile(r"&#x[0-9A-Fa-f]+;")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_GREEK_CAPITAL = re.compile("[Α-Ω]")
_CLOSERS = set(")]}|!")
_TIGHT = {"lspace": "0", "rspace": "0"}
_ORDINARY_SYMBOLS = set("/∞∂∇′″‴°%.")


class BadTex(ValueError):
    """TeX that cannot be set. The message says why."""


def parse(tex: str) -> Element:
    """The formula as a tree of known elements and attributes, with no link or style."""
    from latex2mathml.converter import convert_to_element

    _check_limits(tex)
    tex = re.sub(r"(\\(?:begin|end))\{aligned\}", r"\1{align*}", tex)
    tex = re.sub(r"\^\s*(\\circ\b|\{\s*\\circ\s*\})", "°", tex)
    try:
        converted = convert_to_element(tex)
    except Exception as error:  # the library's errors share no base class
        raise BadTex("a brace, an argument or a \\right is missing") from error
    return _cleaned(converted, depth=0)


def xml_safe(text: str) -> str:
    return _NOT_IN_XML.sub("", text)


def _check_limits(tex: str) -> None:
    if len(tex) > MAX_LENGTH:
        raise BadTex(f"it is longer than {MAX_LENGTH} characters")
    if refused := _REFUSED.search(tex):
        raise BadTex(f"{refused[0]} is not allowed")
    steps = (bool(opens) - bool(closes) for opens, closes in _NESTING.findall(tex))
    if max(accumulate(steps), default=0) > MAX_DEPTH:
        raise BadTex("it is nested too deeply")


def _cleaned(source: Element, depth: int) -> Element:
    if depth > 3 * MAX_DEPTH:
        raise BadTex("it is nested too deeply")
    known = source.tag in _TOKENS or source.tag in _LAYOUTS
    node = Element(source.tag if known else "mrow")
    for name, value in source.attrib.items():
        if known and name in _ATTRIBUTES and _PLAIN_VALUE.fullmatch(value):
            node.set(name, value)
    if node.tag in _TOKENS:
        return _token(node, "".join(source.itertext()))
    node.extend([_cleaned(child, depth + 1) for child in source])
    if len(node) != _CHILD_COUNTS.get(node.tag, len(node)):
        raise BadTex("an argument is missing")
    return _tidied(node)


def _token(node: Element, written: str) -> Element:
    if node.tag != "mtext" and re.fullmatch(r"\\[A-Za-z]+", written):
        raise BadTex(f"{written} is not a known command")
    text = _CHARACTER_REFERENCE.sub(lambda match: html.unescape(match[0]), written)
    node.text = text = xml_safe(re.sub(r"\\([&%$#_{}])", r"\1", text))
    # latex2mathml writes the one letter of \mathrm{m} as a reference, with no variant.
    is_roman = text.isascii() and written != text
    if node.tag == "mo" and text.isalpha() and text.isascii():  # \max, \operatorname
        node = Element("mi")
        node.text = text
    elif text in _ORDINARY_SYMBOLS and node.tag != "mtext" and "fence" not in node.attrib:
        node.tag, node.attrib = "mi", {"mathvariant": "normal"}
    elif node.tag == "mi" and (is_roman or _GREEK_CAPITAL.fullmatch(text)):
        node.set("mathvariant", "normal")
    return node


def _tidied(node: Element) -> Element:
    match node.tag, list(node):
        case "mrow", _:
            return _tidied_row(node)
        case "mover", [_, mark] if mark.tag == "mo":
            node.set("accent", "true")
        case "msup" | "msubsup", [base, *below, above] if _is_prime(above):
            # The font draws a prime at its full size and already raised.
            primed = holding("mrow", base, above)
            return holding("msub", primed, *below) if below else primed
        case "msub" | "msup" | "msubsup" | "munderover", [_, *scripts]:
            for operator in (mo for script in scripts for mo in script.iter("mo")):
                operator.attrib.update(_TIGHT)
    return node


def holding(tag: str, *children: Element) -> Element:
    element = Element(tag)
    element.extend(children)
    return element


def _tidied_row(row: Element) -> Element:
    """Space a row as TeX would, where MathML's own rules differ."""
    if any(map(_is_line_break, row)):  # browsers ignore these, and would run the lines together
        lines = (line for is_break, line in groupby(row, _is_line_break) if not is_break)
        cells = (holding("mtd", _tidied_row(holding("mrow", *line))) for line in lines)
        return holding("mtable", *(holding("mtr", cell) for cell in cells))
    if len(row) == 1 and row[0].tag == "mo":  # {\cdot}
        row[0].attrib.update(_TIGHT)
    for position, (first, second) in reversed(list(enumerate(pairwise(row), start=1))):
        if first.tag == "mo" and first.text not in _CLOSERS and second.text in ("−", "+"):
            second.attrib.update(_TIGHT)  # a sign, and not an operation
        elif (_is_function(first) and _is_operand(second)) or (
            _is_function(second) and (_is_operand(first) or first.text == ")")
        ):
            row.insert(position, Element("mspace", width="0.167em"))
    return row[0] if len(row) == 1 and row[0].tag != "mo" else row


def _is_line_break(node: Element) -> bool:
    return node.get("linebreak") == "newline"


def _is_prime(node: Element) -> bool:
    return set("".join(node.itertext())) <= set("′″‴")


def _is_function(node: Element) -> bool:
    name = node[0] if node.tag in ("msub", "msup") else node
    return name.tag == "mi" and len(name.text or "") > 1 and not name.attrib


def _is_operand(node: Element) -> bool:
    first = node[0] if node.tag == "mrow" and len(node) else node
    return first.tag not in ("mo", "mspace") and first.text != "/"

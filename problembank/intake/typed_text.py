"""What surrounds an answer on its line: markup, comments, a copied prompt, a unit's column."""

import re
from collections.abc import Sequence

from problembank.intake.labels import starts_with_number

# Full-width characters, as East Asian keyboards type them, and the invisible space.
_UNUSUAL = re.compile("[\uff01-\uff5e\u200b]")
_USUAL = {0xFEE0 + code: chr(code) for code in range(0x21, 0x7F)} | {0x200B: ""}
_BULLET = re.compile(r"^(?:[-*+>]\s+|[•◦▪·●\uf0b7]\s*)+")
_EMPHASIS = re.compile(r"(?<![\w)*])(\*\*|__|\*|`)(?=[^\s*_])(.{1,300}?)(?<=[^\s*])\1(?![\w(*])")
_STRUCK_OUT = re.compile(r"~~[^~]{1,300}~~ ?")
_FRAMED = re.compile(r"[-=_*~]{2,80} ?([A-Za-z].{0,200}?) ?[-=_*~]{2,80}|\[([A-Za-z]+ \d{1,3})\]")
_UNIT_STATED = re.compile(r"units?\s*[:=]\s*(.+)", re.IGNORECASE)
_QUOTED = re.compile(r"\"([^\"]*)\",?|'([^']*)',?|“([^”]*)”")
_COMMENT = re.compile(r"(?:^|\s)#(?!\d|[A-Z]{3}|N/A)|#\s")
_AFTER_UNIT_HINT = re.compile(r"in (?:1/)?(?:\^-?\d|[^\s\d])+?(?:[\s:]+|$|(?=[-+−]?\.?\d))")
_AFTER_SENTENCE = re.compile(r"[^.]*[^\d.]\.")
_PROMPT = re.compile(
    r"(?:find|what|which|how|calculate|compute|determine|estimate) [a-z]{2}"
    r"|(?:does|is|will|would|should) [^?]*\?|[^\d:]*:$",
    re.IGNORECASE,
)
_OWN_NUMBER = re.compile(r"(?<![\w^/])\d")
_AFTER_PROMPT = re.compile(r"[^=≈]*?(?:[:?=]|(?<!\d)\.\s)\s*(?=\S)")
_POINTS = re.compile(r"[(\[]\d+(?:\.\d+)? (?:points?|pts?|marks?)[)\]]", re.IGNORECASE)
_OWN_UNIT = re.compile(r"\d\)?\s*(?![eE][-+−]?\d|x\s*10)(?:[^\W\d_⁰¹²³⁴-⁹½¼¾]|[°%℃℉])")
_UNIT_IN_BRACKETS = re.compile(r"(?:\((?:in )?(\S{1,24})\)|\[(?:in )?(\S{1,24})\])[\s:.?=]*$")
_UNIT_LIKE = re.compile(
    r"(?!\d[^/])(?!.*[a-z]{5})(?:.*[/°%²³^·*].*|deg[CFR]|[kMmµc]?[WJKNmsgVLΩ]|[kMmµ][AF]"
    r"|[kMG]?(?:Pa|Hz|Wh|ohm|mol)|h|hr|min|Btu|BTU|ft|in|lb[fm]?|psi|bar|atm|hp|rpm|rad)"
)
_BEFORE_CUT = re.compile(r"(?<![\w.^,])\d+(?:,\d{3})*$")
_AFTER_CUT = re.compile(r"(?!1/|\d+[a-f]$)\d")
# Standing alone, these may as well be the letters of a choice.
LETTER_UNITS = ("A", "C", "F")
_NO_UNIT = {"-", "–", "—", "none", "n/a", "dimensionless", "unitless"}


def without_markup(line: str) -> str:
    """A line less Markdown's bullets, emphasis and rules. The stars of `m**2*K` stay."""
    if _UNUSUAL.search(line):
        line = line.translate(_USUAL)
    line = _BULLET.sub("", " ".join(line.split()))
    if "*" in line or "_" in line or "`" in line:
        line = _EMPHASIS.sub(r"\2", line)
    framed = _FRAMED.fullmatch(line)
    return framed[1] or framed[2] if framed else _STRUCK_OUT.sub("", line)


def unquoted(text: str) -> str:
    quoted = _QUOTED.fullmatch(text)
    return (quoted[quoted.lastindex or 0] if quoted else text).strip()


def without_comment(text: str) -> str:
    return unquoted(_COMMENT.split(text, maxsplit=1)[0].strip())


def answer_in(text: str) -> str:
    """The answer in what follows a label, even if it was typed after the line's comment."""
    answer = without_comment(text)
    if not answer and (comment := _COMMENT.search(text)):
        answer = _typed_after(text[comment.end() :].strip())
    answer = _POINTS.sub("", answer).strip("_ ")
    if answer in ("|", ">", "|-", ">-", "~", "null"):  # YAML's ways to say "below" and "nothing".
        return ""
    return answer if starts_with_number(answer) else _after_prompt(answer)


def _typed_after(comment: str) -> str:
    if hint := _AFTER_UNIT_HINT.match(comment) or _AFTER_SENTENCE.match(comment):
        return comment[hint.end() :].strip(" :=")
    number = re.search(r"(?<!\S)[-+−]?\.?\d", comment)
    return comment[number.start() :] if number else ""


def _after_prompt(text: str) -> str:
    """`Find the loss (W): 871` gives `871 W`, and the prompt alone gives nothing."""
    if _PROMPT.match(text):
        prompt = _AFTER_PROMPT.match(text)
        if not prompt:
            return "" if text.endswith((".", "?", ":")) or not _OWN_NUMBER.search(text) else text
        head, tail = prompt[0], text[prompt.end() :]
        return "" if _PROMPT.match(tail) else with_unit(tail, unit_named_in(head))
    head, _, tail = text.partition(":")
    if starts_with_number(tail.strip()) and not _OWN_NUMBER.search(head):
        return with_unit(tail.strip(), unit_named_in(head))
    return text


def unit_stated(text: str) -> str:
    """The unit in `unit: W`, if that is what follows a label."""
    found = _UNIT_STATED.fullmatch(text)
    return found[1] if found else ""


def unit_named_in(heading: str) -> str:
    """The unit in a heading such as `1a (W)` or `Heat loss [in kW]`, if any."""
    found = _UNIT_IN_BRACKETS.search(heading[-40:])
    unit = (found[1] or found[2]) if found else ""
    return unit if _UNIT_LIKE.fullmatch(unit) or unit in LETTER_UNITS else ""


def is_unit_alone(cell: str) -> bool:
    """A cautious guess, for cells that hold no answer. The grader's own reader knows the units."""
    is_short = len(cell) < 25 and " " not in cell and not _OWN_NUMBER.match(cell)
    return cell.lower() in _NO_UNIT or (is_short and _UNIT_LIKE.fullmatch(cell) is not None)


def with_unit(value: str, unit: str) -> str:
    """A value and its unit column as one answer. A unit typed with the value outranks it."""
    if not _OWN_NUMBER.search(value) or _OWN_UNIT.search(value) or unit.lower() in _NO_UNIT:
        return value
    return f"{value} {unit}".strip()


def joined_cells(cells: Sequence[str]) -> str:
    """The cells after a label, in a table with no header: a prompt, value, unit and remarks."""
    first = next((n for n, cell in enumerate(cells) if starts_with_number(cell)), None)
    if first is None:
        return ", ".join(c for c in cells if not (_PROMPT.match(c) or is_unit_alone(c)))
    value, *others = cells[first:]
    if others and (not starts_with_number(others[0]) or others[0].startswith("1/")):
        is_unit = others[0].lower() in _NO_UNIT or with_unit(value, others[0]) != value
        value = with_unit(value, others.pop(0)) if is_unit else value
    second_values = [cell for cell in others if starts_with_number(cell)]
    return " or ".join([value, *second_values])


def rejoined(cells: Sequence[str], separator: str) -> list[str]:
    """Someone who types CSV by hand does not quote `1,940 W` or `74,4`, and the comma cuts it."""
    whole: list[str] = []
    for cell in cells:
        is_cut = whole and separator == "," and _BEFORE_CUT.search(whole[-1][-30:])
        if is_cut and _AFTER_CUT.match(cell) and len(whole[-1]) < 100:
            whole[-1] += f",{cell}"
        else:
            whole.append(cell)
    return whole

"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import base64
import math
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from html import escape
from typing import BinaryIO

from lxml import etree

from problembank.bank.problem import Problem
from problembank.lms.abilities import Abilities
from problembank.lms.elements import Element, maker
from problembank.lms.formats.format import Format
from problembank.lms.prompts import asking, unit_after_box
from problembank.lms.questions import (
    Choice,
    Interval,
    Numeric,
    Part,
    Passage,
    Pool,
    Question,
    Quiz,
    plain_number,
)
from problembank.render.math.typeset import MathStyle

E = maker()
_LOOKS_LIKE_A_GAP = re.compile(r"\{(?=#|\d*:)")
_LONGEST_NAME = 200
_FINEST_WEIGHT = 1000


def write(quiz: Quiz, stream: BinaryIO) -> None:
    with etree.xmlfile(stream, encoding="UTF-8") as file:
        file.write_declaration()
        with file.element("quiz"):
            for pool in quiz.pools:
                file.write("\n", _category(quiz, pool), "\n")
                for (question,) in pool.variants:
                    file.write(_cloze(question, pool), "\n")


def _category(quiz: Quiz, pool: Pool) -> Element:
    # A slash in a name is doubled, and must not touch the slash between two names.
    names = (_name(name).replace("/", "//") for name in (quiz.title, pool.name))
    path = "/".join(f" {name} " if name != name.strip("/") else name for name in names)
    return E.question(
        E.category(E.text(f"$course$/top/{path}")),
        E.info(E.text(escape(pool.title)), format="html"),
        type="category",
    )


def _cloze(question: Question, pool: Pool) -> Element:
    weights = _weights([part.points for part in question.parts])
    parts = "".join(map(_part, question.parts, weights))
    body = Passage(_outside_gap(question.stem.html) + parts, question.stem.pictures)
    return E.question(
        E.name(E.text(_name(question.name))),
        _passage("questiontext", body),
        _passage("generalfeedback", question.solution),
        E.idnumber(question.ident),
        E.tags(*(E.tag(E.text(tag)) for tag in pool.tags)),
        type="cloze",
    )


def _name(text: str) -> str:
    """Moodle strips what looks like a tag from a name, and shows an entity as its character."""
    return text[:_LONGEST_NAME].replace("<", "&lt;").replace(">", "&gt;")


def _passage(tag: str, passage: Passage) -> Element:
    files = (
        E.file(base64.b64encode(p.content).decode(), name=p.name, path="/", encoding="base64")
        for p in passage.pictures
    )
    # Outside CDATA, Moodle's reader drops a space that stands between two entities.
    return E(tag, E.text(etree.CDATA(passage.html)), *files, format="html")


def _weights(points: Sequence[float]) -> list[int]:
    """Whole numbers in the points' proportions. A gap with a fraction would print its answer."""
    if all(math.isclose(each, round(each)) for each in points):
        return [round(each) for each in points]
    shares = [Fraction(each / max(points)).limit_denominator(_FINEST_WEIGHT) for each in points]
    common = math.lcm(*(share.denominator for share in shares))
    return [round(share * min(common, _FINEST_WEIGHT)) for share in shares]


def _part(part: Part, weight: int) -> str:
    prompt = _outside_gap(asking(part))
    if isinstance(part.answer, Numeric):
        gap = f"{{{weight}:NUMERICAL:{'~'.join(_numbers(part.answer))}}}"
        return f"<p>{prompt}</p>\n<p>{gap}{unit_after_box(part.answer)}</p>\n"
    # The plain MULTICHOICE is a drop-down, which cannot show math.
    kind = "MULTIRESPONSE" if part.answer.several else "MULTICHOICE_V"
    return f"<p>{prompt}</p>\n<div>{{{weight}:{kind}:{'~'.join(_options(part.answer))}}}</div>\n"


def _numbers(answer: Numeric) -> Iterator[str]:
    def within(interval: Interval) -> str:
        return f"{plain_number(interval.middle)}:{plain_number(interval.margin)}"

    yield f"={within(answer.key)}"
    for slip in answer.slips:
        yield f"%{plain_number(100 * slip.credit)}%{within(slip.interval)}{_after(slip.feedback)}"


def _options(answer: Choice) -> Iterator[str]:
    for option in answer.options:
        # Moodle shares the credit among the right options itself, and keeps seven decimals.
        cost = math.ceil(-answer.share(option) * 1e7 - 1e-6) / 1e5 if answer.several else 0
        mark = "=" if option.right else f"%{plain_number(-cost)}%"
        yield f"{mark}{_inside_gap(option.text)}{_after(option.feedback)}"


def _after(feedback: str) -> str:
    return f"#{_inside_gap(feedback)}" if feedback else ""


def _outside_gap(html: str) -> str:
    return _LOOKS_LIKE_A_GAP.sub("&#123;", html)


def _inside_gap(html: str) -> str:
    """Moodle decodes entities once, and then takes the backslash from `\\}` and `\\#`.

    No escape protects a tilde or a last backslash, so those stay entities for the browser.
    """
    html = re.sub(r"\\\Z", "&#92;", html.replace("~", "&#126;"))
    return escape(html, quote=False).replace("}", r"\}").replace("#", r"\#")


def _cautions(problem: Problem) -> Iterator[str]:
    points = [part.points for part in problem.parts]
    weights = _weights(points)
    if not math.isclose(sum(weights), sum(points)):
        yield (
            f"Moodle's gaps take whole weights, so its parts are weighted "
            f"{' : '.join(map(str, weights))}. Set its mark in the quiz to {sum(points):g}."
        )


FORMAT = Format(
    label="Moodle XML",
    suffix=".xml",
    abilities=Abilities(MathStyle.TEX, picture_folder="@@PLUGINFILE@@/"),
    write=write,
    cautions=_cautions,
    steps=(
        'In the course, open More > Question bank > Import. Choose "Moodle XML format", '
        'keep "Get category from file" ticked, and upload the file.',
        "In a quiz, choose Questions > Add > a random question, once for each problem's "
        "category, and set its maximum mark to the problem's points.",
    ),
)

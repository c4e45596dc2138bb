"""An Open edX course archive: a unit for each problem, whose problem bank shows one variant."""

import math
from collections.abc import Iterator
from typing import BinaryIO

from problembank.bank.problem import Problem
from problembank.lms.abilities import Abilities
from problembank.lms.archives import Member, write_tar_gz
from problembank.lms.elements import Element, document, holding, maker
from problembank.lms.formats.format import Format
from problembank.lms.prompts import asking
from problembank.lms.questions import Choice, Interval, Numeric, Part, Question, Quiz, plain_number
from problembank.render.math.typeset import MathStyle

E = maker()


def write(quiz: Quiz, stream: BinaryIO) -> None:
    write_tar_gz(((f"course/{path}", content) for path, content in _files(quiz)), stream)


def _files(quiz: Quiz) -> Iterator[Member]:
    """Laid out as Studio exports a course: each block in a file, named by its parent."""
    name, title = quiz.ident, quiz.title
    yield "course.xml", _file(E.course(url_name=name, org="problembank", course=name))
    yield _block(name, E.course(E.chapter(url_name=name), display_name=title))
    yield _block(name, E.chapter(E.sequential(url_name=name), display_name=title))
    units = (E.vertical(url_name=pool.ident) for pool in quiz.pools)
    yield _block(name, E.sequential(*units, display_name=title))
    for pool in quiz.pools:
        bank = E.itembank(display_name=pool.name, max_count="1")
        for (question,) in pool.variants:
            bank.append(E.problem(url_name=question.ident))
            yield _block(question.ident, _problem(question))
            yield from ((f"static/{p.name}", p.content) for p in question.pictures)
        yield _block(pool.ident, bank)
        yield _block(
            pool.ident, E.vertical(E.itembank(url_name=pool.ident), display_name=pool.title)
        )


def _block(name: str, element: Element) -> Member:
    return f"{element.tag}/{name}.xml", _file(element)


def _file(element: Element) -> bytes:
    """With no declaration, so that a problem can be pasted into Studio's advanced editor."""
    return document(element, declared=False)


def _problem(question: Question) -> Element:
    solution = holding("div", question.solution.html)
    solution.set("class", "detailed-solution")
    return E.problem(
        holding("div", question.stem.html),
        *map(_response, question.parts),
        E.solution(solution),
        display_name=question.name,
        weight=plain_number(question.points),
    )


def _response(part: Part) -> Element:
    # The grader passes on the bare text of a label or a choice unescaped, but not a child's.
    label = E.label(holding("span", asking(part, points=False)))
    if isinstance(part.answer, Numeric):
        return _numerical(label, part.answer)
    return _choice(label, part.answer)


def _numerical(label: Element, answer: Numeric) -> Element:
    paid = [slip.interval for slip in answer.slips if slip.credit]
    tolerance = E.responseparam(type="tolerance", default=_tolerance(answer.key, paid))
    box = E.formulaequationinput(trailing_text=answer.unit)
    response = E.numericalresponse(label, tolerance, box, answer=plain_number(answer.key.middle))
    if paid:
        response.set("partial_credit", "list")
        tolerance.set("partial_answers", ",".join(plain_number(each.middle) for each in paid))
    return response


def _tolerance(key: Interval, paid: list[Interval]) -> str:
    """One tolerance serves the key and the mistakes, so it is a share if each has the same."""
    if paid and key.middle and all(each.middle for each in paid):
        share, *others = (float(each.margin / abs(each.middle)) for each in (key, *paid))
        if all(math.isclose(share, other, rel_tol=0.01) for other in others):
            return f"{plain_number(100 * share * (1 + 1e-9))}%"
    return plain_number(key.margin)


def _choice(label: Element, answer: Choice) -> Element:
    group = E.checkboxgroup() if answer.several else E.choicegroup(type="MultipleChoice")
    for option in answer.options:
        choice = E.choice(holding("span", option.text), correct=str(option.right).lower())
        if option.feedback:
            when = {"selected": "true"} if answer.several else {}
            choice.append(E.choicehint(holding("span", option.feedback), when))
        group.append(choice)
    return E("choiceresponse" if answer.several else "multiplechoiceresponse", label, group)


def _cautions(problem: Problem) -> Iterator[str]:
    points = [part.points for part in problem.parts]
    if not math.isclose(min(points), max(points)):
        yield f"Open edX shares its {sum(points):g} points equally among its {len(points)} parts."
    if any(mistake.credit not in (0, 0.5) for mistake in problem.mistakes):
        yield "in Open edX, each mistake that earns credit earns half."


FORMAT = Format(
    label="Open edX course archive",
    suffix=".tar.gz",
    abilities=Abilities(MathStyle.TEX, picture_folder="/static/"),
    write=write,
    cautions=_cautions,
    losses=("Feedback for named mistakes in typed numbers.",),
    steps=(
        "In Studio, create a new, empty course, and choose Tools > Import there. An import "
        "REPLACES the whole course, so never import into the one that you teach.",
        "Choose Copy Unit on each unit, and Paste Unit in a graded subsection of your own course.",
    ),
)

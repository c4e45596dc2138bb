"""A QTI 1.2 package, as Canvas reads it. A question holds one number, so each part stands alone."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from tempfile import TemporaryFile
from typing import BinaryIO

from lxml import etree

from problembank.bank.problem import Problem
from problembank.lms.abilities import Abilities
from problembank.lms.archives import Member, write_zip
from problembank.lms.elements import Element, document, maker
from problembank.lms.formats.format import Format
from problembank.lms.prompts import standing_alone
from problembank.lms.questions import Choice, Numeric, Pool, Question, Quiz, plain_number
from problembank.render.math.typeset import MathStyle

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_SETTINGS_TYPE = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
E = maker(_QTI)
_MANIFEST = maker("http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
_SETTINGS = maker("http://canvas.instructure.com/xsd/cccv1p0")
_RESPONSE = "response1"
_DISPLAYED_MATH = re.compile(r"(?<!\\)\\\[(.*?)(?<!\\)\\\]", re.DOTALL)


def write_groups(quiz: Quiz, stream: BinaryIO) -> None:
    """One quiz, with a group for each part from which Canvas picks one variant."""
    write_zip(_with_manifest(quiz, _grouped_quiz(quiz)), stream)


def write_whole_quizzes(quiz: Quiz, stream: BinaryIO) -> None:
    """One quiz for each variant, so that a problem's parts share their numbers."""
    write_zip(_with_manifest(quiz, _whole_quizzes(quiz)), stream)


def _grouped_quiz(quiz: Quiz) -> Iterator[Member]:
    points = 0.0
    # The quiz is one file, too large to hold in memory while its pictures go into the zip.
    with TemporaryFile() as scratch:
        with _assessment(scratch, quiz.ident, quiz.title) as write:
            for pool in quiz.pools:
                groups: list[Element] = []
                for questions in pool.variants:
                    groups = groups or [_group(pool, question) for question in questions]
                    for group, question in zip(groups, questions, strict=True):
                        group.append(_item(question))
                    yield from _pictures(questions)
                points += sum(question.points for question in questions)
                write(*groups)
        yield from _quiz_files(scratch, quiz.ident, quiz.title, points)


def _whole_quizzes(quiz: Quiz) -> Iterator[Member]:
    for number, variants in enumerate(zip(*(p.variants for p in quiz.pools), strict=True), start=1):
        questions = [question for variant in variants for question in variant]
        ident, title = f"{quiz.ident}_v{number:03}", f"{quiz.title}, version {number}"
        with _assessment(scratch := io.BytesIO(), ident, title) as write:
            write(*map(_item, questions))
        yield from _pictures(questions)
        yield from _quiz_files(scratch, ident, title, sum(each.points for each in questions))


def _pictures(questions: Sequence[Question]) -> Iterator[Member]:
    return ((f"images/{p.name}", p.content) for question in questions for p in question.pictures)


@contextmanager
def _assessment(stream: BinaryIO, ident: str, title: str) -> Iterator[Callable[..., None]]:
    """Yield a function that writes groups or items into the quiz."""
    with etree.xmlfile(stream, encoding="UTF-8") as file:
        file.write_declaration()
        with (
            file.element(f"{{{_QTI}}}questestinterop", nsmap={None: _QTI}),
            file.element(f"{{{_QTI}}}assessment", ident=ident, title=title),
            file.element(f"{{{_QTI}}}section", ident="root_section"),
        ):
            yield file.write


def _quiz_files(assessment: BinaryIO, ident: str, title: str, points: float) -> Iterator[Member]:
    settings = _SETTINGS.quiz(
        _SETTINGS.title(title),
        _SETTINGS.quiz_type("assignment"),
        _SETTINGS.points_possible(plain_number(points)),
        _SETTINGS.shuffle_answers("false"),
        identifier=ident,
    )
    yield f"{ident}/{ident}.xml", assessment
    yield f"{ident}/assessment_meta.xml", document(settings)


def _with_manifest(quiz: Quiz, members: Iterator[Member]) -> Iterator[Member]:
    """Canvas drops a picture that the manifest does not list."""
    paths: dict[str, None] = {}
    for path, content in members:
        paths[path] = None
        yield path, content
    resources = _MANIFEST.resources(*map(_resource, paths))
    manifest = _MANIFEST.manifest(
        _MANIFEST.organizations(), resources, identifier=f"{quiz.ident}_manifest"
    )
    yield "imsmanifest.xml", document(manifest)


def _resource(path: str) -> Element:
    folder, name = path.split("/")
    resource = _MANIFEST.resource(_MANIFEST.file(href=path), href=path)
    if folder == "images":
        resource.attrib.update({"identifier": name, "type": "webcontent"})
    elif name == "assessment_meta.xml":
        resource.attrib.update({"identifier": f"{folder}_meta", "type": _SETTINGS_TYPE})
    else:
        resource.attrib.update({"identifier": folder, "type": "imsqti_xmlv1p2"})
        resource.append(_MANIFEST.dependency(identifierref=f"{folder}_meta"))
    return resource


def _group(pool: Pool, question: Question) -> Element:
    letter = question.parts[0].letter
    points = E.selection_extension(E.points_per_item(plain_number(question.points)))
    return E.section(
        E.selection_ordering(E.selection(E.selection_number("1"), points)),
        ident=f"{pool.ident}_group{letter}",
        title=f"{pool.name} ({letter})" if letter else pool.name,
    )


def _item(question: Question) -> Element:
    answer = question.parts[0].answer
    feedback = {"general_fb": question.solution.html}
    if isinstance(answer, Numeric):
        kind, (response, right) = "numerical_question", _numeric(answer)
    else:
        kind = "multiple_answers_question" if answer.several else "multiple_choice_question"
        response, right = _choice(answer)
        feedback |= {f"{n}_fb": o.feedback for n, o in enumerate(answer.options, 1) if o.feedback}
    fields = {"question_type": kind, "points_possible": plain_number(question.points)}
    metadata = (E.qtimetadatafield(E.fieldlabel(k), E.fieldentry(v)) for k, v in fields.items())
    score = E.decvar(varname="SCORE", vartype="Decimal", minvalue="0", maxvalue="100")
    full_marks = E.setvar("100", action="Set", varname="SCORE")
    return E.item(
        E.itemmetadata(E.qtimetadata(*metadata)),
        E.presentation(_material(standing_alone(question)), response),
        E.resprocessing(
            E.outcomes(score),
            *map(_showing, feedback),  # first: Canvas scores an option by its last condition
            E.respcondition(E.conditionvar(right), full_marks, {"continue": "No"}),
        ),
        *(E.itemfeedback(E.flow_mat(_material(html)), ident=i) for i, html in feedback.items()),
        ident=question.ident,
        title=question.name,
    )


def _numeric(answer: Numeric) -> tuple[Element, Element]:
    """The box, and the test for the key. Canvas would mark any other number listed as right."""
    box = E.render_fib(E.response_label(ident="answer1"), fibtype="Decimal")
    low, middle, high = map(plain_number, (answer.key.low, answer.key.middle, answer.key.high))
    within = E("and", E.vargte(low, respident=_RESPONSE), E.varlte(high, respident=_RESPONSE))
    return (
        E.response_str(box, ident=_RESPONSE, rcardinality="Single"),
        E("or", _equal(middle), within),
    )


def _choice(answer: Choice) -> tuple[Element, Element]:
    options = {str(number): option for number, option in enumerate(answer.options, start=1)}
    labels = (E.response_label(_material(o.text), ident=ident) for ident, o in options.items())
    cardinality = "Multiple" if answer.several else "Single"
    response = E.response_lid(E.render_choice(*labels), ident=_RESPONSE, rcardinality=cardinality)
    if not answer.several:
        return response, next(_equal(ident) for ident, option in options.items() if option.right)
    ticks = (_equal(i) if option.right else E("not", _equal(i)) for i, option in options.items())
    return response, E("and", *ticks)


def _equal(value: str) -> Element:
    return E.varequal(value, respident=_RESPONSE)


def _showing(feedback: str) -> Element:
    option = feedback.removesuffix("_fb")
    return E.respcondition(
        E.conditionvar(E.other() if option == "general" else _equal(option)),
        E.displayfeedback(feedbacktype="Response", linkrefid=feedback),
        {"continue": "Yes"},
    )


def _material(html: str) -> Element:
    # Canvas loads MathJax for \( and for $$, but not for \[.
    html = _DISPLAYED_MATH.sub(r"$$\1$$", html)
    return E.material(E.mattext(html, texttype="text/html"))


def _cautions(problem: Problem) -> Iterator[str]:
    for part in problem.parts:
        right = sum(option.right for option in part.options)
        if (surplus := 2 * right - len(part.options)) > 0:
            yield (
                f"in Canvas, ticking every option of {part.name} earns {surplus / right:.0%}. "
                "To stop that, give it as many wrong options as right ones."
            )


_IMPORT = (
    'In the course, open Settings > Import Course Content, choose "QTI .zip file", and import.'
)
_NO_MISTAKES = "Feedback and credit for named mistakes: Canvas would mark those numbers right."
FORMAT = Format(
    label="Canvas QTI",
    suffix=".zip",
    abilities=Abilities(
        MathStyle.TEX,
        picture_folder="%24IMS-CC-FILEBASE%24/images/",
        several_parts=False,
        slips=False,
        smallest=0.1,  # some of its clients round what is typed to four decimals
    ),
    write=write_groups,
    cautions=_cautions,
    losses=(
        "One set of numbers for a whole problem: each part is drawn apart, and restates its "
        "data. --whole-quizzes keeps the parts together.",
        _NO_MISTAKES,
    ),
    steps=(_IMPORT, "The quiz appears under Quizzes. Set its dates, and publish it."),
)
WHOLE_QUIZZES = replace(
    FORMAT,
    write=write_whole_quizzes,
    losses=(_NO_MISTAKES,),
    steps=(_IMPORT, 'Under Quizzes, give each version its own students with "Assign to".'),
)

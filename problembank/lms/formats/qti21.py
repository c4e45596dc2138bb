"""A QTI 2.1 package: an item for each variant, and a test that picks one for each problem."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import BinaryIO

from lxml import etree

from problembank.lms.abilities import Abilities
from problembank.lms.archives import Member, write_zip
from problembank.lms.elements import Element, document, holding, maker
from problembank.lms.formats.format import Format
from problembank.lms.prompts import asking, unit_after_box
from problembank.lms.questions import Choice, Interval, Numeric, Part, Question, Quiz, plain_number
from problembank.render.math.typeset import MathStyle

_QTI = "http://www.imsglobal.org/xsd/imsqti_v2p1"
E = maker(_QTI)
_MANIFEST = maker("http://www.imsglobal.org/xsd/imscp_v1p1")


def write(quiz: Quiz, stream: BinaryIO) -> None:
    write_zip(_members(quiz), stream)


def _members(quiz: Quiz) -> Iterator[Member]:
    sections, items = [], []
    for pool in quiz.pools:
        section = E.assessmentSection(
            E.selection(select="1"), identifier=pool.ident, title=pool.title, visible="false"
        )
        for (question,) in pool.variants:
            pictures = [(f"images/{p.name}", p.content) for p in question.pictures]
            path = f"{question.ident}.xml"
            yield path, document(_item(question))
            yield from pictures
            section.append(E.assessmentItemRef(identifier=question.ident, href=path))
            items.append(_resource("item", question.ident, path, *(name for name, _ in pictures)))
        sections.append(section)
    yield "test.xml", document(_test(quiz, sections))
    yield "imsmanifest.xml", document(_manifest(quiz, items))


def _resource(kind: str, ident: str, *paths: str) -> Element:
    files = (_MANIFEST.file(href=path) for path in paths)
    kind = f"imsqti_{kind}_xmlv2p1"
    return _MANIFEST.resource(*files, identifier=ident, type=kind, href=paths[0])


def _manifest(quiz: Quiz, items: list[Element]) -> Element:
    test = _resource("test", quiz.ident, "test.xml")
    test.extend([_MANIFEST.dependency(identifierref=item.get("identifier")) for item in items])
    return _MANIFEST.manifest(
        _MANIFEST.metadata(_MANIFEST.schema("QTIv2.1 Package"), _MANIFEST.schemaversion("1.0.0")),
        _MANIFEST.organizations(),
        _MANIFEST.resources(test, *items),
        identifier=f"{quiz.ident}_manifest",
    )


def _test(quiz: Quiz, sections: list[Element]) -> Element:
    total = E.sum(E.testVariables(variableIdentifier="SCORE"))
    return E.assessmentTest(
        _number_outcome("SCORE", 0),
        E.testPart(
            *sections,
            identifier="problems",
            navigationMode="nonlinear",
            submissionMode="individual",
        ),
        E.outcomeProcessing(E.setOutcomeValue(total, identifier="SCORE")),
        identifier=quiz.ident,
        title=quiz.title,
    )


def _item(question: Question) -> Element:
    parts = {f"RESPONSE_{part.letter}".rstrip("_").upper(): part for part in question.parts}
    body = _xhtml("itemBody", question.stem.html)
    feedback = {"SOLUTION": question.solution.html}
    # Processing runs again on each attempt, so it starts by clearing the last one's outcomes.
    rules = [
        E.setOutcomeValue(_number(0), identifier="SCORE"),
        E.setOutcomeValue(E.multiple(_name("SOLUTION")), identifier="FEEDBACK"),
    ]
    for response, part in parts.items():
        body.extend(_interaction(response, part))
        if isinstance(part.answer, Numeric):
            rules.append(_numeric_rule(response, part.points, part.answer))
        else:
            rules += _choice_rules(response, part.points, part.answer)
        feedback |= _feedback(response, part)
    return E.assessmentItem(
        *(_declaration(response, part) for response, part in parts.items()),
        _number_outcome("SCORE", 0, **_at_most(question.points)),
        _number_outcome("MAXSCORE", question.points),
        E.outcomeDeclaration(identifier="FEEDBACK", cardinality="multiple", baseType="identifier"),
        body,
        E.responseProcessing(*rules),
        *(_modal(ident, html) for ident, html in feedback.items()),
        identifier=question.ident,
        title=question.name,
        adaptive="false",
        timeDependent="false",
    )


def _at_most(points: float) -> dict[str, str]:
    return {"normalMaximum": plain_number(points)} if points else {}


def _xhtml(tag: str, html: str) -> Element:
    element = holding(tag, html, _QTI)
    etree.strip_attributes(element, "start", "title")  # QTI's XHTML has neither
    return element


def _declaration(response: str, part: Part) -> Element:
    answer, mapping = part.answer, []
    if isinstance(answer, Numeric):
        kind, right = "float", [plain_number(answer.key.middle)]
    else:
        options = {f"{response}_{n}": option for n, option in enumerate(answer.options, start=1)}
        kind, right = "identifier", [ident for ident, option in options.items() if option.right]
        entries = (
            E.mapEntry(mapKey=ident, mappedValue=repr(part.points * answer.share(option)))
            for ident, option in options.items()
        )
        mapping = [E.mapping(*entries, lowerBound="0", defaultValue="0")] if answer.several else []
    return E.responseDeclaration(
        E.correctResponse(*map(E.value, right)),
        *mapping,
        identifier=response,
        cardinality="multiple" if mapping else "single",
        baseType=kind,
    )


def _interaction(response: str, part: Part) -> Iterator[Element]:
    answer = part.answer
    if isinstance(answer, Numeric):
        box = f'<textEntryInteraction responseIdentifier="{response}" expectedLength="12"/>'
        yield _xhtml("p", asking(part))
        yield _xhtml("p", box + unit_after_box(answer))
        return
    choices = [_xhtml("simpleChoice", option.text) for option in answer.options]
    for number, choice in enumerate(choices, start=1):
        choice.set("identifier", f"{response}_{number}")
    yield E.choiceInteraction(
        _xhtml("prompt", asking(part)),
        *choices,
        responseIdentifier=response,
        shuffle="false",
        maxChoices="0" if answer.several else "1",
    )


def _numeric_rule(response: str, points: float, answer: Numeric) -> Element:
    def within(interval: Interval) -> Element:
        # Engines disagree on the tolerance of `equal`, and one ignores it.
        above = E.gte(E.variable(identifier=response), _number(interval.low))
        below = E.lte(E.variable(identifier=response), _number(interval.high))
        return E("and", above, below)

    rule = E.responseCondition(E.responseIf(within(answer.key), _add(_number(points))))
    for number, slip in enumerate(answer.slips, start=1):
        credit = [_add(_number(points * slip.credit))] if slip.credit else []
        rule.append(E.responseElseIf(within(slip.interval), *credit, _show(response, number)))
    return rule


def _choice_rules(response: str, points: float, answer: Choice) -> Iterator[Element]:
    def when(test: Element, action: Element) -> Element:
        return E.responseCondition(E.responseIf(test, action))

    def chosen() -> Element:
        return E.variable(identifier=response)

    if answer.several:
        yield when(E("not", E.isNull(chosen())), _add(E.mapResponse(identifier=response)))
    else:
        yield when(E.match(chosen(), E.correct(identifier=response)), _add(_number(points)))
    for number, option in enumerate(answer.options, start=1):
        if option.feedback:
            test = E(
                "member" if answer.several else "match", _name(f"{response}_{number}"), chosen()
            )
            yield when(test, _show(response, number))


def _feedback(response: str, part: Part) -> dict[str, str]:
    causes = part.answer.slips if isinstance(part.answer, Numeric) else part.answer.options
    texts: Iterable[str] = (cause.feedback for cause in causes)
    lead = f"({part.letter}) " if part.letter else ""
    numbered = enumerate(texts, start=1)
    return {f"{response}_NOTE_{n}": f"<p>{lead}{text}</p>" for n, text in numbered if text}


def _modal(ident: str, html: str) -> Element:
    modal = _xhtml("modalFeedback", html)
    modal.attrib.update({"identifier": ident, "outcomeIdentifier": "FEEDBACK", "showHide": "show"})
    return modal


def _number_outcome(name: str, default: float, **attributes: str) -> Element:
    value = E.defaultValue(E.value(plain_number(default)))
    return E.outcomeDeclaration(
        value, identifier=name, cardinality="single", baseType="float", **attributes
    )


def _add(points: Element) -> Element:
    return E.setOutcomeValue(E.sum(E.variable(identifier="SCORE"), points), identifier="SCORE")


def _show(response: str, number: int) -> Element:
    shown = E.multiple(E.variable(identifier="FEEDBACK"), _name(f"{response}_NOTE_{number}"))
    return E.setOutcomeValue(shown, identifier="FEEDBACK")


def _number(number: Decimal | float) -> Element:
    return E.baseValue(plain_number(number), baseType="float")


def _name(identifier: str) -> Element:
    return E.baseValue(identifier, baseType="identifier")


FORMAT = Format(
    label="QTI 2.1",
    suffix=".zip",
    abilities=Abilities(MathStyle.MATHML, picture_folder="images/"),
    write=write,
    steps=(
        "Import the zip as a QTI 2.1 test package; in TAO, that is Tests > Import. "
        "For Canvas, use --to canvas.",
    ),
)

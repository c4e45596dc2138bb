"""A worked solution as data. Its words are Markdown, with the variant's numbers filled in."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from string import ascii_uppercase

from problembank.bank.keys import ChoiceKey, Key, offered_options
from problembank.bank.problem import Part, Problem
from problembank.bank.sources import Derived
from problembank.bank.text import placeholders
from problembank.bank.variant import Variant
from problembank.course.issued import Issued, Item
from problembank.equations.evaluate import evaluate
from problembank.equations.nodes import Call, Name, Word
from problembank.equations.typeset.boxes import quantity
from problembank.equations.working.expansion import PI, is_tabulated
from problembank.equations.working.plan import Planner, thermometer
from problembank.equations.working.writing import IS, Line, Writer, as_markdown
from problembank.render.figures.drawing import Drawing, drawings
from problembank.render.solution.selection import Selection, planner_for, select
from problembank.units.printing import amount_text
from problembank.units.unit import Amount


@dataclass(frozen=True)
class Asked:
    """A part to answer. `key` gives a choice part's options, in the order the student saw."""

    label: str
    name: str
    key: Key | None = None


@dataclass(frozen=True)
class Question:
    label: str
    prompt: str
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Answer:
    label: str
    lines: tuple[str, ...]
    explain: str = ""


@dataclass(frozen=True)
class Step:
    """A concept question is a step with nothing but its answer."""

    name: str
    say: str = ""
    lines: tuple[Line, ...] = ()
    answer: Answer | None = None


@dataclass(frozen=True)
class Property:
    """Values that were looked up together, and what they are of."""

    source: str
    values: tuple[str, ...]


@dataclass(frozen=True)
class Solution:
    """`conversions` are the factors that `known` and `properties` use, such as 1 ft = 12 in.

    In `variant`, each step that is not asked has the value that the analysis prints.
    """

    variant: Variant
    known: tuple[str, ...]
    conversions: tuple[str, ...]
    find: tuple[Question, ...]
    assumptions: tuple[str, ...]
    properties: tuple[Property, ...]
    analysis: tuple[Step, ...]
    comment: str

    @cached_property
    def figures(self) -> tuple[Drawing, ...]:
        return () if self.variant.unsolved else tuple(drawings(self.variant, solution=True))


def item_solution(issued: Issued, student_id: str, item: Item) -> Solution:
    """A problem on a student's sheet, with the parts, labels and options that were issued."""
    asked = [Asked(part.label, part.name, part.key) for part in item.parts]
    return solution_for(issued.variants(item.slot)[student_id], asked)


def solution_for(variant: Variant, asked: Sequence[Asked] | None = None) -> Solution:
    """By default every part is answered, and labelled a, b, and so on."""
    problem = variant.problem
    if asked is None:
        asked = [
            Asked(letter, part.name, offered_options(variant, part))
            for letter, part in problem.lettered_parts
        ]
    selection = select(variant, [part.name for part in asked])
    planner = planner_for(variant, selection)
    moves = {name: planner.step(name, opened) for name, opened in selection.steps.items()}
    planner.finish([a.name for a in asked if a.name in moves and planner.quantities[a.name].unit])

    writer = Writer(planner)
    stated = [name for name in selection.stated if name != PI]
    numeric = [name for name in stated if name in planner.ledger.forms]
    conversions = tuple(f"{a.text}\u00a0=\u00a0{b.text}" for a, b in writer.equivalences(numeric))
    carried = _as_carried(variant, planner, asked)
    answers = {part.name: _answer(part, carried, writer) for part in asked}
    steps = [
        _step(name, tuple(writer.lines(own)), answers.get(name), carried)
        for name, own in moves.items()
    ]
    steps += (Step(name, answer=answer) for name, answer in answers.items() if name not in moves)
    looked_up = {name: source for name in stated if (source := _looked_up(name, variant))}
    return Solution(
        carried,
        known=tuple(_statement(name, writer) for name in stated if name not in looked_up),
        conversions=conversions,
        find=tuple(_question(part, variant) for part in asked),
        assumptions=tuple(map(carried.fill, _within(problem.assumptions, selection, problem))),
        properties=tuple(
            Property(
                source, tuple(writer.statement(n) for n, s in looked_up.items() if s == source)
            )
            for source in dict.fromkeys(looked_up.values())
        ),
        analysis=tuple(step for step in steps if step.say or step.lines or step.answer),
        comment="".join(map(carried.fill, _within([problem.comment], selection, problem))),
    )


def _step(name: str, lines: tuple[Line, ...], answer: Answer | None, variant: Variant) -> Step:
    if not answer and isinstance(variant.values[name], str | bool):
        lines += (_in_words(name, variant.shown(name)),)
    return Step(name, variant.fill(variant.problem.steps[name].say), lines, answer)


def _as_carried(variant: Variant, planner: Planner, asked: Sequence[Asked]) -> Variant:
    """The variant with each step as it is printed, so that sentences and figures agree with it."""
    exact = {*variant.printed, *(part.name for part in asked)}
    carried = {
        name: planner.ledger.calculator.printed(planner.shown(name))[0].si
        for name in planner.ledger.forms.keys() & variant.values.keys() - exact
    }
    return replace(variant, values={**variant.values, **carried})


def _within(texts: Iterable[str], selection: Selection, problem: Problem) -> Iterator[str]:
    """The texts that quote no step that was left out."""
    left_out = problem.steps.keys() - selection.steps.keys()
    return (text for text in texts if not placeholders(text) & left_out)


def _statement(name: str, writer: Writer) -> str:
    if name in writer.planner.ledger.forms:
        return writer.statement(name)
    return _in_words(name, writer.planner.values[name])


def _in_words(name: str, word: str) -> str:
    return as_markdown(f"{name.replace('_', ' ')}: {word}")


def _looked_up(name: str, variant: Variant) -> str:
    """For a given that comes from a table, what it was read for: `Dry air at 1 atm and 300 K`."""
    problem = variant.problem
    source = problem.givens[name].source if name in problem.givens else None
    call = source.equation.expression if isinstance(source, Derived) else None
    if not isinstance(call, Call) or call.function not in problem.graph.laws:
        return ""
    law = problem.graph.laws[call.function]
    if not is_tabulated(law) or law.definition:
        return ""
    subject = law.title.rpartition(" of ")[2]
    match call.arguments:
        case (Word(material),):
            subject = subject.replace("a solid", material)
        case (Name(given),) if isinstance(variant.printed.get(given), str):
            subject = subject.replace("a solid", variant.shown(given))
        case (state,) if list(law.parameters.values()) == ["K"]:
            scale = thermometer(problem.temperatures, problem.system)
            degrees = scale.from_si(float(evaluate(state, variant.values, problem.graph.laws)))
            joint = "and" if " at " in subject else "at"
            subject += f" {joint} {amount_text(Amount(round(degrees, 2), scale))}"
    return as_markdown(subject[:1].upper() + subject[1:])


def _part(asked: Asked, variant: Variant) -> Part:
    return next(part for part in variant.problem.parts if part.name == asked.name)


def _question(asked: Asked, variant: Variant) -> Question:
    options = asked.key.options if isinstance(asked.key, ChoiceKey) else ()
    prompt = variant.fill(_part(asked, variant).prompt)
    return Question(asked.label, prompt, tuple(option.text for option in options))


def _answer(asked: Asked, variant: Variant, writer: Writer) -> Answer:
    part, key = _part(asked, variant), asked.key
    if part.unit:
        exact = writer.planner.ledger.calculator.answer(writer.planner.shown(part.name))
        option = f", which is option **{key.letters}**" if isinstance(key, ChoiceKey) else ""
        lines = [f"${writer.symbol(part.name)}${IS}**{quantity(*exact).text}**{option}"]
    elif isinstance(key, ChoiceKey):
        lines = [f"**{ascii_uppercase[n]}.** {key.options[n].text}" for n in sorted(key.right)]
    elif part.is_concept:
        lines = [variant.fill(option.text) for option in part.options if option.right]
    else:
        lines = [as_markdown(variant.shown(part.name))]
    return Answer(asked.label, tuple(lines), variant.fill(part.explain))

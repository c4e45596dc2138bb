"""Turn a problem's variants into neutral questions, within what one format can hold."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from html import escape

from problembank.bank.figures.parts import Show
from problembank.bank.keys import ChoiceKey, band_round, key_for
from problembank.bank.problem import Part as ProblemPart
from problembank.bank.problem import Problem
from problembank.bank.variant import Variant
from problembank.lms import stencils
from problembank.lms.abilities import Abilities
from problembank.lms.boxes import box_for
from problembank.lms.illustrating import illustrated
from problembank.lms.plans import Plans
from problembank.lms.questions import (
    Choice,
    Interval,
    Numeric,
    Option,
    Part,
    Passage,
    Question,
    Slip,
)
from problembank.lms.restating import Restatement, restatement
from problembank.lms.working import feedback_html
from problembank.render import markup
from problembank.render.math.typeset import typeset

# Nobody types a mistake beyond this, and its digits would overflow an importer's field.
_ABSURD = 1e30


class Poser:
    """Holds what all the variants of one problem share."""

    def __init__(self, problem: Problem, abilities: Abilities) -> None:
        parts = (_as_choice(part, abilities.choices) for part in problem.parts)
        self.problem = problem = replace(problem, parts=tuple(parts))
        self.abilities = abilities
        self.letters = {part.name: letter for letter, part in problem.lettered_parts}
        self.boxes = {
            part.name: box_for(problem, part, abilities.smallest)
            for part in problem.parts
            if part.unit and not part.choices
        }
        groups = [problem.parts] if abilities.several_parts else [(p,) for p in problem.parts]
        with_figures = abilities.picture_folder is not None
        self._groups = [(g, restatement(problem, g, with_figures=with_figures)) for g in groups]
        self._plans = Plans(problem, abilities.math)

    def questions(self, variant: Variant, ident: str, name: str) -> tuple[Question, ...]:
        """The variant as one question, or as one for each part."""
        style = self.abilities.math
        title = f"<p><strong>{markup.inline(self.problem.title, style)}</strong></p>\n"
        statement = title + stencils.block(self.problem.statement, variant, style)
        figures = illustrated(variant, Show.SHEET, self.abilities)
        solution_figures = Passage()
        if self.abilities.solutions:
            solution_figures = illustrated(variant, Show.SOLUTION, self.abilities)
        questions = []
        for asked, lacking in self._groups:
            letter = self.letters[asked[0].name] if len(self._groups) > 1 else ""
            stem = statement + figures.html + "".join(self._restated(variant, lacking))
            parts = {part.name: self._part(variant, part) for part in asked}
            question = Question(
                ident=f"{ident}{letter}",
                name=f"{name} ({letter})" if letter else name,
                stem=Passage(stem, figures.pictures),
                parts=tuple(parts.values()),
                solution=self._solution(variant, parts, solution_figures),
            )
            questions.append(question)
        return tuple(questions)

    def _solution(self, variant: Variant, parts: Mapping[str, Part], figures: Passage) -> Passage:
        if not self.abilities.solutions:
            return Passage()
        worked = self._plans.worked(variant, tuple(parts))
        html = feedback_html(variant, parts, worked, figures.html, self.abilities.math)
        return Passage(html, figures.pictures)

    def _restated(self, variant: Variant, lacking: Restatement) -> Iterator[str]:
        if lacking.givens:
            data = "; ".join(self._given(variant, name) for name in lacking.givens)
            yield f"<p>Data: {data}.</p>\n"
        for part in lacking.parts:
            yield (
                f"<p><em>Part ({self.letters[part.name]}), which you do not answer here:</em> "
                f"{self._inline(part.prompt, variant)}</p>\n"
            )

    def _given(self, variant: Variant, name: str) -> str:
        value = escape(variant.shown(name), quote=False)
        if self.problem.givens[name].unit is None:
            return f"{name.replace('_', ' ')}: {value}"
        return f"{typeset(self.problem.symbol(name), self.abilities.math)} = {value}"

    def _part(self, variant: Variant, part: ProblemPart) -> Part:
        key = key_for(variant, part)
        answer: Numeric | Choice
        if isinstance(key, ChoiceKey):
            answer = self._choice(key)
        else:
            box = self.boxes[part.name]
            interval = box.interval(key.band)
            answer = Numeric(interval, box.label, tuple(self._slips(variant, part, interval)))
        letter = self.letters[part.name] if len(self.letters) > 1 else ""
        return Part(letter, self._inline(part.prompt, variant), part.points, answer)

    def _choice(self, key: ChoiceKey) -> Choice:
        def set_line(text: str) -> str:
            return str(markup.inline(text, self.abilities.math))

        return Choice(
            tuple(Option(set_line(o.text), o.right, set_line(o.say)) for o in key.options)
        )

    def _slips(self, variant: Variant, part: ProblemPart, key: Interval) -> Iterator[Slip]:
        """The best paid come first, since an LMS takes the first that matches."""
        mistaken = variant.mistaken(part.name) if self.abilities.slips else []
        for mistake, value in sorted(mistaken, key=lambda pair: -pair[0].credit):
            if abs(value) < _ABSURD:
                band = band_round(value, self.problem, part, variant.values)
                interval = self.boxes[part.name].interval(band)
                if not interval.overlaps(key):
                    yield Slip(interval, mistake.credit, self._inline(mistake.say, variant))

    def _inline(self, source: str, variant: Variant) -> str:
        return stencils.inline(source, variant, self.abilities.math)


def _as_choice(part: ProblemPart, choices: int | None) -> ProblemPart:
    return replace(part, choices=part.choices or choices) if part.unit else part

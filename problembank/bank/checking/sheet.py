"""Does the sheet show what the answers need, and ask each as the right kind of quantity?"""

import re
from collections.abc import Iterator

import numpy as np

from problembank.bank.batch import Batch
from problembank.bank.checking.findings import Finding, Rule, Severity
from problembank.bank.figures.checking import givens_shown
from problembank.bank.problem import Part
from problembank.bank.sources import Listed
from problembank.bank.text import placeholders, printed_names
from problembank.units.dimension import TEMPERATURE
from problembank.units.printing import number_text
from problembank.units.unit import Amount, Kind

_HIDDEN = Rule("given-not-shown", Severity.ERROR)
_NOT_IRRELEVANT = Rule("irrelevant-given", Severity.WARNING)
_UNUSED = Rule("irrelevant-given", Severity.NOTE)
_WRONG_KIND = Rule("temperature-or-difference", Severity.WARNING)
_NAMES_A_DIFFERENCE = re.compile(r"(d|Δ|[Dd]elta_?)T|.*_(rise|drop|diff)$")
_ASKS_A_DIFFERENCE = re.compile(r"\b(difference|rise|drop|fall|change)\b", re.IGNORECASE)
# Below this, a value computed from no temperature at all is more likely a difference.
_COLDEST_USUAL_KELVIN = 150


def givens_on_sheet(batch: Batch) -> Iterator[Finding]:
    problem, everywhere = batch.problem, np.ones(batch.size, dtype=bool)
    needed = problem.graph.needs(part.name for part in problem.parts)
    used = problem.graph.needs(problem.steps) | problem.derived.needs(problem.givens)
    used_draws = {given.draw for name, given in problem.givens.items() if name in used}
    shown = shown_givens(batch)
    for name, given in problem.givens.items():
        if name in needed and name not in shown:
            message = f"the answers need {name}, but the sheet never shows it"
            mend = f"put {{{{ {name} }}}} in the statement"
            yield _HIDDEN.within(batch, everywhere, given.at, message, mend)
        elif name in needed and given.irrelevant and given.draw == name:
            message = f"{name} is marked irrelevant, but the answers need it"
            yield _NOT_IRRELEVANT.about(problem, given.at, message, "remove the mark")
        elif name in shown and given.unit and not given.irrelevant and given.draw not in used_draws:
            mend = "if that is deliberate, write it as `value:` with `irrelevant: true`"
            yield _UNUSED.about(problem, given.at, f"no step uses {name}", mend)


def temperature_kinds(batch: Batch) -> Iterator[Finding]:
    problem, everywhere = batch.problem, np.ones(batch.size, dtype=bool)
    for name, unit in problem.temperatures.items():
        if _NAMES_A_DIFFERENCE.match(name):
            message = f"{name} is named like a difference, but {unit.text} is a temperature"
            mend = f"write delta_{unit.text}"
            yield _WRONG_KIND.within(batch, everywhere, problem.givens[name].at, message, mend)
    for part in problem.parts:
        if not part.unit or part.unit.kind is Kind.PLAIN:
            continue
        kind = _apparent_kind(part, batch)
        if kind and kind is not part.unit.kind:
            message = (
                f"{part.name} looks like a {kind.value}, but is asked as a {part.unit.kind.value}"
            )
            mend = (
                f"ask it in {part.unit.as_kind(kind).text}; "
                f"or, if it is right, give its step `unit: {part.unit.text}`"
            )
            yield _WRONG_KIND.within(batch, everywhere, ("ask", part.name, "unit"), message, mend)


def _apparent_kind(part: Part, batch: Batch) -> Kind | None:
    problem = batch.problem
    step = problem.steps[part.name]
    if step.unit or step.kind is Kind.TEMPERATURE:
        return step.kind
    if _NAMES_A_DIFFERENCE.match(part.name):
        return Kind.DIFFERENCE
    sources = (problem.givens.get(name) for name in problem.graph.needs([part.name]))
    if step.kind is None or any(g and g.unit and g.unit.dimension == TEMPERATURE for g in sources):
        return step.kind
    # Q·R is a difference and pV/(nR) a temperature, and no algebra tells them apart.
    is_small = np.median(np.abs(batch.values[part.name])) < _COLDEST_USUAL_KELVIN
    return Kind.DIFFERENCE if is_small or _ASKS_A_DIFFERENCE.search(part.prompt) else None


def shown_givens(batch: Batch) -> set[str]:
    problem = batch.problem
    options = (option.text for part in problem.parts for option in part.options)
    texts = [problem.statement, *(part.prompt for part in problem.parts), *options]
    shown = {name for text in texts for name in printed_names(text)}
    shown |= {n for text in texts for n in placeholders(text) if not problem.givens[n].unit}
    for figure in problem.figures:
        shown |= givens_shown(figure, problem.givens, problem.assets)
    for name, value in batch.givens_at(0).items():
        source = problem.givens[name].source
        if isinstance(source, Listed) and source.count == 1 and isinstance(value, Amount):
            # A value that is the same for everyone may simply be typed into the text.
            digits = re.escape(number_text(value.number))
            unit = r"\s*[^\s\d.,;]" if value.unit.factors else r"(?![.,]?\d)"
            if re.search(rf"(?<![\w.^]){digits}{unit}", " ".join(texts)):
                shown.add(name)
    return shown

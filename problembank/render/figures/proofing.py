"""Faults of a figure that show only when it is drawn."""

import cmath
from collections.abc import Iterator

from problembank.bank.checking.findings import Finding, Rule, Severity
from problembank.bank.figures.parts import Schematic
from problembank.bank.figures.plots import Plot
from problembank.bank.figures.walking import labels_of
from problembank.bank.variant import Variant
from problembank.render.figures.charting import chart
from problembank.render.figures.drawing import MAX_HEIGHT, MAX_WIDTH
from problembank.render.figures.labels import words_for
from problembank.render.figures.schematics import lay_out
from problembank.render.markup import math_faults

_BAD_MATH = Rule("figure-math", Severity.WARNING)
_EMPTY_CURVE = Rule("empty-curve", Severity.WARNING)
_TOO_LARGE = Rule("figure-too-large", Severity.WARNING)
_SMALLEST_SCALE = 0.7


def figure_findings(variant: Variant) -> Iterator[Finding]:
    problem = variant.problem
    for number, figure in enumerate(problem.figures):
        at = ("figure", number)
        for where, label in labels_of(figure):
            for tex, reason in math_faults("\n\n".join(map(variant.fill, label))):
                message = f"the formula {tex} cannot be set: {reason}"
                yield _BAD_MATH.about(problem, (*at, *where), message, "mend its TeX")
        if isinstance(figure, Plot):
            for position, series in enumerate(chart(figure, variant, solution=True).series):
                if sum(map(cmath.isfinite, series.points)) < 2:
                    message = "this curve has no finite values, so it is not drawn"
                    mend = "check its expression, and the axis's from and to"
                    yield _EMPTY_CURVE.about(problem, (*at, "curves", position), message, mend)
        elif isinstance(figure, Schematic):
            size = lay_out(figure, words_for(figure, variant, solution=True)).bounds()
            if min(MAX_WIDTH / size.width, MAX_HEIGHT / size.height) < _SMALLEST_SCALE:
                message = "this figure is shrunk to fit the page, and its labels are hard to read"
                yield _TOO_LARGE.about(problem, at, message, "use fewer labels, or split it")

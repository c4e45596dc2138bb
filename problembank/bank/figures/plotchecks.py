"""A plot's expressions: that they parse, that each axis has one dimension, and what they cost."""

import re
from collections.abc import Iterator, Mapping

from problembank.bank.figures.parts import Show
from problembank.bank.figures.plots import Axis, Plot
from problembank.bank.scope import Scope
from problembank.equations.dimensions import Other, Sort, clash, describe
from problembank.equations.nodes import Call, Name, Node, Number, walk
from problembank.equations.parser import NAME
from problembank.files.yamltext import Location
from problembank.units.dimension import Dimension
from problembank.units.unit import parse_unit

MAX_NODES = 2000
MAX_CALLS = 60

Expressions = Iterator[tuple[Location, str]]


def check_plot(plot: Plot, at: Location, scope: Scope) -> None:
    name, checker = plot.x.name, _Checker(plot, at, scope)
    if not re.fullmatch(NAME, name) or scope.sorts.get(name) in (Other.WORD, Other.TRUTH):
        mend = "name a given or step that is a number, or a new coordinate such as x"
        scope.document.report((*at, "x", "name"), f"{name} cannot be the x axis", mend)
        return
    across = checker.axis("x", plot.x, x_expressions(plot), scope.sorts.get(name))
    if isinstance(across, Dimension):
        checker.axis("y", plot.y, y_expressions(plot), None, {name: across})
    if name not in scope.sorts and any(mark.at == "own" for mark in plot.marks):
        message = f"{name} is a coordinate, so a student has no own point on it"
        scope.document.report((*at, "marks"), message, "mark the point with x and y")
    if plot.show is Show.SHEET and any(mark.at for mark in plot.marks):
        message = "a peak, a minimum or a student's own point would show a result to students"
        scope.document.report((*at, "marks"), message, "remove `show: sheet`, or the mark")
    nodes = checker.nodes
    if len(nodes) > MAX_NODES or sum(isinstance(node, Call) for node in nodes) > MAX_CALLS:
        scope.document.report(at, "this plot needs too much computing", "plot fewer curves")


def x_expressions(plot: Plot) -> Expressions:
    yield ("x", "from"), plot.x.start
    yield ("x", "to"), plot.x.end
    for n, curve in enumerate(plot.curves):
        ends = {"from": curve.start, "to": curve.end}
        yield from ((("curves", n, key), source) for key, source in ends.items() if source)
        yield from ((("curves", n, "through", m), x) for m, (x, _) in enumerate(curve.through))
    yield from ((("marks", n, "x"), mark.x) for n, mark in enumerate(plot.marks) if mark.x)


def y_expressions(plot: Plot) -> Expressions:
    for n, curve in enumerate(plot.curves):
        if curve.y:
            yield ("curves", n, "y"), curve.y
        yield from ((("curves", n, "through", m), y) for m, (_, y) in enumerate(curve.through))
    yield from ((("marks", n, "y"), mark.y) for n, mark in enumerate(plot.marks) if mark.y)


class _Checker:
    def __init__(self, plot: Plot, at: Location, scope: Scope) -> None:
        self.plot, self.at, self.scope = plot, at, scope
        self.nodes: list[Node] = []

    def axis(
        self,
        key: str,
        axis: Axis,
        expressions: Expressions,
        sort: Sort | None,
        coordinate: Mapping[str, Dimension] | None = None,
    ) -> Sort | None:
        """What the axis measures: the first thing on it decides, and the rest must agree."""
        for where, source in expressions:
            is_curve = where[0] == "curves" and where[-1] == "y"
            found = self._sort((*self.at, *where), source, coordinate if is_curve else None)
            sort = self._agreed(key, sort, found, where, source)
        if axis.unit:
            with self.scope.reporting((*self.at, key, "unit")):
                dimension = parse_unit(axis.unit).dimension
                sort = self._agreed(key, sort, dimension, (key, "unit"), axis.unit)
        if sort is None:
            mend = "give it a range, as in `from: 0` and `to: L`"
            self.scope.document.report((*self.at, key), f"the {key} axis has no size", mend)
        return sort

    def _sort(
        self, at: Location, source: str, extra: Mapping[str, Dimension] | None
    ) -> Sort | None:
        """None for a bare zero, which suits any axis."""
        if (checked := self.scope.expression(source, at, extra)) is None:
            return Other.UNKNOWN
        node, sort = checked
        self.nodes += walk(node)
        names = {part.name for part in walk(node) if isinstance(part, Name)} | {self.plot.x.name}
        if self.plot.show is Show.SHEET and (steps := sorted(names & self.scope.steps.keys())):
            message = f"this plot would show the step {steps[0]} to students"
            self.scope.document.report(at, message, "remove `show: sheet`, or plot only givens")
        if isinstance(sort, Other):
            self.scope.document.report(at, f"{source} is {sort.value}", "plot only quantities")
            return Other.UNKNOWN
        is_zero = isinstance(node, Number) and not (node.amount.number or node.amount.unit.factors)
        return None if is_zero else sort

    def _agreed(
        self, key: str, sort: Sort | None, found: Sort | None, where: Location, source: str
    ) -> Sort | None:
        if sort is not None and found is not None and clash(sort, found):
            message = f"{source} is in {describe(found)}, but the {key} axis is in {describe(sort)}"
            mend = "a constant takes its unit in brackets, as in 5[mm]"
            self.scope.document.report((*self.at, *where), message, mend)
        return found if sort is None else sort

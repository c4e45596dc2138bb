"""A plot's numbers for one variant, from the problem's own equations, in the units of its axes."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from problembank.bank.figures.plotchecks import x_expressions, y_expressions
from problembank.bank.figures.plots import Axis, Curve, Mark, Plot
from problembank.bank.problem import Problem
from problembank.bank.variant import STEP_FIGURES, Variant
from problembank.equations.dimensions import Other, sort_of
from problembank.equations.evaluate import evaluate
from problembank.equations.graph import Graph
from problembank.equations.kinds import Weigher, kind_of, weight_of
from problembank.equations.nodes import Name, Node, names_in
from problembank.equations.parser import parse
from problembank.equations.symbols import symbol_tex
from problembank.render.figures.labels import wording
from problembank.render.figures.words import Label, Wording
from problembank.units.dimension import PURE, TEMPERATURE, Dimension
from problembank.units.printing import NO_BREAK, amount_text, unit_text
from problembank.units.systems import in_system, plain_unit, system_of
from problembank.units.unit import Amount, Kind, Unit, parse_unit

SAMPLES = 121
Floats = NDArray[np.float64]
# Closer at the ends, where a profile is often steepest.
_SHARES: Floats = (1 - np.cos(np.linspace(0, np.pi, SAMPLES))) / 2


@dataclass(frozen=True)
class Scale:
    title: str
    is_log: bool


@dataclass(frozen=True)
class Series:
    """Points are x + yj. One that is not finite is a gap in the curve."""

    label: Label
    points: tuple[complex, ...]


@dataclass(frozen=True)
class Marker:
    """A point; or, with one coordinate missing, a guide line."""

    label: Label
    x: float | None
    y: float | None
    is_hollow: bool = False


@dataclass(frozen=True)
class Chart:
    x: Scale
    y: Scale
    span: tuple[float, float]
    series: tuple[Series, ...]
    markers: tuple[Marker, ...]


@dataclass(frozen=True)
class _Plan:
    """What is the same for every variant. `graph` has the steps to solve again along the axis."""

    x_unit: Unit
    y_unit: Unit
    x_symbol: str
    y_symbol: str
    graph: Graph


def chart(plot: Plot, variant: Variant, *, solution: bool) -> Chart:
    return _Charter(plot, variant, _plan(plot, variant.problem), solution).chart()


_parsed = lru_cache(maxsize=1024)(parse)


@lru_cache(maxsize=256)
def _plan(plot: Plot, problem: Problem) -> _Plan:
    name = plot.x.name
    units = {
        n: unit for n in (*problem.givens, *problem.steps) if (unit := problem.display_unit(n))
    }
    along = [Name(name)] * (name in units) + [_parsed(x) for _, x in x_expressions(plot)]
    x_unit = _axis_unit(plot.x, along, units, problem)
    heights = [_parsed(y) for _, y in y_expressions(plot)]
    y_unit = _axis_unit(plot.y, heights, {name: x_unit} | units, problem)
    curves = {_parsed(curve.y) for curve in plot.curves if curve.y}
    used = set(names_in(*curves))
    needed = used | problem.graph.needs(used)
    derived = {n: problem.derived.equations[n] for n in problem.derived.following([name])}
    steps = {n: problem.graph.equations[n] for n in problem.graph.following([name, *derived])}
    again = [
        eq for n, eq in (derived | steps).items() if n != name and (n in derived or n in needed)
    ]
    y_symbol = "$T$" if y_unit.kind is Kind.TEMPERATURE else ""
    if len(curves) == 1 and isinstance(only := next(iter(curves)), Name) and only.name in units:
        y_symbol = f"${problem.symbol(only.name)}$"
    x_symbol = f"${problem.symbol(name) if name in units else symbol_tex(name)}$"
    return _Plan(x_unit, y_unit, x_symbol, y_symbol, Graph(again, problem.graph.laws))


def _axis_unit(axis: Axis, nodes: list[Node], units: dict[str, Unit], problem: Problem) -> Unit:
    """The author's unit in the problem's system, or else that of a like quantity on the axis."""
    sorts = {n: s.sort for n, s in problem.steps.items()} | {
        n: u.dimension for n, u in units.items()
    }
    sorts |= {n: Other.WORD for n in problem.givens if n not in units}
    measured = ((node, sort_of(node, sorts, problem.graph.laws)) for node in nodes)
    node, sort = next(((n, s) for n, s in measured if s != PURE), (nodes[0], PURE))
    assert isinstance(sort, Dimension)
    kind = Kind.PLAIN
    if sort == TEMPERATURE:
        weights = {name: weight_of(unit.kind) for name, unit in units.items()}
        kind = kind_of(Weigher(weights, sorts, problem.graph.laws).weight(node)) or Kind.TEMPERATURE
    if axis.unit:
        unit = parse_unit(axis.unit)
        unit = unit if unit.kind is Kind.DIFFERENCE else unit.as_kind(kind)
        is_foreign = problem.unit_system and system_of(unit) not in (None, problem.system)
        return in_system(unit, problem.system) if is_foreign else unit
    like = [units[n] for n in names_in(*nodes) if n in units and units[n].dimension == sort]
    if sort == PURE and not isinstance(node, Name):
        like = []  # a ratio is not in percent or degrees just because something in it is
    like = sorted(like, key=lambda unit: unit.kind is not kind)
    return like[0].as_kind(kind) if like else plain_unit(sort, problem.system, kind)


@dataclass(frozen=True)
class _Charter:
    plot: Plot
    variant: Variant
    plan: _Plan
    solution: bool

    def chart(self) -> Chart:
        plot, plan = self.plot, self.plan
        curves = [self._points(curve) for curve in plot.curves]
        low, high = (plan.x_unit.from_si(self._own(end)) for end in (plot.x.start, plot.x.end))
        return Chart(
            self._scale(plot.x, plan.x_symbol, plan.x_unit),
            self._scale(plot.y, plan.y_symbol, plan.y_unit),
            (low, high),
            tuple(self._series(c, *points) for c, points in zip(plot.curves, curves, strict=True)),
            tuple(self._marker(mark, *curves[0]) for mark in plot.marks),
        )

    def _scale(self, axis: Axis, symbol: str, unit: Unit) -> Scale:
        title, shown = self.variant.fill(axis.label) or symbol, unit_text(unit)
        if axis.label in self.variant.values:
            title = f"${self.variant.problem.symbol(axis.label)}$"
        if shown:
            title += f" [{shown}]" if "(" in shown else f" ({shown})"
        return Scale(title.strip(), axis.scale == "log")

    def _own(self, source: str) -> float:
        """An expression at the student's own values."""
        return float(evaluate(_parsed(source), self.variant.values, self.plan.graph.laws))

    def _swept(self, source: str, xs: Floats) -> Floats:
        graph = self.plan.graph
        fixed = {n: v for n, v in self.variant.values.items() if n not in graph.equations}
        values = graph.evaluate(fixed | {self.plot.x.name: xs}).values
        return np.broadcast_to(evaluate(_parsed(source), values, graph.laws), xs.shape).astype(
            float
        )

    def _points(self, curve: Curve) -> tuple[Floats, Floats]:
        if curve.through:
            xs, ys = np.array([[self._own(x), self._own(y)] for x, y in curve.through]).T
            return xs, ys
        axis = self.plot.x
        start, end = self._own(curve.start or axis.start), self._own(curve.end or axis.end)
        with np.errstate(all="ignore"):
            is_log = axis.scale == "log" and start > 0 and end > 0
            xs = start * (end / start) ** _SHARES if is_log else start + (end - start) * _SHARES
        return xs, self._swept(curve.y, xs)

    def _series(self, curve: Curve, xs: Floats, ys: Floats) -> Series:
        xs, ys = self.plan.x_unit.from_si(xs), self.plan.y_unit.from_si(ys)
        label = curve.label
        if not label and len(self.plot.curves) > 1 and not (curve.start or curve.end):
            label = (curve.y,) * (curve.y in self.variant.values)
        # A curve stands for every value of a step, so its name prints as a bare symbol.
        lines = (wording(line, self.variant, solution=False).whole for line in label)
        return Series(tuple(lines), tuple(map(complex, xs.tolist(), ys.tolist())))

    def _marker(self, mark: Mark, xs: Floats, ys: Floats) -> Marker:
        plan = self.plan
        label = tuple(
            wording(line, self.variant, solution=self.solution).whole for line in mark.label
        )
        if not mark.at:
            x = plan.x_unit.from_si(self._own(mark.x)) if mark.x else None
            return Marker(label, x, plan.y_unit.from_si(self._own(mark.y)) if mark.y else None)
        x, y = self._own_point(xs, ys) if mark.at == "own" else self._extreme(mark.at, xs, ys)
        across = Amount(plan.x_unit.from_si(x), plan.x_unit)
        up = Amount(plan.y_unit.from_si(y), plan.y_unit)
        if not label:
            is_exact = mark.at == "own" and (self._is_printed(across) or across.number % 1 == 0)
            where = amount_text(across, None if is_exact else 3)
            where = where if plan.x_unit.factors else Wording(plan.x_symbol, where).whole
            name = "This problem" if mark.at == "own" else mark.at.capitalize()
            label = (name, NO_BREAK.join((amount_text(up, STEP_FIGURES), "at", where)))
        return Marker(label, across.number, up.number, is_hollow=mark.at != "own")

    def _is_printed(self, amount: Amount) -> bool:
        printed = self.variant.printed.get(self.plot.x.name)
        return isinstance(printed, Amount) and printed.unit == amount.unit

    def _own_point(self, xs: Floats, ys: Floats) -> tuple[float, float]:
        x, source = self.variant.values[self.plot.x.name], self.plot.curves[0].y
        return x, self._own(source) if source else float(np.interp(x, xs, ys))

    def _extreme(self, which: str, xs: Floats, ys: Floats) -> tuple[float, float]:
        def best(ys: Floats) -> int:
            return int(np.argmax(np.nan_to_num(ys if which == "peak" else -ys, nan=-np.inf)))

        if source := self.plot.curves[0].y:
            for _ in range(2):
                n = best(ys)
                xs = np.linspace(xs[max(n - 1, 0)], xs[min(n + 1, len(xs) - 1)], SAMPLES)
                ys = self._swept(source, xs)
        return float(xs[best(ys)]), float(ys[best(ys)])

"""Named equations, put in order and solved for a whole batch of variants at once."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import Any

import numpy as np

from problembank.equations.evaluate import Array, RangeCheck, Values, evaluate
from problembank.equations.laws import Laws
from problembank.equations.nodes import Binary, Node, names_in
from problembank.files.errors import ProblembankError

Adjust = Callable[[str, Array], Array]
_MAX_ITERATIONS = 100


@dataclass(frozen=True)
class Equation:
    """`name = expression`; or, with a `bracket`, the value in it where `left - right` is zero."""

    name: str
    expression: Node
    bracket: tuple[Node, Node] | None = None

    @cached_property
    def uses(self) -> tuple[str, ...]:
        return tuple(n for n in names_in(self.expression, *self.bracket or ()) if n != self.name)

    @property
    def sides(self) -> tuple[Node, Node]:
        """The two sides of an implicit equation."""
        assert self.bracket and isinstance(self.expression, Binary)
        return self.expression.left, self.expression.right


class CircularError(ProblembankError):
    def __init__(self, names: list[str]) -> None:
        super().__init__(names)
        self.names = names


@dataclass
class Evaluation:
    """Every name's values, and for each step the validity of the laws that it used."""

    values: dict[str, Array]
    checks: dict[str, list[RangeCheck]] = field(default_factory=dict)


class Graph:
    """Equations in an order in which they can be solved, as near the written one as can be.

    An implicit equation may use steps that depend on its own unknown, such as a film
    coefficient that varies with the surface temperature sought. `loops` lists them.
    """

    def __init__(self, equations: Iterable[Equation], laws: Laws) -> None:
        self.laws = laws
        written = {equation.name: equation for equation in equations}
        self._uses = {name: equation.uses for name, equation in written.items()}
        needs = {name: [u for u in uses if u in written] for name, uses in self._uses.items()}
        loops: dict[str, set[str]] = {}
        for name in (name for name, equation in written.items() if equation.bracket):
            inside = {n for n in self.needs([name]) & written.keys() if name in self.needs([n])}
            loops[name] = {n for n in inside if not written[n].bracket}
            outer = (u for n in (name, *inside) for u in self._uses[n] if u in written)
            needs[name] = [u for u in outer if u != name and u not in loops[name]]
            needs[name] += [u for u in names_in(*written[name].bracket or ()) if u in written]
        try:
            TopologicalSorter(needs).prepare()
        except CycleError as error:
            raise CircularError(error.args[1][::-1]) from None
        self.equations: dict[str, Equation] = {}

        def place(name: str) -> None:
            if name not in self.equations:
                for needed in needs[name]:
                    place(needed)
                self.equations[name] = written[name]

        for name in written:
            place(name)
        self.loops = {name: [n for n in self.equations if n in loops[name]] for name in loops}

    def needs(self, names: Iterable[str]) -> set[str]:
        """Every name that these depend on, however indirectly."""
        found: set[str] = set()
        waiting = list(names)
        while waiting:
            fresh = set(self._uses.get(waiting.pop(), ())) - found
            found |= fresh
            waiting += fresh
        return found

    def following(self, names: Iterable[str]) -> list[str]:
        """The steps that are among these names or depend on them, in solving order."""
        changed = set(names)
        return [n for n in self.equations if n in changed or changed & self.needs([n])]

    def replacing(self, equations: Iterable[Equation]) -> "Graph":
        """Only the steps that these equations change, to be evaluated over the right values.

        A replacement may name the value that it replaces, as in `Q: 2 * Q`.
        """
        replacements = {equation.name: equation for equation in equations}
        affected = {name: self.equations[name] for name in self.following(replacements)}
        return Graph((affected | replacements).values(), self.laws)

    def evaluate(self, given: Values, adjust: Adjust | None = None) -> Evaluation:
        """Solve every step. What `adjust` makes of a step is what later steps use."""
        shape = np.broadcast_shapes((1,), *(np.shape(value) for value in given.values()))
        solved = Evaluation({name: np.broadcast_to(v, shape) for name, v in given.items()})
        for name, equation in self.equations.items():
            checks = solved.checks[name] = []
            if equation.bracket:
                value = self._root(equation, solved.values, shape)
                self._residual(equation, {**solved.values, name: value}, checks)
            else:
                value = evaluate(equation.expression, solved.values, self.laws, checks)
            value = np.broadcast_to(value, shape)
            solved.values[name] = adjust(name, value) if adjust else value
        return solved

    def _root(self, equation: Equation, values: Mapping[str, Array], shape: Any) -> Array:
        """NaN where the two sides do not cross inside the bracket."""
        from scipy.optimize.elementwise import find_root

        used = {u for name in (equation.name, *self.loops[equation.name]) for u in self._uses[name]}

        def residual(guess: Array, rows: Array) -> Array:
            subset = {name: values[name][rows] for name in used if name in values}
            trial = self._residual(equation, {**subset, equation.name: guess}, None)
            return np.broadcast_to(trial, guess.shape).astype(float)

        assert equation.bracket
        ends = [np.broadcast_to(evaluate(e, values, self.laws), shape) for e in equation.bracket]
        low, high, rows = np.minimum(*ends), np.maximum(*ends), np.arange(shape[0])
        with np.errstate(all="ignore"):
            found = find_root(
                residual,
                (low, high),
                args=(rows,),
                tolerances={"xrtol": 1e-12},
                maxiter=_MAX_ITERATIONS,
            )
            # The sides also change places across a pole, where the residual only grows.
            worst = np.maximum(np.abs(residual(low, rows)), np.abs(residual(high, rows)))
            return np.where(found.success & (np.abs(found.f_x) <= 1e-6 * worst), found.x, np.nan)

    def _residual(
        self, equation: Equation, values: dict[str, Array], checks: list[RangeCheck] | None
    ) -> Any:
        for name in self.loops[equation.name]:
            values[name] = evaluate(self.equations[name].expression, values, self.laws)
        return evaluate(equation.expression, values, self.laws, checks)

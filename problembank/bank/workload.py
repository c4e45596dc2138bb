"""Bounds on one problem's computing and typesetting, so that no file can hang a run."""

import math
from collections.abc import Iterable

from problembank.bank.problem import Problem
from problembank.equations.graph import Graph
from problembank.equations.laws import Laws
from problembank.equations.nodes import Call, Node, Number, walk

MAX_TEXT = 50_000
MAX_FORMULAS = 300
# In arithmetic operations on one variant, roughly.
MAX_WORK = 40_000
_NUMERICAL_LAW = 100
_ROOT_ITERATIONS = 12
# A grid costs in step with its nodes; one whose size is not written out is taken to be large.
_SMALL_GRID = 16
_LARGE = 25


def check_workload(problem: Problem, texts: list[str]) -> None:
    if sum(map(len, texts)) > MAX_TEXT or sum(t.count("$") for t in texts) > 2 * MAX_FORMULAS:
        message = (
            f"this problem has over {MAX_TEXT:,} characters or {MAX_FORMULAS} formulas of text"
        )
        problem.document.report(("statement",), message, "shorten it, or split the problem")
    graphs = (problem.derived, problem.graph, *(mistake.graph for mistake in problem.mistakes))
    work = sum(map(_graph_work, graphs))
    work += _work((requirement.test for requirement in problem.requirements), problem.graph.laws)
    if work > MAX_WORK:
        problem.document.report(
            ("solve",),
            "this problem needs too much computing for each variant",
            "use fewer implicit equations, series and mistakes, or split the problem",
        )
    problem.document.raise_faults()


def _graph_work(graph: Graph) -> int:
    total = 0
    for name, equation in graph.equations.items():
        inside = [graph.equations[step].expression for step in graph.loops.get(name, ())]
        work = _work([equation.expression, *inside, *(equation.bracket or ())], graph.laws)
        total += (work + _NUMERICAL_LAW) * _ROOT_ITERATIONS if equation.bracket else work
    return total


def _work(expressions: Iterable[Node], laws: Laws) -> int:
    return sum(_own_work(node, laws) for expression in expressions for node in walk(expression))


def _own_work(node: Node, laws: Laws) -> int:
    if not isinstance(node, Call) or node.function not in laws or laws[node.function].formula:
        return 1
    law = laws[node.function]
    arguments = dict(zip(law.parameters, node.arguments, strict=True))
    sizes = (arguments[name] for name in law.sized_by)
    size = math.prod(min(n.amount.si, _LARGE) if isinstance(n, Number) else _LARGE for n in sizes)
    return round(_NUMERICAL_LAW * law.work * max(1, size / _SMALL_GRID))

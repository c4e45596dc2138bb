"""A bound on the computing that one problem may ask for, so that no file can hang a run."""

from collections.abc import Iterable

from problembank.bank.problem import Problem
from problembank.equations.graph import Graph
from problembank.equations.laws import Laws
from problembank.equations.nodes import Call, Node, walk

# In arithmetic operations on one variant, roughly.
MAX_WORK = 60_000
_NUMERICAL_LAW = 100
_ROOT_ITERATIONS = 20


def check_workload(problem: Problem) -> None:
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
    def is_numerical(node: Node) -> bool:
        return isinstance(node, Call) and node.function in laws and not laws[node.function].formula

    return sum(_NUMERICAL_LAW if is_numerical(n) else 1 for e in expressions for n in walk(e))

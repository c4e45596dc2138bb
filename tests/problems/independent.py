"""Hold a problem's keys against a solution that shares no code with the engine."""

from inspect import signature

import pytest

from tests.built_in import load


def assert_agrees(solution, seeds, rel=1e-6):
    """`solution` is named for its problem. It takes givens in SI, and returns every part's key."""
    problem = load(solution.__name__.replace("_", "-"))
    for seed in range(seeds):
        values = problem.draw(seed=seed).values
        expected = solution(*(values[name] for name in signature(solution).parameters))
        keys = {part.name: values[part.name] for part in problem.parts if not part.is_concept}
        wanted = {
            name: key if isinstance(key, str) else pytest.approx(key, rel=rel)
            for name, key in expected.items()
        }
        assert keys == wanted, f"seed {seed}: {keys}, not {wanted}"

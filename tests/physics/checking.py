"""Compare a law, called as a problem calls it, with an oracle that shares none of its code."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random
from types import SimpleNamespace

import numpy as np
import pytest
import yaml

from problembank.equations.evaluate import evaluate
from problembank.equations.parser import parse
from problembank.physics.catalog import LAWS

ROOT = Path(__file__).parents[2]


def call(name, *arguments, checks=None):
    values = {f"a{n}": np.asarray(a) for n, a in enumerate(arguments)}
    values = {n: a.astype(float) if a.dtype.kind == "i" else a for n, a in values.items()}
    return evaluate(parse(f"{name}({', '.join(values)})"), values, LAWS, checks)


def in_range(name, *arguments):
    checks = []
    call(name, *arguments, checks=checks)
    return all(np.all(check.holds) for check in checks)


@dataclass(frozen=True)
class Check:
    """`oracle` takes one case, as attributes. Cases outside the law's range are drawn again.

    Each of `ranges` is a pair of ends, a list to pick from, a function of those before it, or a
    fixed value. Positive ends are drawn evenly in the logarithm.
    """

    law: str
    oracle: Callable
    ranges: Mapping
    rel: float = 1e-7
    abs: float = 0.0
    cases: int = 12

    def __str__(self):
        return self.law

    def compare(self):
        """The law's answers, from one call on arrays, and what the oracle expects of them."""
        random, cases = Random(self.law), []
        for _ in range(100 * self.cases):
            case = self._draw(random)
            if in_range(self.law, *self._arguments(case)):
                cases.append(case)
            if len(cases) == self.cases:
                answers = call(self.law, *zip(*map(self._arguments, cases), strict=True))
                expected = [float(self.oracle(case)) for case in cases]
                assert np.isfinite(expected).mean() > 0.8
                answers = np.broadcast_to(answers, self.cases).tolist()
                return answers, pytest.approx(expected, rel=self.rel, abs=self.abs, nan_ok=True)
        pytest.fail(f"{self.law} rejects nearly every case")

    def _arguments(self, case):
        return [getattr(case, name) for name in LAWS[self.law].parameters]

    def _draw(self, random):
        case = SimpleNamespace()
        for name, spread in self.ranges.items():
            match spread:
                case list():
                    value = random.choice(spread)
                case (low, high) if low > 0:
                    value = low * (high / low) ** random.random()
                case (low, high):
                    value = random.uniform(low, high)
                case _:
                    value = spread(case) if callable(spread) else spread
            setattr(case, name, value)
        return case


@cache
def _reference_cases():
    text = (ROOT / "tests/data/reference-cases.yaml").read_text(encoding="utf-8")
    return {case["id"]: case for case in yaml.load(text, yaml.CSafeLoader)}


def reference(case_id):
    """A reference case's givens and answers, as the numbers that it prints."""
    case = _reference_cases()[case_id]
    printed = case["given"] | case["answers"]
    return SimpleNamespace(**{name: float(text.split()[0]) for name, text in printed.items()})

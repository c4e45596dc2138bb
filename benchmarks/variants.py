"""Solving on arrays against a loop over Pint scalars, and a strict check of the whole bank."""

import subprocess
import sys
from collections.abc import Iterator
from typing import Any

import pint

import problembank
from benchmarks.harness import Result, seconds
from problembank.bank.drawing import sample

VARIANTS = 10_000


def window_in_pint(given: dict[str, Any]) -> tuple[Any, ...]:
    area = given["H"] * given["W"]
    inside = 1 / (given["h_in"] * area)
    glass = given["L_glass"] / (given["k_glass"] * area)
    air = given["L_air"] / (given["k_air"] * area)
    total = inside + 2 * glass + air + 1 / (given["h_out"] * area)
    rate = (given["T_in"].to("K") - given["T_out"].to("K")) / total
    return total.to("K/W"), rate.to("W"), (given["T_in"].to("K") - rate * inside).to("degC")


def measure() -> Iterator[Result]:
    problem = problembank.load_problem("double-pane-window")
    batch = sample(problem, VARIANTS)
    givens = [
        {n: pint.Quantity(a.number, a.unit.pint_text) for n, a in batch.givens_at(row).items()}
        for row in range(VARIANTS)
    ]
    ours = seconds(lambda: sample(problem, VARIANTS), repeats=5)
    loop = seconds(lambda: [window_in_pint(given) for given in givens])
    yield Result(
        "10,000 variants drawn and solved: speed against Pint scalars",
        loop / ours,
        at_least=100,
        detail=f"{ours * 1000:.1f} ms against {loop:.2f} s",
    )

    def run(*arguments: str) -> None:
        subprocess.run([sys.executable, *arguments], check=True, capture_output=True)

    count = len(problembank.list_problems())
    whole = seconds(lambda: run("-m", "problembank", "check", "--strict"))
    yield Result(f"strict check of the bank's {count} problems", whole, at_most=30, unit="s")

    one = seconds(lambda: problembank.load_problem("double-pane-window"), repeats=5)
    every = seconds(lambda: [problembank.load_problem(e.path) for e in problembank.list_problems()])
    detail = f"{one * 1000:.0f} ms against {every * 1000:.0f} ms"
    yield Result("loading one problem: time against loading all", one / every, detail=detail)

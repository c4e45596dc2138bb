"""`judge` against Pint's own parse and convert, on answers that are never repeated."""

import random
from collections.abc import Iterator

import pint

from benchmarks.harness import Result, seconds
from problembank.units.judging import judge

ANSWERS = 3000
ROUNDS = 5
# The asked unit, and a way to type the answer that plain Pint can read too.
UNITS = [
    ("W", "W"),
    ("W", "kW"),
    ("W", "Btu/hr"),
    ("mm", "m"),
    ("s", "min"),
    ("kg/s", "kg/min"),
    ("W/m**2", "kW/m^2"),
    ("W/(m*K)", "W/(m*K)"),
    ("W/(m**2*K)", "W/(m^2*K)"),
    ("J/(kg*K)", "kJ/(kg*K)"),
]


def measure() -> Iterator[Result]:
    registry = pint.UnitRegistry()
    draw = random.Random(1)
    ours, theirs = [], []
    for _ in range(ROUNDS):
        cases = [
            (f"{draw.uniform(1, 999):.7g} {typed}", f"{draw.uniform(1, 999):.7g} {asked}", asked)
            for asked, typed in draw.choices(UNITS, k=ANSWERS)
        ]
        ours.append(seconds(lambda c=cases: [judge(typed, key, "1%") for typed, key, _ in c]))
        theirs.append(seconds(lambda c=cases: [registry.Quantity(t).to(u) for t, _, u in c]))
    judged, parsed = (min(times) / ANSWERS * 1e6 for times in (ours, theirs))
    yield Result(
        "judge: speed against Pint's parse and convert",
        parsed / judged,
        at_least=3,
        detail=f"{judged:.0f} µs against {parsed:.0f} µs an answer",
    )

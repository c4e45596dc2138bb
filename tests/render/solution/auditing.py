"""Check a solution as a careful reader would: every line on a calculator, then the answers."""

import re
from itertools import pairwise
from xml.etree.ElementTree import fromstring

import pytest

from problembank.equations.typeset.boxes import Chain
from problembank.render.solution.breaking import broken
from problembank.render.solution.formulas import line_as_mathml
from problembank.render.solution.spelling import spelled
from tests.render.solution.pocket import (
    UNITS,
    NotNumbers,
    flattened,
    keyed_in,
    one_quantity,
    unit_of,
)

# Half a unit in the last figure, and a little for a value that lies on the edge.
ROUNDING = 0.56


def audit(solution):
    """Returns how many lines of arithmetic it checked."""
    variant = solution.variant
    on_sheet = {
        f"${variant.problem.symbol(name)}$": variant.shown(name) for name in variant.printed
    }
    for statement in (*solution.known, *(v for p in solution.properties for v in p.values)):
        symbol, *forms = re.split(r"\s=\s", statement)
        _audit_conversions(forms)
        if symbol in on_sheet and symbol not in (r"$\sigma$", "$g$"):
            assert forms[0] == on_sheet[symbol]
    checked = 0
    for step in solution.analysis:
        chains = [line for line in step.lines if isinstance(line, Chain)]
        checked += sum(map(_audit_chain, chains))
        if solution.variant.problem.graph.loops.get(step.name) == []:
            checked += _audit_balance(chains, solution.variant.problem.symbol(step.name))
        if step.answer and (bold := re.search(r"=\s\*\*(.+?)\*\*", step.answer.lines[0])):
            _audit_answer(bold[1], step, chains, solution.variant)
    return checked


def _sides(chain):
    tails = [spelled(tail) for tail in chain.tails]
    return [spelled(chain.head), *(tail[3:] for tail in tails if tail.startswith(" ="))]


def _audit_chain(chain):
    if spelled(chain.head).startswith("Since"):
        return _audit_comparison(chain)
    sides = _sides(chain)[1:]
    first = next((n for n, side in enumerate(sides) if one_quantity(side)), 0)
    _audit_conversions([side for side in sides[first:] if one_quantity(side)])
    if not first:
        return 0
    working, (result, unit, digit) = sides[first - 1], one_quantity(sides[first])
    try:
        bare = keyed_in(working)
    except NotNumbers:
        assert not re.search(r"[+/√^]|\d\xa0", re.sub(r"_\S+", "", working)), working
        return 0
    if not result:  # all that cancelled is the measure of a zero
        digit = 1e-3 * max(map(float, re.findall(r"\d+\.?\d*", working)), default=1)
    assert bare == pytest.approx(result, abs=ROUNDING * digit), f"{working} = {sides[first]}"
    if result and not re.search(r"(^|[\s(\[])0($|[\s)\],])", working.replace("\xa0", "~")):
        minded = (keyed_in(working, with_units=True) * UNITS.Quantity(1)).m_as(unit_of(unit))
        assert minded == pytest.approx(result, rel=3e-3, abs=digit), f"the units of {working}"
    for width in (20, 40):
        lines = "".join(flattened(fromstring(line_as_mathml(x))) for x in broken(chain, width))
        assert keyed_in(lines.split(" = ")[first]) == pytest.approx(bare, rel=1e-9), lines
    return 1


def _audit_comparison(chain):
    """Since a = 1 m < b = 2 m. A constant may stand alone on either side."""
    sides = [spelled(chain.head).replace("Since", "  ="), *map(spelled, chain.tails)]
    turn = next((n for n in range(1, len(sides)) if sides[n][1] != "="), len(sides) // 2)
    left, right = keyed_in(sides[turn - 1][3:]), keyed_in(sides[-1][3:])
    gap = 0 if abs(left - right) < 1e-10 * abs(left) else left - right
    assert sides[turn][1] in ("<≤≠" if gap < 0 else ">≥≠" if gap > 0 else "=≤≥"), sides
    return 1


def _audit_conversions(forms):
    for form in forms[1:]:
        (given, given_unit, _), (number, unit, digit) = one_quantity(forms[0]), one_quantity(form)
        # A lone degree is a temperature or a difference, and the line does not say which.
        readings = [
            UNITS.Quantity(given, unit_of(given_unit, as_temperature=way)).m_as(
                unit_of(unit, as_temperature=way)
            )
            for way in (True, False)
        ]
        # A factor is printed to four figures or more, and is used as printed.
        allowed = pytest.approx(number, abs=ROUNDING * digit + 5e-4 * abs(number))
        assert allowed in readings, forms


def _audit_balance(chains, symbol):
    """The printed root must make the two printed sides agree."""
    for balance, root in pairwise(chains):
        unknown, *values = _sides(root)
        if not values or not one_quantity(values[0]) or len(_sides(balance)) != 2:
            continue
        number, _, digit = one_quantity(values[0])
        spread = max(digit, 1e-3 * abs(number))
        try:
            gaps = [
                keyed_in("({}) − ({})".format(*_sides(balance)), known={unknown: trial})
                for trial in (number - spread, number + spread)
            ]
        except NotNumbers:
            continue
        assert gaps[0] * gaps[1] <= 0, f"{symbol} = {values[0]} is no root of {_sides(balance)}"
        return 1
    return 0


def _audit_answer(text, step, chains, variant):
    number, unit, digit = one_quantity(text)
    key = variant.results[step.name].magnitude
    assert number == pytest.approx(key, abs=0.5001 * digit), f"the answer {text}"
    reached = [one_quantity(side) for chain in chains for side in _sides(chain)]
    in_unit = [each[0] for each in reached if each and each[1] == unit]
    assert pytest.approx(number, abs=0.5001 * digit) in in_unit, f"the working misses {text}"

"""The arithmetic as printed checks out on a calculator."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from problembank.bank.loading import parse_problem
from problembank.equations.typeset.boxes import Chain, Tex
from problembank.physics.catalog import LAWS
from problembank.render.solution.breaking import broken
from problembank.render.solution.outline import solution_for
from problembank.render.solution.spelling import spelled
from tests.built_in import IDS, load
from tests.render.solution.auditing import audit
from tests.render.solution.pocket import keyed_in

GIVENS = """
  L: 20 to 90 mm step 1
  D: 1.1 to 4.9 inch step 0.1
  T_1: 150 to 400 degC step 1
  T_2: -20 to 90 degF step 1
  T_3: 280 to 900 K step 7
  dT: 3 to 40 delta_degC step 1
  t: 2 to 50 min step 1
  V: 5 to 90 km/h step 1
  h: 5 to 95 W/(m^2*K) step 1
  k: 0.03 to 2.5 W/(m*K) step 0.01
  q: 0.5 to 9 kW/m^2 step 0.1
  nu: 10 to 30 mm^2/s step 0.1
  share: 5 to 95 % step 1
"""
# For each kind of quantity: its simplest forms, the ways to make it of others, and units to ask.
KINDS = {
    "N": (
        ["share", "2", "0.664", "pi", "1e3"],
        "{N} + {N}; {N} - {N}; {N} * {N}; {N} / {N}; -{N}; {N}^2; abs({N})^(1/3); 2^-share; "
        "{L} / {L}; {D} / {D}; {T} / {T}; {Q} / {Q}; V * t / {L}; V * {L} / nu; h * {L} / k; "
        "g * t^2 / {L}; ln(abs({N})); exp(-abs({N})); tanh({N}); sqrt(abs({N})); min({N}, {N}); "
        "{N} if {T} > {T} else {N}; biot(h, {L}, k); fin_efficiency(1 / L, {L})",
        ["", "%"],
    ),
    "L": (
        ["L", "D", "3[cm]"],
        "{L} + {L}; {L} - {L}; {N} * {L}; {L} / {N}; V * t; k / h; sqrt(nu * t); max({L}, {L})",
        ["mm", "m", "ft"],
    ),
    "T": (
        ["T_1", "T_2", "T_3", "25[degC]", "300[K]"],
        "{T} + {D}; {T} - {D}; ({T} + {T}) / 2; (L * {T} + D * {T}) / (L + D); max({T}, {T}); "
        "({T}^4 + abs({Q}) / sigma)^0.25; {N} * {T}",
        ["degC", "K", "degF"],
    ),
    "D": (
        ["dT", "5[K]"],
        "{T} - {T}; {N} * {D}; {Q} / h; {D} - {D}; lmtd(dT, 2 * dT)",
        ["delta_K"],
    ),
    "Q": (
        ["q"],
        "h * {D}; k * {D} / {L}; sigma * {T}^4; radiation_flux(share, {T}, {T}); {Q} + {Q}",
        ["kW/m^2", "Btu/(hr*ft^2)"],
    ),
}


@st.composite
def expressions(draw, kind, depth, earlier):
    leaves, forms, _ = KINDS[kind]
    if not depth:
        return draw(st.sampled_from([*earlier.get(kind, []) * 4, *leaves]))
    first, *rest = draw(st.sampled_from(forms.split("; "))).split("{")
    inner = (
        f"({draw(expressions(part[0], draw(st.integers(0, depth - 1)), earlier))}){part[2:]}"
        for part in rest
    )
    return first + "".join(inner)


@st.composite
def problem_texts(draw):
    earlier, steps, parts = {}, [], []
    for number in range(3):
        kind = draw(st.sampled_from(list(KINDS)))
        name = f"{kind}_step{number}"
        steps.append(f"  {name}: '{draw(expressions(kind, draw(st.integers(1, 3)), earlier))}'")
        parts.append(
            f"  {name}: {{prompt: Find., unit: '{draw(st.sampled_from(KINDS[kind][2]))}'}}"
        )
        earlier.setdefault(kind, []).append(name)
    return "\n".join(
        ["title: T", "statement: S", "given:" + GIVENS, "solve:", *steps, "ask:", *parts]
    )


@pytest.mark.parametrize("problem_id", IDS)
def test_every_problem_checks_out_and_fits_a_phone_in_both_unit_systems(problem_id):
    problem = load(problem_id)
    for system in ("si", "us"):
        solution = solution_for(problem.draw(seed=system, unit_system=system))
        checked = audit(solution)
        assert checked or not any(part.unit for part in problem.parts)
        chains = [x for step in solution.analysis for x in step.lines if not isinstance(x, str)]
        for ems in (20, 40):
            assert all(line.end <= ems for chain in chains for line in broken(chain, ems))


@pytest.mark.parametrize("tex", sorted({law.definition for law in LAWS.values()} - {""}))
def test_a_laws_definition_fits_a_phone(tex):
    assert "\\" not in spelled(Tex(tex))
    assert all(line.end <= 20 for line in broken(Chain(Tex(tex)), 20))


@given(problem_texts(), st.integers(0, 999), st.sampled_from([None, "si", "us"]))
def test_random_expressions_check_out(text, seed, system):
    variant = parse_problem(text, "random").draw(seed, unit_system=system)
    values = [variant.values[name] for name in variant.problem.steps]
    assume(all(math.isfinite(v) and (v == 0 or 1e-9 < abs(v) < 1e30) for v in values))
    audit(solution_for(variant))


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("2 π (3\xa0m) /\xa0(4\xa0×\xa010⁻²\xa0W/(m²·K))", 150 * math.pi),
        ("−(2)² +\xa0[(−3)² −\xa01]^(1/3)", -2),
        ("ln(√(4)) |1 −\xa03|", 2 * math.log(2)),
    ],
)
def test_the_pocket_calculator_reads_a_line_as_a_person_would(line, value):
    assert keyed_in(line) == pytest.approx(value)

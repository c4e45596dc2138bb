"""One plan serves many variants, so each must still get its own branch, signs and numbers."""

import re
from html import unescape

import pytest

from problembank import load_problem
from problembank.bank.loading import parse_problem
from problembank.lms.plans import Plans
from problembank.render.math.typeset import MathStyle, fault_in
from tests.lms.importers.reading import visible

PROBLEM = parse_problem(
    """
title: T
statement: "{{ x }} {{ n }} {{ d }}"
given:
  x: 1 to 9 mm step 1
  n: -3 to 3 step 1
  d: 1.5e11 m
solve:
  y: 3 * x if x < 5[mm] else x / 7
  z: y
  p: 2 - n
  w: 10^(3 * n)
  s: w^2
  gap: (x / 49) * 49 - x
  far: d / x
ask:
  z:
    prompt: P
    unit: m
""",
    "shapes",
)
plans = Plans(PROBLEM, MathStyle.TEX)


@pytest.mark.parametrize(
    ("x", "n", "step", "expected"),
    [
        (2, 1, "y", r"=3x =3(0.002 m)=0.006 m"),
        (3, 1, "y", r"=3x =3(0.003 m)=0.009 m"),
        (8, 1, "y", r"=\dfrac{x}{7}=\dfrac{0.008 m}{7}=0.0011429 m"),
        (3, 1, "z", r"z=y=0.009 m\)"),
        (3, 1, "p", r"=2-1=1\)"),
        (3, -2, "p", r"=2-(-2)=4\)"),
        (3, 1, "s", r"=1000^{2}=1\times10^{6}\)"),
        (3, 3, "s", r"=(1\times10^{9})^{2}=1\times10^{18}\)"),
        (1, 1, "gap", r"=0 m\)"),
        (2, 1, "far", r"\dfrac{1.5\times10^{11} m}{0.002 m}=7.5\times10^{13}"),
    ],
)
def test_each_variant_is_worked_with_its_own_numbers(x, n, step, expected):
    worked = plans.worked(PROBLEM.draw(given={"x": f"{x} mm", "n": str(n)}), ("z",))
    plain = re.sub(r"\\,|\\text\{(\w+)\}", r"\1", visible(worked.steps[step]))
    assert expected.replace(" ", "") in plain.replace(" ", "")


def test_the_longest_lines_of_the_bank_are_tex_that_parses():
    fin = load_problem("pin-fin-convective-tip").draw(unit_system="us")
    asked = tuple(part.name for part in fin.problem.parts)
    steps = Plans(fin.problem, MathStyle.TEX).worked(fin, asked).steps
    formulas = re.findall(r"\\\((.*?)\\\)", unescape("".join(steps.values())))
    assert sum(r"\dfrac" in tex for tex in formulas) > 5
    assert {fault_in(tex) for tex in formulas} == {None}

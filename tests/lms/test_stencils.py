import pytest

from problembank.bank.loading import parse_problem
from problembank.lms import stencils
from problembank.render import markup
from problembank.render.math.typeset import MathStyle
from tests.lms.importers.reading import visible

PROBLEM = parse_problem(
    """
title: T
statement: "{{ k }} {{ T }} {{ n }} {{ fluid }}"
given:
  k: [1.5e-5 W/(m*K), 12 W/(m*K)]
  T: -20 to 20 degC step 5
  n: 2 to 9 step 1
  fluid: [air, oil & water]
solve: {y: k * n}
ask:
  y:
    prompt: P
    unit: W/(m*K)
""",
    "stencil",
)


@pytest.mark.parametrize("style", [MathStyle.TEX, MathStyle.MATHML])
@pytest.mark.parametrize(
    "source",
    [
        "$k$ = {{ k }}, *{{ T }}* and **{{ n }}** in {{ fluid }}",
        r"$\frac{ {{ k }} }{ {{ n }} } < 2^{ {{ n }} }$, at {{ T }}",
        "$$T = {{ T }}$$\n\n- {{ n }}\n- `{{ y }}`",
        "{% if fluid == 'air' %}a gas at {{ T }}{% else %}a liquid{% endif %}",
        "It costs ${{ n }}, or $5.",
        "[this](https://example.com/{{ n }}) at {{ T }}",
        "𝟶𝟶𝟶𝟶 and {{ n }}",
    ],
)
def test_filling_a_stencil_reads_the_same_as_setting_each_variant(source, style):
    for variant in map(PROBLEM.draw, range(6)):
        afresh = markup.block(variant.fill(source), style)
        assert visible(stencils.block(source, variant, style)) == visible(afresh)

import pytest

from problembank.equations.parser import parse
from problembank.equations.symbols import symbol_tex
from problembank.equations.typeset.boxes import Tex
from problembank.equations.typeset.expression import typeset
from problembank.equations.typeset.tex import as_tex
from problembank.render.math.typeset import fault_in


@pytest.mark.parametrize(
    ("expression", "tex"),
    [
        ("(a + b) / (c * d)", r"\dfrac{a+b}{cd}"),
        ("a / b / c", r"\dfrac{a}{bc}"),
        ("a / b * c", r"\dfrac{a}{b}c"),
        ("-a * b / c", r"-\dfrac{ab}{c}"),
        ("(a / b) / (c / d)", r"\dfrac{a/b}{c/d}"),
        ("a / (b / c * d)", r"\dfrac{a}{(b/c)d}"),
        ("a + (b + c)", "a+b+c"),
        ("a - (b - c)", "a-(b-c)"),
        ("a - -b", "a-(-b)"),
        ("a * (b * c)", "abc"),
        ("a * (b + c * (d + e))", "a[b+c(d+e)]"),
        ("2 * 3", "2(3)"),
        ("2 * (1 / 3)", r"2\times\dfrac{1}{3}"),
        ("-a^2", "-a^{2}"),
        ("(-a)^2", "(-a)^{2}"),
        ("(a^b)^c", "(a^{b})^{c}"),
        ("(a / b)^(1/3)", r"\left(\dfrac{a}{b}\right)^{1/3}"),
        ("2[m]^2", r"(2\text{m})^{2}"),
        ("1e-5^2", r"(1\times10^{-5})^{2}"),
        ("T_inf^4", r"T_{\infty}^{4}"),
        ("qpp^2", r"(q^{\prime\prime})^{2}"),
        ("Epp", r"E^{\prime\prime}"),
        ("sqrt(a + b)", r"\sqrt{a+b}"),
        ("log10(a)", r"\mathrm{log}_{10}(a)"),
        ("abs(a - b)", r"\left|a-b\right|"),
    ],
)
def test_an_expression_has_real_fractions_and_only_the_brackets_it_needs(expression, tex):
    written = as_tex(typeset(parse(expression), lambda name: Tex(symbol_tex(name.name)), {}))
    assert written.replace(r"\,", "").replace(" ", "") == tex
    assert fault_in(written) is None

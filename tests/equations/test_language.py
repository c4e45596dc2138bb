import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.equations.dimensions import sort_of
from problembank.equations.evaluate import evaluate
from problembank.equations.graph import CircularError, Equation, Graph
from problembank.equations.laws import Law
from problembank.equations.nodes import EquationError
from problembank.equations.parser import parse
from problembank.units.dimension import PURE, Dimension

LAWS = {"root": Law("root", "A root", {"x": ""}, "", "algebra", "sqrt(x)", valid=("x >= 0",))}
SORTS = {"L": Dimension.of(m=1), "t": Dimension.of(s=1), "n": PURE}
ARITHMETIC = st.recursive(
    st.sampled_from(["1.5", "2.0", "7.0", "0.25"]),
    lambda inner: (
        st.tuples(inner, st.sampled_from([" + ", " - ", "*", "/"]), inner).map("".join)
        | inner.map("({})".format)
        | inner.map("-{}".format)
        | inner.map("({})**2".format)
    ),
    max_leaves=8,
)


def value(text, **values):
    return evaluate(parse(text), values, LAWS)


@given(ARITHMETIC)
def test_arithmetic_agrees_with_python(text):
    try:
        expected = eval(text)
    except ZeroDivisionError:
        return
    assert value(text) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("ln(exp(2)) + log10(1000)", 5),
        ("erf(0.5) + erfc(0.5)", 1),
        ("max(1, 3, 2) - min(4, 5)", -1),
        ("sin(30[deg])", 0.5),
        ("acosh(2)", math.log(2 + math.sqrt(3))),
        ("-10[degC]", 263.15),
        ("sigma * 1000[K]^4", 56703.74419),
        ("1 if 2 < 1 else 2 if 1 <= 1 < 3 and not 1 > 2 else 3", 2),
        ("ceil(0.1 * 3 * 10)", 3),
        ("root(16)", 4),
    ],
)
def test_an_expression_has_its_textbook_value(text, expected):
    assert value(text) == pytest.approx(expected)


def test_conversion_noise_decides_no_comparison_and_spoils_no_zero():
    assert value("180[degC] - 20[degC] >= 160[K]") and not value("180[degC] - 20[degC] < 160[K]")
    assert value("0.1 + 0.2 - 0.3") == 0


def test_an_overflow_is_infinite_not_a_hang():
    assert value("9**9**9") == math.inf


def test_a_laws_range_counts_only_in_the_branch_taken():
    checks = []
    evaluate(parse("root(x) if x > -2 else 0"), {"x": np.array([4.0, -1.0, -9.0])}, LAWS, checks)
    assert [check.holds.tolist() for check in checks] == [[True, False, True]]


@pytest.mark.parametrize(
    ("text", "powers"),
    [("L / t^2", {"m": 1, "s": -2}), ("sqrt(L^3 / g)", {"m": 1, "s": 1}), ("(L^3)^(1/3)", {"m": 1}),
     ("max(L, 0)", {"m": 1}), ("n^n", {})],
)  # fmt: skip
def test_dimensions_follow_the_algebra(text, powers):
    assert sort_of(parse(text), SORTS, LAWS) == Dimension.of(**powers)


@pytest.mark.parametrize(
    ("text", "words", "marked"),
    [
        ("L + L^2", "is a length missing?", "L^2"),
        ("L - 2", "2[m]", "2"),
        ("exp(t)", "pure number", "t"),
        ("L^n", "power", "n"),
        ("log(n)", "ambiguous", "log(n)"),
        ("sqr(n)", "sqrt", "sqr(n)"),
        ("root(L)", "root(x)", "L"),
        ("L if n else L", "comparison", "n"),
        ("L if n > 1 else t", "chooses between", "t"),
        ("2 L", "2[L]", "L"),
        ("L * 2[zxqv]", "not a unit", "2[zxqv]"),
        ("L.__class__", "unexpected", "."),
        ("__import__('os')", "unexpected", "_"),
        ("[n for n in L]", "unexpected", "["),
    ],
)
def test_a_fault_is_underlined_and_explained(text, words, marked):
    with pytest.raises(EquationError) as caught:
        sort_of(parse(text), SORTS, LAWS)
    error = caught.value
    assert words in f"{error.message} {error.mend}"
    assert text[slice(*error.span)] == marked


@pytest.mark.parametrize(
    "text",
    [
        "(" * 5000 + "1" + ")" * 5000,
        "1+" * 5000 + "1",
        "-" * 100 + "1",
        "1<(" * 25 + "1" + ")<1" * 25,
    ],
)
def test_an_outsized_expression_is_refused(text):
    with pytest.raises(EquationError, match=r"too long|too deeply"):
        parse(text)


@given(
    st.lists(
        st.sampled_from(
            [
                *[
                    "L",
                    "t",
                    "n",
                    "0",
                    "2",
                    "2[m]",
                    "+",
                    "-",
                    "*",
                    "/",
                    "^",
                    "(",
                    ")",
                    ",",
                    "<",
                    "==",
                    "if",
                    "else",
                    "and",
                    "not",
                    "max",
                    "exp",
                    "root",
                    "'a'",
                ]
            ]
        )
    )
)
def test_any_run_of_symbols_is_refused_or_evaluates(symbols):
    try:
        node = parse(" ".join(symbols))
        sort_of(node, SORTS, LAWS)
    except EquationError:
        return
    assert np.shape(evaluate(node, dict.fromkeys(SORTS, np.float64(2)), LAWS)) == ()


@given(st.permutations([("a", "x + 1"), ("b", "a * 2"), ("c", "a + b"), ("d", "c - x")]))
def test_steps_may_be_written_in_any_order(steps):
    graph = Graph([Equation(name, parse(text)) for name, text in steps], LAWS)
    assert graph.evaluate({"x": np.array([1.0, 2.0])}).values["d"].tolist() == [5, 7]


def test_a_cycle_is_named():
    with pytest.raises(CircularError) as caught:
        Graph([Equation("a", parse("b")), Equation("b", parse("a")), Equation("c", parse("a"))], {})
    assert set(caught.value.names) == {"a", "b"}


def test_an_implicit_step_is_solved_through_the_steps_that_depend_on_it():
    bracket = (parse("0"), parse("10"))
    graph = Graph([Equation("y", parse("x^3")), Equation("x", parse("y - a"), bracket)], {})
    values = graph.evaluate({"a": np.array([8.0, 27.0, -1.0])}).values
    assert values["x"][:2] == pytest.approx([2, 3]) and values["y"][1] == pytest.approx(27)
    assert math.isnan(values["x"][2])


def test_a_pole_is_not_taken_for_a_root():
    graph = Graph([Equation("x", parse("1 / (x - a) - 0"), (parse("0"), parse("1")))], {})
    assert math.isnan(graph.evaluate({"a": np.array([0.3])}).values["x"][0])

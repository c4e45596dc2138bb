import math
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from problembank.bank.loading import parse_problem
from problembank.render.figures import plotting
from problembank.render.figures.charting import Chart, Marker, Scale, Series, chart
from problembank.render.figures.drawing import drawings
from problembank.render.figures.svg import to_svg
from tests.render.figures.figure_cases import problem_with

WIRE = {"r_1": "2 mm", "t": "3 mm", "k": "0.15 W/(m*K)", "h": "12 W/(m^2*K)", "L": "5 m"}
WIRE |= {"T_1": "100 degC", "T_inf": "20 degC"}
HEAT_LOSS = {"kind": "plot", "x": {"name": "t", "from": "0", "to": "30[mm]"}, "curves": "Q"}


def heat_loss(radius):
    return 2 * math.pi * 5 * 80 / (math.log(radius / 0.002) / 0.15 + 1 / (12 * radius))


def charted(figure, **options):
    variant = problem_with(figure).draw(1, **options)
    return chart(variant.problem.figures[0], variant, solution=True)


def test_a_step_is_solved_again_along_a_given():
    plot = charted(HEAT_LOSS, given=WIRE)
    assert (plot.x.title, plot.y.title) == ("$t$ (mm)", "$Q$ (W)")
    for point in plot.series[0].points:
        assert point.imag == pytest.approx(heat_loss(0.002 + point.real / 1000))


def test_the_peak_is_at_the_critical_radius_and_the_own_point_at_the_students():
    peak, own = charted(HEAT_LOSS | {"marks": ["peak", "own"]}, given=WIRE).markers
    assert (peak.x, peak.y) == pytest.approx((12.5 - 2, heat_loss(0.0125)), rel=1e-4)
    assert (own.x, own.y) == pytest.approx((3, heat_loss(0.005)))


@pytest.mark.parametrize(
    ("y", "curve", "title", "start"),
    [
        ({}, "T_1 + 0 * (T_1 - T_inf) * x / L", "$T$ (°F)", 212),
        ({"unit": "degC"}, "T_1", "$T_{1}$ (°F)", 212),
        ({"label": "Excess"}, "T_1 - T_inf", "Excess (°F)", 144),
        ({"label": "Excess", "unit": "degC"}, "T_1 - T_inf", "Excess (°F)", 144),
        ({"label": "Loss", "unit": "kW"}, "1[kW]", "Loss (Btu/h)", 3412.14),
        ({"label": "Ratio"}, "1 - x / L", "Ratio", 1),
    ],
)
def test_axes_follow_the_unit_system_and_tell_a_difference_from_a_temperature(
    y, curve, title, start
):
    x = {"name": "x", "from": "0", "to": "0.3048[m]", "unit": "cm"}
    figure = {"kind": "plot", "x": x, "y": y, "curves": curve}
    plot = charted(figure, given={"T_1": "212 degF", "T_inf": "68 degF"}, unit_system="us")
    assert (plot.x.title, plot.span) == ("$x$ (in)", pytest.approx((0, 12)))
    assert (plot.y.title, plot.series[0].points[0].imag) == (title, pytest.approx(start, rel=1e-5))


def test_derived_givens_and_implicit_steps_follow_the_axis():
    text = """
title: Roots
given:
  a: [2, 3]
  b: {equation: 2 * a}
statement: A test.
solve:
  root: {equation: root^2 = b, between: 0 and 100}
ask:
  root: {prompt: Find it.}
figure: {kind: plot, x: {name: a, from: 2, to: 50}, curves: root}
"""
    variant = parse_problem(text, "roots").draw(1)
    points = chart(variant.problem.figures[0], variant, solution=True).series[0].points
    assert (points[0], points[-1]) == pytest.approx((2 + 2j, 50 + 10j))


def test_a_curve_is_drawn_where_its_ticks_say():
    figure = {"kind": "plot", "x": {"name": "x", "from": "0", "to": "10"}, "y": "y"}
    figure["curves"] = [{"through": [["2", "100"], ["10", "500"]]}]
    root = fromstring(drawings(problem_with(figure).draw(1), solution=True)[0].svg)
    [curve] = root.iterfind("{*}path[@stroke-width='1.6']")
    x0, y0, x1, y1 = map(float, curve.get("d")[1:].replace("L", " ").split())
    ticks = {t.text: (float(t.get("x")), float(t.get("y"))) for t in root.iterfind("{*}text")}
    assert (ticks["2"][0] + 3, ticks["10"][0] + 6) == pytest.approx((x0, x1), abs=0.5)
    assert (ticks["100"][1] - 3.2, ticks["500"][1] - 3.2) == pytest.approx((y0, y1), abs=0.5)


def test_curves_are_told_apart_by_their_dashes():
    figure = HEAT_LOSS | {"curves": [{"y": f"{n} * Q", "label": f"Case {n}"} for n in (1, 2, 3)]}
    root = fromstring(drawings(problem_with(figure).draw(1), solution=True)[0].svg)
    curves = [path for path in root.iterfind("{*}path") if float(path.get("stroke-width", 0)) > 1]
    assert len({curve.get("stroke-dasharray") for curve in curves}) == 3


@given(
    st.lists(st.builds(complex, st.floats(), st.floats()), min_size=2, max_size=6), st.booleans()
)
@example([1e13j, 1e-311j], True)
def test_any_numbers_make_a_plot_of_ordinary_size(points, is_log):
    first, last = points[0], points[-1]
    scale, series = Scale("x", is_log), Series(("Curve",), tuple(points))
    marker = Marker(("Mark",), first.real, last.imag)
    plot = Chart(scale, scale, (first.real, last.real), (series,), (marker,))
    _, view = to_svg(plotting.lay_out(plot))
    assert view.width < 620 and view.height < 400
    assert plotting.describe(plot).startswith("Plot of x against x")

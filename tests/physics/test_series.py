from functools import cache
from math import cos, pi, sin, sqrt

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import jn_zeros

from problembank.physics.bodies import EARLY_FO
from tests.physics.checking import Check, call, in_range, reference
from tests.physics.unsteady import Collocation

BODIES = {"wall": 1, "cylinder": 2, "sphere": 3}
collocation = cache(Collocation)


def solved(c):
    return collocation(c.dimensions, c.Bi)


def ranges(dimensions):
    return {
        "dimensions": dimensions,
        "Bi": [0.01, 0.3, 1, 2.5, 12, 200],
        "Fo": (0.02, 2),
        "xi": [0, 0.3, 0.8, 1],
        "n": [1, 2, 3, 9],
        "zeta_1": lambda c: sqrt(solved(c).rates[0]),
        "zeta": lambda c: sqrt(solved(c).rates[c.n - 1]),
        "C_1": lambda c: solved(c).theta(0, terms=1)(0),
        "theta_0": lambda c: solved(c).theta(c.Fo, terms=1)(0),
    }


def coefficient(c):
    return np.polynomial.Chebyshev(solved(c).modes[:, c.n - 1])(0)


def body_checks(name, dimensions):
    usual = ranges(dimensions)
    early = usual | {"Fo": (1e-3, 0.02), "xi": [0, 0.9, 0.97, 1]}
    yield Check(f"{name}_eigenvalue", lambda c: c.zeta_1, usual)
    yield Check(f"{name}_nth_eigenvalue", lambda c: c.zeta, usual)
    yield Check(f"{name}_coefficient", coefficient, usual, 1e-5, 1e-6)
    yield Check(f"{name}_one_term", lambda c: solved(c).theta(c.Fo, terms=1)(c.xi), usual, 1e-6)
    yield Check(
        f"{name}_one_term_energy", lambda c: solved(c).energy_fraction(c.Fo, terms=1), usual, 1e-6
    )
    for times in (usual, early):
        yield Check(f"{name}_series", lambda c: solved(c).theta(c.Fo)(c.xi), times, 1e-6)
        yield Check(f"{name}_series_energy", lambda c: solved(c).energy_fraction(c.Fo), times, 1e-5)


def bessels_integral(order):
    return lambda c: quad(lambda t: cos(order * t - c.z * sin(t)), 0, pi)[0] / pi


CHECKS = [
    *(check for body in BODIES.items() for check in body_checks(*body)),
    Check("centre_one_term", lambda c: c.theta_0, ranges([1, 2, 3])),
    Check("one_term_fourier", lambda c: c.Fo, ranges([1, 2, 3])),
    Check("J_0", bessels_integral(0), {"z": (0, 20)}),
    Check("J_1", bessels_integral(1), {"z": (0, 20)}),
]


@pytest.mark.parametrize("body", BODIES)
@pytest.mark.parametrize("n", [1, 2, 3, 25, 1000])
def test_eigenvalues_rise_with_bi_to_the_zeros_of_the_profile(body, n):
    roots = call(f"{body}_nth_eigenvalue", [0, *np.geomspace(1e-6, 1e9, 300), 1e300], n)
    zero = {"wall": (n - 0.5) * pi, "cylinder": jn_zeros(0, n)[-1], "sphere": n * pi}[body]
    assert np.all(np.diff(roots) > 0)
    assert roots[0] >= (n - 1) * pi
    assert roots[-1] == pytest.approx(zero, rel=1e-13)


@pytest.mark.parametrize("body", BODIES)
def test_a_body_with_a_tiny_bi_is_a_lump(body):
    Bi = np.array([1e-30, 1e-12, 1e-8, 1e-7, 1e-6])
    zeta = call(f"{body}_eigenvalue", Bi)
    assert call(f"{body}_series", Bi, 1 / Bi, 0.5) == pytest.approx(np.exp(-BODIES[body]), rel=2e-6)
    assert call(f"{body}_coefficient", zeta) == pytest.approx(1, rel=1e-6)
    assert call(f"{body}_one_term_energy", 0.4, zeta) == pytest.approx(0.6, rel=1e-6)


@pytest.mark.parametrize("body", BODIES)
def test_nothing_changes_in_no_time_or_behind_an_insulated_surface(body):
    assert call(f"{body}_series", [5, 0, 0], [0, 1e-4, 3], 1) == pytest.approx(1, abs=1e-10)
    assert call(f"{body}_series_energy", [5, 0, 0], [0, 1e-4, 3]) == pytest.approx(0, abs=1e-10)


@pytest.mark.parametrize("body", BODIES)
def test_at_the_first_instants_every_body_is_semi_infinite(body):
    Bi, Fo, depth = 3e5, 1e-12, np.array([0, 1e-6, 3e-6, 1])
    semi_infinite = call("semi_infinite_convection", depth, Fo, 1, Bi, 1)
    assert call(f"{body}_series", Bi, Fo, 1 - depth) == pytest.approx(semi_infinite, rel=1e-5)


@pytest.mark.parametrize("body", BODIES)
def test_the_early_method_meets_the_series_without_a_step(body):
    Bi, xi = np.meshgrid(np.geomspace(1e-3, 1e5, 30), [0, 0.8, 1])
    before, after = (call(f"{body}_series", Bi, EARLY_FO * n, xi) for n in (1 - 1e-13, 1))
    assert before == pytest.approx(after, abs=1e-9)


def test_one_term_is_out_of_range_before_fo_is_a_fifth():
    assert in_range("wall_one_term", 1.1, 0.8, 0.2, 0)
    assert not in_range("wall_one_term", 1.1, 0.8, 0.19, 0)


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_series_law_agrees_with_a_numerical_solution_of_the_heat_equation(check):
    answers, expected = check.compare()
    assert answers == expected


@pytest.mark.parametrize(
    ("body", "case"), [("cylinder", "long-shaft-transient"), ("sphere", "sphere-early-transient")]
)
def test_the_series_reproduces_the_reference_cases(body, case):
    c = reference(case)
    T = c.T_inf + (c.T_i - c.T_inf) * call(f"{body}_series", c.Bi, c.Fo, [0, 1])
    assert T.tolist() == pytest.approx([c.T_center, c.T_surface], rel=1e-4)
    assert call(f"{body}_eigenvalue", c.Bi) == pytest.approx(c.zeta_1, rel=1e-4)
    assert call(f"{body}_series_energy", c.Bi, c.Fo) == pytest.approx(c.energy_fraction, rel=1e-4)


def test_one_term_reproduces_the_reference_case():
    c = reference("plate-quench-one-term")
    zeta = call("wall_eigenvalue", c.Bi)
    theta = call("wall_one_term", call("wall_coefficient", zeta), zeta, c.Fo, [0, 1])
    T = c.T_inf + (c.T_i - c.T_inf) * theta
    assert T.tolist() == pytest.approx([c.T_center, c.T_surface], rel=1e-4)
    assert call("wall_one_term_energy", theta[0], zeta) == pytest.approx(
        c.energy_fraction, rel=1e-4
    )

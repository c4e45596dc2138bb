from math import log, sqrt

import ht
import pytest
from scipy.integrate import solve_ivp

from tests.physics.checking import Check, call
from tests.physics.steady import conduct

RANGES = {
    "h": (5, 100),
    "k": (50, 400),
    "P": (0.01, 0.03),
    "A_c": (1e-5, 4e-5),
    "L": (0.02, 0.1),
    "x": lambda c: 0.3 * c.L,
    "m": lambda c: sqrt(c.h * c.P / c.k / c.A_c),
    "theta_b": (20, 200),
    "theta_L": (-20, 50),
}
ENDLESS = RANGES | {"L": lambda c: 20 * sqrt(c.k * c.A_c / c.h / c.P), "x": lambda c: 0.1 * c.L}
ANNULAR = {
    "h": (5, 200),
    "k": (15, 400),
    "r_1": (0.005, 0.05),
    "r_2": (0.01, 0.1),
    "m": lambda c: sqrt(2 * c.h / c.k / 1e-3),
}
TIPS = {
    "adiabatic": lambda c, theta, Q: Q,
    "convective": lambda c, theta, Q: Q - c.h * c.A_c * theta,
    "fixed": lambda c, theta, Q: theta - c.theta_L,
}


def fin(c, tip="adiabatic"):
    return conduct(
        0,
        c.L,
        lambda x, theta: c.k * c.A_c,
        lambda base, _, theta, Q: (base - c.theta_b, TIPS[tip](c, theta, Q)),
        lambda x, theta: -c.h * c.P * theta,
    )


def rate(tip):
    return lambda c: fin(c, tip)(0)[1]


def profile(tip):
    return lambda c: fin(c, tip)(c.x)[0] / c.theta_b


def triangular(c):
    """(s θ')' = (mL)² θ, with s measured from the tip over L."""
    square, tip = (c.m * c.L) ** 2, 1e-10
    marched = solve_ivp(
        lambda s, y: [y[1] / s, square * y[0]], (tip, 1), [1, square * tip], rtol=1e-10, atol=1e-20
    )
    theta, flow = marched.y[:, -1]
    return flow / (square * theta)


def finned_surface(c):
    return (c.N * c.A_f * c.eta_f + (c.A_t - c.N * c.A_f)) / c.A_t


CHECKS = [
    Check("fin_parameter", lambda c: -log(profile("adiabatic")(c)) / c.x, ENDLESS, cases=5),
    Check("fin_corrected_length", lambda c: (c.P * c.L + c.A_c) / c.P, RANGES),
    Check("fin_rate_infinite", rate("adiabatic"), ENDLESS, cases=5),
    Check("fin_rate_adiabatic", rate("adiabatic"), RANGES),
    Check("fin_rate_convective", rate("convective"), RANGES),
    Check("fin_rate_fixed_tip", rate("fixed"), RANGES),
    Check("fin_profile_infinite", profile("adiabatic"), ENDLESS, cases=5),
    Check("fin_profile_adiabatic", profile("adiabatic"), RANGES),
    Check("fin_profile_convective", profile("convective"), RANGES),
    Check("fin_profile_fixed_tip", profile("fixed"), RANGES),
    Check("fin_efficiency", lambda c: fin(c)(0)[1] / (c.h * c.P * c.L * c.theta_b), RANGES),
    Check("triangular_fin_efficiency", triangular, RANGES, cases=5),
    Check(
        "annular_fin_efficiency",
        lambda c: ht.fin_efficiency_Kern_Kraus(2 * c.r_1, 2 * c.r_2, 1e-3, c.k, c.h),
        ANNULAR,
    ),
    Check(
        "fin_effectiveness",
        lambda c: sqrt(c.k * c.P / (c.h * c.A_c)),
        ENDLESS | {"Q_f": rate("adiabatic")},
        cases=5,
    ),
    Check(
        "surface_efficiency",
        finned_surface,
        {"N": [4, 50], "A_f": (1e-4, 3e-3), "A_t": (0.01, 0.3), "eta_f": (0.3, 1)},
    ),
]


@pytest.mark.parametrize("m", [0, 1e-12, 1e-7, 1e-4])
def test_a_fin_that_loses_nothing_is_perfectly_efficient(m):
    assert call("fin_efficiency", m, 0.1) == pytest.approx(1, rel=1e-8)
    assert call("triangular_fin_efficiency", m, 0.1) == pytest.approx(1, rel=1e-8)
    assert call("annular_fin_efficiency", m, 0.1, 0.2) == pytest.approx(1, rel=1e-8)


def test_a_vast_annular_fin_acts_as_an_endless_straight_one():
    m, r_1, r_2 = 1e6, 1, 2
    assert call("annular_fin_efficiency", m, r_1, r_2) == pytest.approx(
        2 * r_1 / (m * (r_2**2 - r_1**2)), rel=1e-5
    )


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_fin_law_agrees_with_a_numerical_solution_of_the_fin_equation(check):
    answers, expected = check.compare()
    assert answers == expected

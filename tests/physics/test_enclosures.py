import numpy as np
import pytest
from scipy.constants import sigma

from problembank.physics.radiosity import solve_enclosure
from tests.physics.checking import Check, call, reference

SURFACES = {
    "i": [1, 2, 3],
    "N": [0, 1, 3],
    "r_1": (0.1, 0.2),
    "r_2": (0.2, 0.5),
    "A_1": (1, 1.4),
    "A_2": (1, 1.4),
    "A_3": (2, 3),
    **dict.fromkeys(("eps_1", "eps_2", "eps_3", "eps_s"), (0.15, 1)),
    **dict.fromkeys(("T_1", "T_2", "T_3"), (300, 1200)),
    **dict.fromkeys(("F_12", "F_13", "F_23"), (0.1, 0.4)),
}
BLACK = SURFACES | {"eps_1": 1, "eps_2": 1}
RERADIATING = BLACK | {"eps_3": 0, "F_1R": lambda c: c.F_13, "F_2R": lambda c: c.F_23}
ONE_GREY = BLACK | {
    "eps_1": (0.1, 0.9),
    "eps": lambda c: c.eps_1,
    "A": lambda c: c.A_1,
    "F": lambda c: c.F_12,
}


def bounce(A, shared, eps, T):
    """Radiosities and net rates. `shared` maps a pair of surfaces to A_i F_ij."""
    A, eps, T, F = np.array(A), np.array(eps), np.array(T), np.zeros((len(A), len(A)))
    for (i, j), area in shared.items():
        F[i, j], F[j, i] = area / A[i], area / A[j]
    F += np.diag(1 - F.sum(axis=1))
    in_flight, J = eps * sigma * T**4, 0
    while in_flight.max() > 1e-10:
        J, in_flight = J + in_flight, (1 - eps) * (F @ in_flight)
    return J, A * (J - F @ J)


def two(c, A_1, A_2, F_12=1):
    return bounce([A_1, A_2], {(0, 1): A_1 * F_12}, [c.eps_1, c.eps_2], [c.T_1, c.T_2])[1][0]


def pair(c):
    return two(c, c.A_1, c.A_2, c.F_12)


def three(c):
    shared = {(0, 1): c.A_1 * c.F_12, (0, 2): c.A_1 * c.F_13, (1, 2): c.A_2 * c.F_23}
    return bounce([c.A_1, c.A_2, c.A_3], shared, [c.eps_1, c.eps_2, c.eps_3], [c.T_1, c.T_2, c.T_3])


def black_flux(c):
    return sigma * (c.T_1**4 - c.T_2**4)


def shielded(c):
    """The same flux crosses every gap."""
    faces = np.reshape([c.eps_1, *[c.eps_s] * 2 * c.N, c.eps_2], (-1, 2))
    gaps = (bounce([1, 1], {(0, 1): 1}, eps, [1000.0, 0])[1][0] / (sigma * 1e12) for eps in faces)
    return black_flux(c) / sum(1 / conductance for conductance in gaps)


CHECKS = [
    Check("surface_resistance", lambda c: black_flux(c) / pair(c) - 1 / (c.A * c.F), ONE_GREY),
    Check("space_resistance", lambda c: black_flux(c) / pair(c), ONE_GREY | {"eps_1": 1}),
    Check("black_exchange", pair, BLACK),
    Check("two_surface_rate", pair, SURFACES),
    Check("grey_plates_flux", lambda c: two(c, 1, 1), SURFACES),
    Check("grey_cylinders_flux", lambda c: two(c, 1, c.r_2 / c.r_1), SURFACES),
    Check("grey_spheres_flux", lambda c: two(c, 1, (c.r_2 / c.r_1) ** 2), SURFACES),
    Check("shielded_plates_flux", shielded, SURFACES),
    Check("reradiating_view", lambda c: three(c)[1][0] / (c.A_1 * black_flux(c)), RERADIATING),
    Check("three_surface_radiosity", lambda c: three(c)[0][c.i - 1], SURFACES),
    Check("three_surface_radiosity", lambda c: three(c)[0][c.i - 1], RERADIATING),
    Check("three_surface_rate", lambda c: three(c)[1][c.i - 1], SURFACES),
]


def test_a_surface_given_its_heat_rate_gets_back_the_temperature_that_made_it():
    A, eps, T = [1, 2, 3, 4, 5], [0.2, 1, 0.5, 0.7, 0.9], [900, 400, 500, 600, 300]
    F = np.tile(np.divide(A, sum(A)), (5, 1))  # patches of one sphere
    Q = bounce(
        A, {(i, j): A[i] * F[i, j] for i in range(5) for j in range(i)}, eps, np.array(T, float)
    )[1]
    exchange = solve_enclosure(A, F, eps, [np.nan, np.nan, 500, np.nan, 300], Q)
    assert exchange.temperature == pytest.approx(T)
    assert exchange.rate == pytest.approx(Q)


def test_a_reradiating_wall_reproduces_the_reference_case():
    c = reference("triangular-oven-with-reradiating-wall")
    w = np.array([c.w_1, c.w_2, c.w_3])
    F = (2 * (w + w[:, None]) - w.sum()) / (2 * w[:, None])
    exchange = solve_enclosure(w, F, [c.eps_1, c.eps_2, 0.5], [c.T_1, c.T_2, np.nan])
    assert [exchange.rate[0], exchange.temperature[2]] == pytest.approx([c.Qp, c.T_3], rel=1e-4)


def test_an_enclosure_of_mirrors_has_no_answer_and_spoils_no_other_case():
    eps = [0, 1]
    J = call("three_surface_radiosity", 1, 1, 1.3, 1.7, 0.3, 0.7, 0.7, eps, eps, eps, 500, 500, 500)
    assert pytest.approx([np.nan, sigma * 500**4], nan_ok=True) == J


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_an_exchange_agrees_with_reflections_followed_until_they_die_out(check):
    answers, expected = check.compare()
    assert answers == expected

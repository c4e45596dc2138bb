"""Chapter 8's problems, against solutions in plain SI that share no code with the engine.

The problems use resistance networks. These checks solve the radiosity equations as a matrix.
"""

from itertools import count
from math import hypot, pi

import numpy as np
import pytest
from scipy.constants import sigma
from scipy.integrate import quad
from scipy.optimize import brentq, fsolve

from tests.problems.independent import assert_agrees


def enclosure(areas, views, emissivities, temperatures):
    """Each surface's radiosity and net loss. One of emissivity 0 sends back all that it gets."""
    views, eps = np.array(views), np.array(emissivities)
    reflected = (1 - eps)[:, None] * views
    J = np.linalg.solve(np.eye(len(eps)) - reflected, eps * sigma * np.array(temperatures) ** 4)
    return J, np.array(areas) * (J - views @ J)


def nested(A_1, A_2, eps_1, eps_2, T_1, T_2):
    """The net loss of a surface that sees only a second one."""
    views = [[0, 1], [A_1 / A_2, 1 - A_1 / A_2]]
    return enclosure([A_1, A_2], views, [eps_1, eps_2], [T_1, T_2])[1][0]


def shielded(A_1, A_s, A_2, eps_1, eps_s, eps_2, T_1, T_2):
    """The net loss of the first surface through one shield, and that shield's temperature."""

    def arriving(T):
        return nested(A_1, A_s, eps_1, eps_s, T_1, T)

    T_s = brentq(lambda T: arriving(T) - nested(A_s, A_2, eps_s, eps_2, T, T_2), T_1, T_2)
    return arriving(T_s), T_s


def coaxial_discs_view_factors(r_1, r_2, L):
    def view(own, other):
        def from_ring(r):
            spread = hypot(L, r + other) * hypot(L, r - other)
            return (1 - (L**2 + r**2 - other**2) / spread) / 2

        return quad(lambda r: from_ring(r) * 2 * r / own**2, 0, own)[0]

    return {"F_12": view(r_1, r_2), "F_21": view(r_2, r_1), "F_13": 1 - view(r_1, r_2)}


def concentric_grey_cylinders(D_1, D_2, eps_1, eps_2, eps_foil, T_1, T_2):
    Qp, Qp_foil = (nested(pi * D_1, pi * D_2, eps, eps_2, T_1, T_2) for eps in (eps_1, eps_foil))
    return {"F_21": D_1 / D_2, "F_22": (D_2 - D_1) / D_2, "Qp": Qp, "Qp_foil": Qp_foil}


def grey_plates_with_shield(T_1, T_2, eps_1, eps_2, eps_shield):
    bare = nested(1, 1, eps_1, eps_2, T_1, T_2)
    q, T = shielded(1, 1, 1, eps_1, eps_shield, eps_2, T_1, T_2)
    return {"q_bare": bare, "q_shield": q, "reduction": 1 - q / bare, "T_shield": T}


def triangular_oven_with_reradiating_wall(w_1, w_2, w_3, T_1, T_2, eps_1, eps_2):
    widths = np.array([w_1, w_2, w_3])
    views = (widths[:, None] + widths - widths.sum() / 2) / widths[:, None] * (1 - np.eye(3))
    J, losses = enclosure(widths, views, [eps_1, eps_2, 0], [T_1, T_2, 0])
    return {"F_12": views[0, 1], "Qp": losses[0], "T_3": (J[2] / sigma) ** 0.25}


def grey_surface_radiosity(T, eps, G):
    (J, _), (loss, _) = enclosure([1, 1], [[0, 1], [1, 0]], [eps, 1], [T, (G / sigma) ** 0.25])
    balance = "loss" if loss > 0 else "gain"
    return {"E": eps * sigma * T**4, "J": J, "balance": balance, "q": abs(loss)}


def square_room_view_factors(W, H, F_12):
    shared_with_walls = W**2 * (1 - F_12)
    walls = 4 * W * H
    return {
        "F_1w": shared_with_walls / 4 / W**2,
        "F_w1": shared_with_walls / walls,
        "F_ww": (walls - 2 * shared_with_walls) / walls,
    }


def floor_to_window_view_factor(L, W, H_3, F_12, F_1w, T_1, T_3):
    shared = L * W * (F_1w - F_12)
    Q_13 = shared * sigma * (T_1**4 - T_3**4)
    return {"F_13": shared / (L * W), "F_31": shared / (L * H_3), "Q_13": Q_13}


def black_cylindrical_furnace(r, H, F_12, T_1, T_2, T_3):
    end, side = pi * r**2, 2 * pi * r * H
    back = end * (1 - F_12) / side
    views = [[0, F_12, 1 - F_12], [F_12, 0, 1 - F_12], [back, back, 1 - 2 * back]]
    _, losses = enclosure([end, end, side], views, [1, 1, 1], [T_1, T_2, T_3])
    return {"Q_roof": losses[0], "Q_floor": -losses[1], "Q_wall": -losses[2]}


def liquid_nitrogen_dewar(D_1, D_2, D_s, T_1, T_2, eps_1, eps_2, eps_s, h_fg):
    A_1, A_s, A_2 = (pi * D**2 for D in (D_1, D_s, D_2))
    Q = -nested(A_1, A_2, eps_1, eps_2, T_1, T_2)
    loss, _ = shielded(A_1, A_s, A_2, eps_1, eps_s, eps_2, T_1, T_2)
    return {"Q": Q, "m_dot": Q / h_fg, "Q_shield": -loss}


def vacuum_furnace_shield_pack(T_1, T_2, eps_1, eps_2, eps_s, q_max):
    def flux(shields):
        faces = [eps_1, *[eps_s] * (2 * shields), eps_2]
        gaps = zip(faces[::2], faces[1::2], strict=True)
        return 1 / sum(1 / nested(1, 1, *gap, T_1, T_2) for gap in gaps)

    N = next(shields for shields in count() if flux(shields) <= q_max)
    return {"q_bare": flux(0), "N": N, "q": flux(N)}


def shielded_thermocouple(T_gas, T_wall, h, eps_j, eps_s):
    def balances(temperatures):
        bare, tube, inside = temperatures
        return [
            h * (T_gas - bare) - eps_j * sigma * (bare**4 - T_wall**4),
            2 * h * (T_gas - tube) - eps_s * sigma * (tube**4 - T_wall**4),
            h * (T_gas - inside) - eps_j * sigma * (inside**4 - tube**4),
        ]

    names = "T_bare", "T_tube", "T_shielded"
    return dict(zip(names, fsolve(balances, [T_gas] * 3), strict=True))


def two_grey_plates_in_a_room(L, W, F_12, T_1, T_2, T_3, eps_1, eps_2):
    views = [[0, F_12, 1 - F_12], [F_12, 0, 1 - F_12], [0, 0, 1]]
    J, losses = enclosure([L * W] * 3, views, [eps_1, eps_2, 1], [T_1, T_2, T_3])
    return {"J_1": J[0], "J_2": J[1], "Q_1": losses[0], "Q_2": -losses[1]}


def drilled_cavity_black_body(D, L, eps, T, T_sur, eps_target):
    mouth = pi * D**2 / 4

    def escaping(depth):
        return -nested(mouth, mouth + pi * D * depth, 1, eps, T_sur, T)

    black = mouth * sigma * (T**4 - T_sur**4)
    L_needed = brentq(lambda depth: escaping(depth) - eps_target * black, 0, 10)
    return {"F_12": D / (D + 4 * L), "Q": escaping(L), "L_needed": L_needed}


SOLUTIONS = [
    coaxial_discs_view_factors,
    concentric_grey_cylinders,
    grey_plates_with_shield,
    triangular_oven_with_reradiating_wall,
    grey_surface_radiosity,
    square_room_view_factors,
    floor_to_window_view_factor,
    black_cylindrical_furnace,
    liquid_nitrogen_dewar,
    vacuum_furnace_shield_pack,
    shielded_thermocouple,
    two_grey_plates_in_a_room,
    drilled_cavity_black_body,
]


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution.__name__)
def test_every_part_agrees_with_an_independent_solution(solution):
    assert_agrees(solution, seeds=8)

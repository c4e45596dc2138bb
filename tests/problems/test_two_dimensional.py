"""Chapter 3's problems, against solutions in plain SI that share no code with the engine."""

from itertools import combinations, product
from math import log, pi

import ht
import numpy as np
import pytest
from scipy.integrate import quad

from tests.problems.independent import assert_agrees


def mesh(size, dx, k, fixed, e_gen=0, q_top=0, h=0, T_inf=0):
    """Balance every cell of a square mesh. Nodes are (row, column) from the top left.

    `fixed` maps nodes to temperatures, and `h` acts on the right and bottom faces.
    """
    last, nodes = size - 1, list(product(range(size), repeat=2))
    matrix, sources = np.zeros((size,) * 4), np.zeros((size, size))
    for node in nodes:
        row, column = node
        if node in fixed:
            matrix[node][node], sources[node] = 1, fixed[node]
            continue
        height, width = (dx / 2 if index in (0, last) else dx for index in node)
        for down, across, face in (1, 0, width), (-1, 0, width), (0, 1, height), (0, -1, height):
            if (other := (row + down, column + across)) in nodes:
                matrix[node][node] += k * face / dx
                matrix[node][other] -= k * face / dx
        film = h * (height * (column == last) + width * (row == last))
        matrix[node][node] += film
        sources[node] = e_gen * height * width + q_top * width * (row == 0) + film * T_inf
    return np.linalg.solve(matrix.reshape(size**2, -1), sources.ravel()).reshape(size, size)


def buried_waste_canister(D, z, e_gen, k, T_ground, T_limit):
    Q = e_gen * 4 / 3 * pi * (D / 2) ** 3
    rise = Q / (k * ht.S_isothermal_sphere_to_plane(D, z))
    return {"Q": Q, "T_s": T_ground + rise, "e_max": e_gen * (T_limit - T_ground) / rise}


def hot_and_chilled_pipes(D_1, D_2, w, L, k, T_1, T_2, m_dot, c_p):
    S = ht.S_isothermal_pipe_to_isothermal_pipe(D_1, D_2, w, L)
    Q = k * S * (T_1 - T_2)
    return {"S": S, "Q": Q, "dT_water": Q / m_dot / c_p}


def flue_in_square_casing(D, w, L, k, T_gas, h_in, T_inf, h_out):
    casing = ht.R_cylinder(D, 1.08 * w, k, L)
    outer = 1 / (h_out * 4 * w * L)
    Q = (T_gas - T_inf) / (1 / (h_in * pi * D * L) + casing + outer)
    return {"R_casing": casing, "Q": Q, "T_wall": T_inf + Q * (casing + outer)}


def box_furnace_edges_and_corners(W, H, L, t, k, T_1, T_2):
    walls = sum(a * b / t for a, b in 2 * list(combinations([W, H, L], 2)))
    S = walls + sum(0.54 * edge for edge in 4 * [W, H, L]) + sum(8 * [0.15 * t])
    return {"S": S, "Q": k * S * (T_1 - T_2), "share": 1 - walls / S}


def buried_oil_line_cooling(D, t, k_ins, z, k_soil, T_in, T_ground, T_min, m_dot, c_p):
    soil = log(2 * z / (D / 2 + t)) / (2 * pi * k_soil)

    def loss(T):
        return (T - T_ground) / (ht.R_cylinder(D, D + 2 * t, k_ins, 1) + soil)

    distance, _ = quad(lambda T: m_dot * c_p / loss(T), T_min, T_in)
    return {"Rp_soil": soil, "Qp_in": loss(T_in), "L_max": distance}


def diode_on_metal_block(D, k, h_c, Q, T_block, T_limit):
    radius = D / 2
    spreading = 1 / (4 * k * radius)
    rise = Q * spreading + Q / (pi * radius**2) / h_c
    return {"R_block": spreading, "T_case": T_block + rise, "Q_max": Q * (T_limit - T_block) / rise}


def potted_coil_nodes(W, k, e_gen, T_s):
    faces = {node: T_s for node in product(range(5), repeat=2) if {0, 4} & set(node)}
    T = mesh(5, W / 4, k, faces, e_gen=e_gen)
    return {"T_1": T[2, 2], "T_2": T[1, 2], "T_3": T[1, 1]}


def heated_strip_nodes(dx, k, q, T_w):
    frame = {node: T_w for n in range(3) for node in [(n, 0), (2, n)]}
    T = mesh(3, dx, k, frame, q_top=q)
    return {"T_1": T[0, 1], "T_2": T[0, 2], "T_3": T[1, 1], "T_4": T[1, 2]}


# These two are reference cases, whose files solve the nodes by elimination.
def square_section_four_nodes(T_top, T_bottom, T_left, T_right):
    faces = {}
    for n in range(4):
        faces |= {(0, n): T_top, (3, n): T_bottom, (n, 0): T_left, (n, 3): T_right}
    T = mesh(4, 1, 1, faces)
    return {"T_1": T[1, 1], "T_2": T[1, 2], "T_3": T[2, 1], "T_4": T[2, 2]}


def square_bar_convective_nodes(W, k, T_top, T_left, T_inf, h):
    faces = {(0, n): T_top for n in range(3)} | {(n, 0): T_left for n in range(3)}
    T = mesh(3, W / 2, k, faces, h=h, T_inf=T_inf)
    return {"T_center": T[1, 1], "T_right": T[1, 2], "T_bottom": T[2, 1], "T_corner": T[2, 2]}


SOLUTIONS = [
    buried_waste_canister,
    hot_and_chilled_pipes,
    flue_in_square_casing,
    box_furnace_edges_and_corners,
    buried_oil_line_cooling,
    diode_on_metal_block,
    potted_coil_nodes,
    heated_strip_nodes,
    square_section_four_nodes,
    square_bar_convective_nodes,
]


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution.__name__)
def test_every_part_agrees_with_an_independent_solution(solution):
    assert_agrees(solution, seeds=5)

from itertools import product

import numpy as np
import pytest

from problembank.physics.grid import Axis, Edge, solve_grid
from tests.physics.checking import Check, call, in_range, reference

SIDES = ("left", "right", "bottom", "top")
MESH = {
    "n_x": [3, 4, 7],
    "n_y": [3, 5, 6],
    "i": list(range(7)),
    "j": list(range(6)),
    "dx": (0.01, 0.1),
    "dy": lambda c: c.dx,
    "k": (1, 50),
    "e_gen": 0,
    "h": (5, 500),
    "T_inf": (280, 400),
    **dict.fromkeys(SIDES, "fixed"),
    **{f"T_{side}": (280, 600) for side in SIDES},
    **{f"h_{side}": (5, 500) for side in SIDES},
    **{f"q_{side}": 0 for side in SIDES},
}
HEATED = MESH | {"e_gen": (1e3, 1e5)}
COOLED = MESH | {
    name: value
    for side in ("right", "bottom")
    for name, value in (
        (side, "convective"),
        (f"T_{side}", lambda c: c.T_inf),
        (f"h_{side}", lambda c: c.h),
    )
}
ANY = (
    HEATED
    | {"dy": (0.01, 0.1)}
    | {side: ["fixed", "convective", "flux", "insulated"] for side in SIDES}
    | {f"q_{side}": (-500, 2000) for side in SIDES}
)


def by_elimination(c):
    matrix, known = np.zeros((c.n_x, c.n_y, c.n_x, c.n_y)), np.zeros((c.n_x, c.n_y))
    for i, j in product(range(c.n_x), range(c.n_y)):
        matrix[i, j], known[i, j] = cell_balance(c, i, j)
    if not {"fixed", "convective"} & {getattr(c, side) for side in SIDES}:
        return np.nan
    return np.linalg.solve(matrix.reshape(known.size, -1), known.ravel())[c.i * c.n_y + c.j]


def cell_balance(c, i, j):
    width = c.dx / (2 if i in (0, c.n_x - 1) else 1)
    height = c.dy / (2 if j in (0, c.n_y - 1) else 1)
    row, gain, held = np.zeros((c.n_x, c.n_y)), c.e_gen * width * height, []
    for side, (a, b) in zip(SIDES, [(i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)], strict=True):
        face, distance = (height, c.dx) if b == j else (width, c.dy)
        kind, T, h, q = (getattr(c, prefix + side) for prefix in ("", "T_", "h_", "q_"))
        if 0 <= a < c.n_x and 0 <= b < c.n_y:
            row[i, j] += c.k * face / distance
            row[a, b] -= c.k * face / distance
        elif kind == "fixed":
            held.append(T)
        elif kind == "convective":
            row[i, j] += h * face
            gain += (h * T + q) * face
        elif kind == "flux":
            gain += q * face
    if held:
        row[:], gain = 0, np.mean(held)
        row[i, j] = 1
    return row, gain


CHECKS = [
    Check("grid_fixed", by_elimination, MESH, 1e-10),
    Check("grid_generation", by_elimination, HEATED, 1e-10),
    Check("grid_convective", by_elimination, COOLED, 1e-10, cases=30),
    Check("grid_temperature", by_elimination, ANY, 1e-9, cases=150),
]


def test_the_grid_converges_to_the_series_at_second_order():
    exact, errors = call("rectangle_series", 0.5, 0.75, 2, 1), []
    for cells in (16, 32, 64, 128):
        cold, hot = Edge(fixed=True), Edge(fixed=True, T=1)
        field = solve_grid(
            Axis(cells + 1, 2 / cells, cold, cold), Axis(cells + 1, 1 / cells, cold, hot), k=1
        )
        errors.append(abs(field[0, cells // 4, 3 * cells // 4] - exact))
    assert -np.diff(np.log2(errors)) == pytest.approx([2, 2, 2], abs=0.05)


def test_the_grid_is_exact_for_a_generating_wall_cooled_on_one_face():
    L, k, h, e_gen = 0.1, 20, np.array([50, 500]), 1e5
    field = solve_grid(
        Axis(5, L / 4, Edge(), Edge(T=300, h=h)), Axis(3, 1, Edge(), Edge()), k, e_gen
    )
    assert field[:, 0, 1] == pytest.approx(300 + e_gen * L / h + e_gen * L**2 / (2 * k))


def test_the_convective_grid_reproduces_the_reference_case():
    c = reference("square-bar-convective-nodes")
    nodes = call(
        "grid_convective",
        [1, 2, 1, 2],
        [1, 1, 0, 0],
        3,
        3,
        c.W / 2,
        c.k,
        c.h,
        c.T_inf,
        c.T_left,
        c.T_top,
    )
    assert nodes == pytest.approx([c.T_center, c.T_right, c.T_bottom, c.T_corner], rel=1e-4)


@pytest.mark.parametrize(
    ("i", "n_x"), [(1, 26), (1, 1e9), (1, 2), (4, 4), (-1, 4), (1.5, 4), (1, 4.5)]
)
def test_a_node_off_the_grid_or_a_grid_too_large_has_no_temperature(i, n_x):
    nodes = call("grid_fixed", [i, 1], 1, [n_x, 4], 4, 300, 300, 300, 300)
    assert nodes == pytest.approx([np.nan, 300], nan_ok=True)


def test_an_edge_of_an_unknown_kind_has_no_temperature():
    edges = (["Fixed", "fxed"], 300, 0, 0) * 4
    assert call("grid_temperature", 1, 1, 3, 3, 1, 1, 1, 0, *edges) == pytest.approx(
        [300, np.nan], nan_ok=True
    )
    assert not in_range("grid_temperature", 1, 1, 3, 3, 1, 1, 1, 0, *edges)


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_node_agrees_with_cell_balances_solved_by_elimination(check):
    answers, expected = check.compare()
    assert answers == expected

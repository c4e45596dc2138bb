"""Laws that ask for one node of a finite-difference grid.

A grid has n_x by n_y nodes, those on its edges included. Node (i, j) is i steps from the left
edge and j steps from the bottom, so that (0, 0) is the bottom-left corner.
"""

import numpy as np
from numpy.typing import ArrayLike

from problembank.equations.laws import WORD_PARAMETER, Law
from problembank.physics.arrays import Floats, Mask, as_cases, as_words, is_whole
from problembank.physics.grid import Axis, Edge, solve_grid
from problembank.physics.si import COEFFICIENT, CONDUCTIVITY, FLUX, GENERATION

MOST_NODES = 25
SIDES = ("left", "right", "bottom", "top")
# Which of T, h and q each kind of edge reads.
EDGE_KINDS = {
    "fixed": (True, False, False),
    "convective": (True, True, True),
    "flux": (False, False, True),
    "insulated": (False, False, False),
}
FIXED, CONVECTIVE = "fixed", "convective"


def grid_temperature(
    i: ArrayLike,
    j: ArrayLike,
    n_x: ArrayLike,
    n_y: ArrayLike,
    dx: ArrayLike,
    dy: ArrayLike,
    k: ArrayLike,
    e_gen: ArrayLike,
    *edges: ArrayLike,
) -> Floats:
    """`edges` is the kind, T, h and q of the left edge, then of the right, bottom and top."""
    conditions = (n for side in range(0, 16, 4) for n in _edge_numbers(*edges[side : side + 4]))
    cases = np.array(as_cases(i, j, n_x, n_y, dx, dy, k, e_gen, *conditions))
    temperatures = np.full(cases.shape[1], np.nan)
    with np.errstate(all="ignore"):
        usable = np.flatnonzero(_is_solvable(cases))
        layout = np.rint([*cases[2:4, usable], *cases[8::4, usable]]).astype(int)
        layouts = np.ravel_multi_index(tuple(layout), (MOST_NODES + 1,) * len(layout))
        for shared in np.unique(layouts):
            alike = usable[layouts == shared]
            temperatures[alike] = _nodes_of_one_layout(cases[:, alike])
    return temperatures


def _edge_numbers(kind: ArrayLike, *given: ArrayLike) -> list[Floats]:
    """Whether the edge is fixed (NaN for an unknown kind), then T, h and q, zeroed if unread."""
    words, which = as_words(kind)
    fixed = np.array([word == FIXED if word in EDGE_KINDS else np.nan for word in words], float)
    reads = np.array([EDGE_KINDS.get(word, (False,) * 3) for word in words], bool).reshape(-1, 3)
    return [
        fixed[which],
        *(np.where(r, n, 0.0) for r, n in zip(reads[which].T, given, strict=True)),
    ]


def _is_solvable(cases: Floats) -> Mask:
    i, j, n_x, n_y, dx, dy, k = cases[:7]
    h = cases[10::4]
    return np.asarray(
        np.isfinite(cases).all(axis=0)
        & (is_whole(n_x, 3, MOST_NODES) & is_whole(i, 0, np.rint(n_x) - 1))
        & (is_whole(n_y, 3, MOST_NODES) & is_whole(j, 0, np.rint(n_y) - 1))
        & ((dx > 0) & (dy > 0) & (k > 0))
        & ((h >= 0) & (h * np.maximum(dx, dy) / k < 1e100)).all(axis=0)
    )


def _nodes_of_one_layout(cases: Floats) -> Floats:
    i, j, n_x, n_y = np.rint(cases[:4]).astype(int)
    dx, dy, k, e_gen = cases[4:8]
    left, right, bottom, top = (
        Edge(bool(fixed[0]), T, h, q) for fixed, T, h, q in cases[8:].reshape(4, 4, -1)
    )
    field = solve_grid(Axis(n_x[0], dx, left, right), Axis(n_y[0], dy, bottom, top), k, e_gen)
    return np.asarray(field[np.arange(len(i)), i, j])


def grid_generation(
    i: ArrayLike,
    j: ArrayLike,
    n_x: ArrayLike,
    n_y: ArrayLike,
    dx: ArrayLike,
    k: ArrayLike,
    e_gen: ArrayLike,
    *T_edges: ArrayLike,
) -> Floats:
    edges = (condition for T in T_edges for condition in _held_at(T))
    return grid_temperature(i, j, n_x, n_y, dx, dx, k, e_gen, *edges)


def grid_fixed(
    i: ArrayLike, j: ArrayLike, n_x: ArrayLike, n_y: ArrayLike, *T_edges: ArrayLike
) -> Floats:
    return grid_generation(i, j, n_x, n_y, 1.0, 1.0, 0.0, *T_edges)


def grid_convective(
    i: ArrayLike,
    j: ArrayLike,
    n_x: ArrayLike,
    n_y: ArrayLike,
    dx: ArrayLike,
    k: ArrayLike,
    h: ArrayLike,
    T_inf: ArrayLike,
    T_left: ArrayLike,
    T_top: ArrayLike,
) -> Floats:
    fluid = (CONVECTIVE, T_inf, h, 0.0)
    edges = (*_held_at(T_left), *fluid, *fluid, *_held_at(T_top))
    return grid_temperature(i, j, n_x, n_y, dx, dx, k, 0.0, *edges)


def _held_at(T: ArrayLike) -> tuple[ArrayLike, ...]:
    return FIXED, T, 0.0, 0.0


BALANCES = "Energy balances on the nodes' cells, solved together"
NODE = {"i": "", "j": "", "n_x": "", "n_y": ""}
ON_THE_GRID = (
    f"3 <= n_x <= {MOST_NODES}",
    f"3 <= n_y <= {MOST_NODES}",
    "0 <= i < n_x",
    "0 <= j < n_y",
)
HELD_EDGES = {f"T_{side}": "K" for side in SIDES}
ANY_EDGES = {
    prefix + side: unit
    for side in SIDES
    for prefix, unit in (("", WORD_PARAMETER), ("T_", "K"), ("h_", COEFFICIENT), ("q_", FLUX))
}
KNOWN_KINDS = tuple(" or ".join(f'{side} == "{kind}"' for kind in EDGE_KINDS) for side in SIDES)
NEIGHBOURS = r"T_{i-1,j} + T_{i+1,j} + T_{i,j-1} + T_{i,j+1} - 4 T_{i,j}"
CELL_BALANCE = r"\sum \dot{Q}_{\mathrm{in}} = 0 \text{ for the cell of each node}"

LAWS = (
    Law(
        "grid_fixed",
        "Node of a square mesh with four fixed edges",
        {**NODE, **HELD_EDGES},
        "K",
        BALANCES,
        function=grid_fixed,
        valid=ON_THE_GRID,
        symbol="T",
        work=2,
        sized_by=("n_x", "n_y"),
        definition=NEIGHBOURS + " = 0",
    ),
    Law(
        "grid_generation",
        "Node of a square mesh with four fixed edges and generation",
        {**NODE, "dx": "m", "k": CONDUCTIVITY, "e_gen": GENERATION, **HELD_EDGES},
        "K",
        BALANCES,
        function=grid_generation,
        valid=(*ON_THE_GRID, "dx > 0", "k > 0"),
        symbol="T",
        work=2,
        sized_by=("n_x", "n_y"),
        definition=NEIGHBOURS + r" + \frac{e_{\mathrm{gen}} \Delta x^2}{k} = 0",
    ),
    Law(
        "grid_convective",
        "Node of a square mesh, fixed on the left and top, convective on the right and bottom",
        {
            **NODE,
            "dx": "m",
            "k": CONDUCTIVITY,
            "h": COEFFICIENT,
            "T_inf": "K",
            "T_left": "K",
            "T_top": "K",
        },
        "K",
        BALANCES,
        function=grid_convective,
        valid=(*ON_THE_GRID, "dx > 0", "k > 0", "h >= 0"),
        symbol="T",
        work=2,
        sized_by=("n_x", "n_y"),
        definition=CELL_BALANCE,
    ),
    Law(
        "grid_temperature",
        "Node of any mesh; each edge is fixed, convective, flux or insulated",
        {**NODE, "dx": "m", "dy": "m", "k": CONDUCTIVITY, "e_gen": GENERATION, **ANY_EDGES},
        "K",
        BALANCES,
        function=grid_temperature,
        valid=(*ON_THE_GRID, "dx > 0", "dy > 0", "k > 0", *KNOWN_KINDS),
        symbol="T",
        work=2,
        sized_by=("n_x", "n_y"),
        definition=CELL_BALANCE,
    ),
)

"""Steady conduction on a rectangular grid of nodes, for many cases at once.

Each node's equation is the energy balance on its full, half or quarter cell. Conditions are uniform
along each edge, so the matrix is a sum of two one-dimensional ones. Diagonalising those solves it
exactly, in n³ work for n by n nodes where elimination on the whole matrix would take n⁶.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from problembank.physics.arrays import Floats, as_cases

# Rounding leaves a zero eigenvalue at about 1e-16 of the largest.
SINGULAR = 1e-13


@dataclass(frozen=True)
class Edge:
    """Held at `T` if `fixed`. Otherwise the solid gains the flux `q + h (T - T_surface)` there.

    `Edge()` is insulated, `Edge(q=...)` a given flux and `Edge(h=..., T=...)` convective.
    """

    fixed: bool = False
    T: ArrayLike = 0.0
    h: ArrayLike = 0.0
    q: ArrayLike = 0.0


@dataclass(frozen=True)
class Axis:
    """Three or more evenly spaced nodes, the first on the edge `start` and the last on `end`."""

    nodes: int
    spacing: ArrayLike
    start: Edge
    end: Edge

    @property
    def free(self) -> slice:
        return slice(int(self.start.fixed), self.nodes - int(self.end.fixed))


@dataclass(frozen=True)
class _Modes:
    """An axis diagonalised: its free nodes' `shapes[case, node, mode]`, and the rest by mode."""

    shapes: Floats
    stiffness: Floats
    edge_load: Floats
    uniform: Floats


def solve_grid(x: Axis, y: Axis, k: ArrayLike, e_gen: ArrayLike = 0.0) -> Floats:
    """Temperatures as `[case, i, j]`, with i along x; NaN where no edge sets their level.

    Numbers are finite scalars or arrays of cases. A corner belongs to a fixed edge that touches
    it; between two it is given their mean, which no other node's equation uses.
    """
    edges = (x.start, x.end, y.start, y.end)
    on_edges = (number for edge in edges for number in (edge.T, edge.h, edge.q))
    k, e_gen, *_ = as_cases(k, e_gen, x.spacing, y.spacing, *on_edges)
    along_x, along_y = _modes(x, k), _modes(y, k)
    sources = along_x.edge_load + (e_gen / k)[:, None] * along_x.uniform
    load = sources[:, :, None] * along_y.uniform[:, None, :]
    load += along_x.uniform[:, :, None] * along_y.edge_load[:, None, :]
    stiffness = along_x.stiffness[:, :, None] + along_y.stiffness[:, None, :]
    stiffness[stiffness[:, 0, 0] <= SINGULAR * stiffness[:, -1, -1]] = np.nan
    field = _fixed_nodes(x, y, len(k))
    field[:, x.free, y.free] = along_x.shapes @ (load / stiffness) @ along_y.shapes.mT
    return field


def _modes(axis: Axis, k: Floats) -> _Modes:
    spacing = as_cases(axis.spacing, k)[0]
    load = np.zeros((len(k), axis.nodes))
    biots = np.zeros((2, len(k)))
    for edge, outer, inner in ((axis.start, 0, 1), (axis.end, -1, -2)):
        T, h, q = as_cases(edge.T, edge.h, edge.q)
        if edge.fixed:
            load[:, inner] += T
        else:
            load[:, outer] += (q + h * T) * spacing / k
            biots[outer] = h * spacing / k
    # As one complex number, since sorting rows for the distinct pairs is ten times slower.
    distinct, which = np.unique(biots[0] + 1j * biots[1], return_inverse=True)
    widths = np.r_[0.5, np.ones(axis.nodes - 2), 0.5]
    matrix = np.diag(2 * widths) - np.eye(axis.nodes, k=1) - np.eye(axis.nodes, k=-1)
    matrices = np.tile(matrix, (len(distinct), 1, 1))
    matrices[:, 0, 0] += distinct.real
    matrices[:, -1, -1] += distinct.imag
    scale = widths[axis.free, None] ** -0.5
    eigenvalues, vectors = np.linalg.eigh(scale * matrices[:, axis.free, axis.free] * scale.T)
    shapes = (scale * vectors)[which]
    area = spacing[:, None] ** 2
    return _Modes(
        shapes=shapes,
        stiffness=eigenvalues[which] / area,
        edge_load=np.einsum("cn,cnm->cm", load[:, axis.free], shapes) / area,
        uniform=widths[axis.free] @ shapes,
    )


def _fixed_nodes(x: Axis, y: Axis, cases: int) -> Floats:
    total, edges_met = np.zeros((cases, x.nodes, y.nodes)), np.zeros((1, x.nodes, y.nodes))
    first, last, every = slice(1), slice(-1, None), slice(None)
    sides = ((first, every), (last, every), (every, first), (every, last))
    for edge, (i, j) in zip((x.start, x.end, y.start, y.end), sides, strict=True):
        if edge.fixed:
            total[:, i, j] += as_cases(edge.T)[0][:, None, None]
            edges_met[:, i, j] += 1
    return total / np.maximum(edges_met, 1)

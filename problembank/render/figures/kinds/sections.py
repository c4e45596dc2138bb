"""Rectangles with a condition on each edge, and grids of nodes."""

from itertools import product

from problembank.bank.figures.parts import Boundary, Fill
from problembank.bank.figures.solids import Grid, Point, Rectangle, Section
from problembank.render.figures import faces, marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, between, heading, line
from problembank.render.figures.geometry import rectangle as outline
from problembank.render.figures.materials import TINTS, fill_of, slab
from problembank.render.figures.styles import HEAVY, LIGHT, THIN


def rectangle(canvas: Canvas, figure: Rectangle) -> None:
    label = canvas.block(figure.label)
    width, height = _least_size(canvas, figure)
    ratio = (canvas.words.size(figure.width) or 0) / (canvas.words.size(figure.height) or 1)
    width = max(width, label.width + 16, 110 * min(max(ratio or 1.5, 0.9), 2))
    height = max(height, label.height + 16, 110)
    if not figure.point:
        box = Box(0, 0, width, height)
        slab(canvas, box, fill_of(canvas, figure), label)
    else:
        point, x, y = map(canvas.block, (figure.point.label, figure.point.x, figure.point.y))
        left, right = max(60, x.width + 16), max(50, point.width + 16, y.width + 16)
        above, below = label.height + max(point.height, x.height) + 24, max(50, y.height + 20)
        box = Box(0, 0, max(width, left + right), max(height, above + below))
        canvas.solid(outline(box), TINTS[fill_of(canvas, figure)])
        canvas.text(label, box.at(0.5, 0) + 2j, DOWN)
        spare = complex(box.width - left - right, box.height - above - below)
        _point(canvas, figure.point, box, complex(left, above) + spare / 2)
    _edges(canvas, figure, box)


def _point(canvas: Canvas, point: Point, box: Box, at: complex) -> None:
    canvas.dot(at)
    canvas.text(point.label, at, RIGHT + UP)
    if point.x:
        marks.span(canvas, complex(0, at.imag), at - 2)
        canvas.text(point.x, complex(at.real / 2, at.imag), UP)
    if point.y:
        marks.span(canvas, complex(at.real, box.bottom), at + 2j)
        canvas.text(point.y, complex(at.real, (at.imag + box.bottom) / 2), RIGHT)


def grid(canvas: Canvas, figure: Grid) -> None:
    rows, columns = len(figure.nodes), len(figure.nodes[0])
    labels = {
        (r, c): canvas.words.block(node, narrow=True)
        for r, row in enumerate(figure.nodes)
        for c, node in enumerate(row)
        if node
    }
    widest = max((block.width for block in labels.values()), default=0)
    tallest = max((block.height for block in labels.values()), default=0)
    width, height = _least_size(canvas, figure)
    usual = min(60, 132 / max(rows - 1, 1), 300 / (columns - 1))
    square = max(usual, widest + 12, 2 * tallest + 10)
    step, rise = max(square, width / (columns - 1)), max(square, height / max(rows - 1, 1))
    box = Box(0, 0, step * (columns - 1), rise * (rows - 1) or max(height, 2 * tallest + 16))
    tint = LIGHT if (fill := fill_of(canvas, figure)) is Fill.PLAIN else TINTS[fill]
    canvas.solid(outline(box), tint)
    levels = [rise * r for r in range(rows)] if rows > 1 else [box.height / 2]
    for level in levels:
        canvas.stroke(line(complex(0, level), complex(box.right, level)), THIN)
    for c in range(1, columns - 1) if rows > 1 else ():
        canvas.stroke(line(step * c, complex(step * c, box.bottom)), THIN)
    free_cells = dict.fromkeys((r, c) for r in range(rows - 1) for c in range(columns - 1))
    for r, c in product(range(rows), range(columns)):
        canvas.dot(at := complex(step * c, levels[r]), 2.8)
        if label := labels.get((r, c)):
            side = _side_of_node(r, c, rows, columns)
            free_cells.pop((r - (side.imag < 0), c - (side.real < 0)), None)
            if rows > 1 and c == columns - 1 and r in (0, rows - 1):
                canvas.label(label, at, side, heading(20 if r == 0 else -20))
            else:
                canvas.text(label, at, side)
    _edges(canvas, figure, box)
    spacing = canvas.words.block(figure.spacing, narrow=True)
    if fits := spacing and free_cells and spacing.width + 6 < step and spacing.height + 20 < rise:
        r, c = next(iter(free_cells))
        start = complex(step * c, rise * (r + 0.5) + spacing.height / 2)
        marks.span(canvas, start, start + step)
        canvas.text(spacing, start + step / 2 - 1j, UP)
    canvas.notes += figure.label + (() if fits else figure.spacing)


def _side_of_node(row: int, column: int, rows: int, columns: int) -> complex:
    """Labels lie inside the grid, one to a cell's corner, except at the two right corners."""
    if column < columns - 1:
        return RIGHT + (DOWN if row == 0 and rows > 1 else UP)
    if rows > 1 and row in (0, rows - 1):
        return RIGHT + (UP if row == 0 else DOWN)
    return LEFT + DOWN


def _sides(figure: Section) -> dict[complex, Boundary]:
    return {UP: figure.top, DOWN: figure.bottom, LEFT: figure.left, RIGHT: figure.right}


def _least_size(canvas: Canvas, figure: Section) -> tuple[float, float]:
    lengths = {side: faces.face_length(canvas, side, f) for side, f in _sides(figure).items()}
    return max(lengths[UP], lengths[DOWN]), max(lengths[LEFT], lengths[RIGHT])


def _edges(canvas: Canvas, figure: Section, box: Box) -> None:
    reach = {side: _edge(canvas, face, box, side) for side, face in _sides(figure).items()}
    marks.dimension(canvas, figure.height, *box.edge(RIGHT), (reach[RIGHT] + 11) * RIGHT)
    marks.dimension(canvas, figure.width, *box.edge(DOWN), (reach[DOWN] + 12) * DOWN)


def _edge(canvas: Canvas, face: Boundary, box: Box, side: complex) -> float:
    """An edge that is only held at a temperature is a heavy line; a dot would pass for a node."""
    if not face.surface or any(value for key, value in face if key != "surface"):
        if face.heat_in and [key for key, value in face if value] == ["heat_in"]:
            for share in (0.1, 0.3, 0.7, 0.9):  # one arrow would pass for heat into one node
                foot = between(*box.edge(side), share) + side
                marks.arrow(canvas, foot + (faces.ARROW - 3) * side, foot)
        return faces.flat_face(canvas, face, box, side)
    canvas.stroke(line(*box.edge(side)), HEAVY)
    written = canvas.text(face.surface, box.rim(side) + 2 * side, side)
    return 6 + (written.width if side.real else written.height)

"""Rectangles with a condition on each edge, and grids of nodes."""

from problembank.bank.figures.parts import Boundary, Fill
from problembank.bank.figures.solids import Grid, Point, Rectangle, Section
from problembank.render.figures import faces, marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, line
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
    blocks = [[canvas.words.block(node, narrow=True) for node in row] for row in figure.nodes]
    # A label goes above and to the right of its node, or inwards from the top and right edges.
    places = {
        (r, c): (min(c, columns - 2), max(r - 1, 0))
        for r, row in enumerate(blocks)
        for c, block in enumerate(row)
        if block
    }
    shared = len(set(places.values())) < len(places) and rows > 1
    widest = max(block.width for row in blocks for block in row)
    tallest = max(block.height for row in blocks for block in row)
    width, height = _least_size(canvas, figure)
    step = max(
        min(56, 132 / max(rows - 1, 1), 300 / (columns - 1)),
        (widest + 7) * (2 if shared else 1) + 4,
        width / (columns - 1),
    )
    rise = max(min(step, 70), (tallest + 7) * (2 if shared else 1), height / max(rows - 1, 1))
    box = Box(0, 0, step * (columns - 1), rise * (rows - 1) or max(height, 2 * tallest + 16))
    tint = LIGHT if (fill := fill_of(canvas, figure)) is Fill.PLAIN else TINTS[fill]
    canvas.solid(outline(box), tint)
    levels = [rise * r for r in range(rows)] if rows > 1 else [box.height / 2]
    for level in levels:
        canvas.stroke(line(complex(0, level), complex(box.right, level)), THIN)
    for c in range(1, columns - 1) if rows > 1 else ():
        canvas.stroke(line(step * c, complex(step * c, box.bottom)), THIN)
    for r, level in enumerate(levels):
        for c, block in enumerate(blocks[r]):
            canvas.dot(at := complex(step * c, level), 2.8)
            across = LEFT if c == columns - 1 else RIGHT
            down = DOWN if (r == 0 if rows > 1 else across == LEFT) else UP
            canvas.text(block, at, across + down)
    _edges(canvas, figure, box, cell=step if figure.spacing else 0)
    marks.note(canvas, figure.label)


def _sides(figure: Section) -> dict[complex, Boundary]:
    return {UP: figure.top, DOWN: figure.bottom, LEFT: figure.left, RIGHT: figure.right}


def _least_size(canvas: Canvas, figure: Section) -> tuple[float, float]:
    lengths = {side: faces.face_length(canvas, f, side) for side, f in _sides(figure).items()}
    return max(lengths[UP], lengths[DOWN]), max(lengths[LEFT], lengths[RIGHT])


def _edges(canvas: Canvas, figure: Rectangle | Grid, box: Box, cell: float = 0) -> None:
    reach = {side: _edge(canvas, face, box, side) for side, face in _sides(figure).items()}
    marks.dimension(canvas, figure.height, *box.edge(RIGHT), (reach[RIGHT] + 11) * RIGHT)
    marks.dimension(canvas, figure.width, *box.edge(DOWN), (reach[DOWN] + 12) * DOWN)
    if cell and isinstance(figure, Grid):
        level = (reach[UP] + 9) * UP
        for x in (0, cell):
            canvas.stroke(line(x + level - 4j, x + level + 4j), THIN)
        marks.span(canvas, level, level + cell)
        canvas.label(figure.spacing, level, LEFT, UP)


def _edge(canvas: Canvas, face: Boundary, box: Box, side: complex) -> float:
    """An edge that is only held at a temperature is a heavy line; a dot would pass for a node."""
    if not face.surface or any(value for key, value in face if key != "surface"):
        return faces.flat_face(canvas, face, box, side)
    canvas.stroke(line(*box.edge(side)), HEAVY)
    written = canvas.text(face.surface, box.rim(side) + 2 * side, side)
    return 6 + (written.width if side.real else written.height)

"""Sections through pipes, wires and spheres."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from problembank.bank.figures.parts import Fill
from problembank.bank.figures.solids import Concentric
from problembank.render.figures import faces, marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import LEFT, RIGHT, arc, circle, heading, joined, line
from problembank.render.figures.materials import TINTS, fill_of, ring, shaded
from problembank.render.figures.styles import HEAVY, TEXTURE, THIN
from problembank.render.figures.words import Label

_DEPTHS: dict[Fill, float] = {
    Fill.METAL: 8,
    Fill.GLASS: 8,
    Fill.CONTACT: 4,
    Fill.INSULATION: 19,
    Fill.GAS: 19,
}
_AXIS, _LENGTH = 28, 40  # the heading along which a cylinder recedes, and how far


def concentric(canvas: Canvas, figure: Concentric) -> None:
    fills = _fills(canvas, figure)
    depths = [_DEPTHS.get(fill, 14) for fill in fills[1:]]
    radii = list(accumulate([max(22, 44 - sum(depths)), *depths]))
    outer = radii[-1]
    is_sphere = figure.kind == "sphere"
    if not is_sphere:
        far = arc(_LENGTH * heading(_AXIS), outer, outer, _AXIS - 90, _AXIS + 90)
        near = arc(0, outer, outer, _AXIS + 90, _AXIS + 270)
        skin = Fill.METAL if fills[-1] is Fill.GAS else fills[-1]
        canvas.solid(joined(far, near), shaded(TINTS[skin], 0.95))
    for (inner, radius), fill in reversed(list(zip(pairwise([0, *radii]), fills, strict=True))):
        ring(canvas, inner, radius, fill)
    if fills[-1] is Fill.GAS:  # a thin wall holds the gap
        canvas.stroke(circle(0, outer), HEAVY)
    if is_sphere:
        canvas.paint([arc(0, radii[0], 0.3 * radii[0], 180, 360)], None, TEXTURE)
    _label_layers(canvas, figure, radii)
    _diameters(canvas, figure, radii)
    ports = faces.round_ports(outer, 40, 78, 8, 108, -22)
    if not is_sphere:  # these are on the curved surface behind the section
        ports = [(at + 0.55 * _LENGTH * heading(_AXIS), outward) for at, outward in ports]
    faces.around(canvas, figure.outside, ports)
    faces.fluid_beside(canvas, figure.outside.fluid, level=0.25 * outer)
    faces.enclose(canvas, figure.outside.surroundings)


def _fills(canvas: Canvas, figure: Concentric) -> list[Fill]:
    core, *coverings = figure.layers
    is_bore = any(line.startswith("h_") for line in core.label)
    fills = [fill_of(canvas, core, Fill.LIQUID if is_bore else Fill.METAL)]
    for layer in coverings:
        fills.append(fill_of(canvas, layer, Fill.PLAIN if fills[-1] is Fill.METAL else Fill.METAL))
    return fills


def _spokes(figure: Concentric, radii: list[float]) -> Iterator[tuple[str, Label, float, float]]:
    """Each label for the left column, outermost first, with the radii between which it lies."""
    for layer, (inner, outer) in reversed(
        list(zip(figure.layers, pairwise([0, *radii]), strict=True))
    ):
        yield "surface", layer.surface, outer, outer
        if layer.thickness:
            yield "thickness", layer.label + layer.thickness, inner, outer
        else:
            yield "material", layer.label, inner, outer
        yield "radius", layer.radius, 0, outer
    yield "surface", figure.center, 0, 0


def _label_layers(canvas: Canvas, figure: Concentric, radii: list[float]) -> None:
    spokes = [spoke for spoke in _spokes(figure, radii) if spoke[1]]
    step = min(36, 105 / max(len(spokes) - 1, 1))
    tags = []
    for n, (role, label, inner, outer) in enumerate(spokes):
        outward = heading(176 + step * (n - (len(spokes) - 1) / 2))
        start = outer * outward
        if role == "thickness":
            marks.span(canvas, inner * outward, start)
        elif role == "radius":
            marks.arrow(canvas, 0, start, THIN)
            canvas.dot(0, 1.3)
        else:
            start = (inner + outer) / 2 * outward
            canvas.dot(start, 2.2 if role == "surface" else 1.3)
        tags.append(marks.Tag(canvas.block(label), (start, (radii[-1] + 7) * outward)))
    marks.range_tags(canvas, tags, LEFT, -radii[-1] - 22)


def _diameters(canvas: Canvas, figure: Concentric, radii: list[float]) -> None:
    level = radii[-1] + 2
    for layer, radius in zip(figure.layers, radii, strict=True):
        if block := canvas.block(layer.diameter):
            level += block.height / 2
            for x in (-radius, radius):
                canvas.stroke(line(complex(x, 5), complex(x, level + 3)), THIN)
            marks.span(canvas, complex(-radius, level), complex(radius, level))
            canvas.stroke(line(complex(radius, level), end := complex(radii[-1] + 8, level)), THIN)
            canvas.text(block, end, RIGHT)
            level += block.height / 2 + 1

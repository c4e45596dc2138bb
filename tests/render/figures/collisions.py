"""Find labels that touch or are cut off, from a drawing's SVG alone."""

import re
from itertools import combinations
from xml.etree.ElementTree import fromstring

import numpy as np

from problembank.render.fonts import text_width

_TEXTURE = "#777777", "0.5"
_STEPS = np.linspace(0, 1, 13)[:, None]
_BERNSTEIN = np.hstack(
    [(1 - _STEPS) ** 3, 3 * _STEPS * (1 - _STEPS) ** 2, 3 * _STEPS**2 * (1 - _STEPS), _STEPS**3]
)


def collisions(svg):
    root = fromstring(svg)
    left, top, width, height = map(float, root.get("viewBox").split())
    boxes = [("".join(text.itertext()), *_box(text)) for text in root.iterfind("{*}text")]
    ink = np.concatenate([_inked(path) for path in root.iterfind("{*}path")])
    found = [
        f"{one[0]} touches {other[0]}"
        for one, other in combinations(boxes, 2)
        if one[1] < other[3] and other[1] < one[3] and one[2] < other[4] and other[2] < one[4]
    ]
    for text, x0, y0, x1, y1 in boxes:
        if np.any((x0 < ink.real) & (ink.real < x1) & (y0 < ink.imag) & (ink.imag < y1)):
            found.append(f"a line crosses {text}")
        if x0 < left or y0 < top or x1 > left + width or y1 > top + height:
            found.append(f"{text} is cut off")
    return found


def _box(text):
    x, y = float(text.get("x")), float(text.get("y"))
    width = sum(float(run.get("font-size", 12)) * text_width(run.text or "") for run in text.iter())
    return x, y - 9, x + width, y + 3.5


def _inked(path):
    """Points a pixel apart on a path's lines. Textures and tints may lie behind a label."""
    points = []
    if (path.get("stroke"), path.get("stroke-width")) != _TEXTURE and (
        path.get("stroke") or path.get("fill") in ("#1a1a1a", "#b0281a", "#1c5a96")
    ):
        for stroke in map(_corners, path.get("d").split("M")[1:]):
            along = np.concatenate([[0], np.cumsum(np.abs(np.diff(stroke)))])
            points.append(np.interp(np.arange(0, along[-1] + 1), along, stroke))
    return np.concatenate([[], *points])


def _corners(stroke):
    corners = []
    for command, numbers in re.findall("([LCZ])([^LCZ]*)", "L" + stroke):
        points = list(np.array(numbers.split(), dtype=float).view(complex))
        if command == "C":
            points = list(_BERNSTEIN @ [corners[-1], *points])
        corners += corners[:1] if command == "Z" else points
    return np.array(corners)

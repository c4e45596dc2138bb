"""Alt text: what a schematic shows, then each of its labels with the part that it names."""

from problembank.bank.figures.parts import BaseFigure
from problembank.bank.figures.walking import labels_of
from problembank.files.yamltext import Location
from problembank.render.figures.words import Words

_SUBJECTS = {
    "wall": "a plane wall, with its layers numbered from the left",
    "bars": "bars end to end with insulated sides, numbered from the left",
    "cylinder": "a section through a cylinder, with its layers numbered from the centre",
    "sphere": "a section through a sphere, with its layers numbered from the centre",
    "plate": "a horizontal plate",
    "body": "a {shape} and its surroundings",
    "semi-infinite": "a semi-infinite solid",
    "fin": "one {shape} fin on its base",
    "fin-array": "an array of {shape} fins on a base",
    "buried": "a {shape} buried under level ground",
    "shape-factor": "{shape}",
    "rectangle": "a rectangular section",
    "grid": "a grid of {rows} by {columns} nodes, numbered from the top left, edges included",
    "flat-plate": "flow along a flat plate",
    "cross-flow": "flow across a {shape}",
    "free-convection": "a {shape} in a still fluid",
    "tube": "flow through a tube",
    "tube-bank": "flow across a bank of {arrangement} tubes",
    "exchanger": "a {arrangement} heat exchanger",
    "parallel-plates": "two large parallel plates",
    "view-factor": "two {shape}",
    "enclosure": "a section through an enclosure, with its sides numbered clockwise from the floor",
    "circuit": "a circuit, from left to right",
    "radiation-network": "the radiation network of three surfaces",
}
_CHOICES = {
    ("exchanger", "parallel"): "parallel-flow",
    ("exchanger", "counter"): "counterflow",
    ("shape-factor", "two-cylinders"): "two parallel cylinders in an endless solid",
    ("shape-factor", "square-casing"): "a round bore centred in a square casing",
    ("shape-factor", "disc"): "a disc on the otherwise insulated face of a large block",
    ("shape-factor", "box"): "a section through a hollow box",
    ("exchanger", "condenser"): "shell-and-tube condensing",
    ("view-factor", "discs"): "coaxial parallel discs",
    ("view-factor", "parallel"): "aligned parallel rectangles",
    ("view-factor", "perpendicular"): "perpendicular rectangles with a common edge",
    ("free-convection", "vertical-plate"): "vertical plate",
    ("free-convection", "horizontal-plate"): "horizontal plate",
    ("free-convection", "cylinder"): "horizontal cylinder",
}
# What a list's items are called, at each depth.
_ITEMS = {
    "layers": ["layer {}"],
    "parts": ["part {}"],
    "interfaces": ["interface {}"],
    "shields": ["shield {}"],
    "sides": ["side {}"],
    "surfaces": ["surface {}"],
    "between": ["space resistance {}"],
    "nodes": ["row {}", "node {}"],
    "path": [""],
    "parallel": ["parallel branch {}", ""],
}
_UNSPOKEN = ("label", "note")


def describe(figure: BaseFigure, words: Words) -> str:
    settings = dict(figure)
    kind = settings["kind"]
    choices = {k: _CHOICES.get((kind, v), v) for k, v in settings.items() if isinstance(v, str)}
    if nodes := settings.get("nodes"):
        choices |= {"rows": str(len(nodes)), "columns": str(len(nodes[0]))}
    sentences = [f"Diagram of {_SUBJECTS[kind].format_map(choices)}"]
    for at, label in labels_of(figure):
        part, spoken = _part(at), words.spoken(label)
        sentences.append(f"{part.capitalize()}: {spoken}" if part else spoken)
    insulated = (key for key, value in figure if getattr(value, "insulated", False))
    sentences += [f"{key.capitalize()}: insulated" for key in insulated]
    if settings.get("insulated_tip"):
        sentences.append("Tip: insulated")
    return ". ".join(sentences) + "."


def _part(at: Location) -> str:
    words: list[str] = []
    items: list[str] = []
    for key in at:
        if isinstance(key, int):
            words.append(items.pop(0).format(key + 1))
        elif key in _ITEMS:
            items = list(_ITEMS[key])
        elif key not in _UNSPOKEN:
            words.append(key.replace("_", " "))
    return " ".join(filter(None, words))

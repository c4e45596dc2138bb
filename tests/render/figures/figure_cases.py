"""Figures to test: the manual's examples, and each kind and shape with every label filled in."""

import re
from itertools import cycle, product
from pathlib import Path
from typing import Literal, get_args, get_origin

import yaml

from problembank.bank.figures.parts import Boundary
from problembank.bank.figures.schema import AnyKind
from problembank.bank.loading import parse_problem

GIVENS = Path(__file__).with_name("givens.yaml").read_text(encoding="utf-8")
MANUAL = (Path(__file__).parents[3] / "docs" / "figures.md").read_text(encoding="utf-8")
EXAMPLES = [
    yaml.load(block, yaml.BaseLoader)["figure"]
    for block in re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)
]

_SIZES = {"thickness", "diameter", "radius", "length", "width", "height", "depth", "gap", "size"}
_SIZES |= {
    "distance",
    "half_thickness",
    "spacing",
    "transition",
    "transverse_pitch",
    "longitudinal_pitch",
}
_LIST_ITEMS = {
    "wall": {
        "layers": [{"label": "Foam, k_1", "thickness": "L_1"}, {"label": "Oak, k_2"}] * 2,
        "interfaces": ["T_12"] * 3,
    },
    "cylinder": {
        "layers": [
            {"label": "Water, T_in, h_in", "radius": "r_1", "surface": "T_12"},
            {"label": "material, k_1", "diameter": "D_1"},
            {"label": "Foam, k_2", "thickness": "t", "diameter": "D_2"},
        ]
    },
    "rectangle": {"point": {"label": "T_s", "x": "L_1", "y": "L_2"}},
    "grid": {"nodes": ["T_s T_12 T_s"] * 3},
    "parallel-plates": {"shields": ["Shield, T_s, eps_1"] * 2},
    "view-factor": {key: {"label": "T_1, eps_1", "size": "W"} for key in ("first", "second")},
    "enclosure": {"sides": [{"label": "T_1, eps_1", "size": "W", "insulated": "true"}] * 4},
    "circuit": {"path": [{"node": "T_1"}, "R_1", {"parallel": ["R_1", "R_2", "R_3"]}, "R_2"]},
    "radiation-network": {
        "surfaces": [{"emission": "q", "resistance": "R_1", "radiosity": "q"}] * 3,
        "between": ["R_1", "R_2", "R_3"],
    },
}
_LIST_ITEMS["shape-factor"] = _LIST_ITEMS["view-factor"].copy()
_LIST_ITEMS["view-factor"]["third"] = {"label": "Wall, T_2", "size": "H"}
_LIST_ITEMS |= {"bars": _LIST_ITEMS["wall"], "sphere": _LIST_ITEMS["cylinder"]}
_BUSY_FACE = {
    "surface": "T_s, eps_1",
    "fluid": "Air, T_inf, h",
    "heat_out": "Q",
    "radiation_in": "q",
    "surroundings": "Sky, T_2",
}


def problem_with(*figures, assets=None):
    return parse_problem(GIVENS + yaml.safe_dump({"figure": list(figures)}), "test", assets=assets)


def name_of(figure):
    words = (figure.get(key) for key in ("kind", "shape", "arrangement", "layer"))
    return "-".join(filter(None, words))


def _filled(model):
    fields = model.model_fields
    choices = {
        key: get_args(field.annotation) if field.annotation is not bool else ("false", "true")
        for key, field in fields.items()
        if field.annotation is bool or get_origin(field.annotation) is Literal
    }
    for chosen in product(*choices.values()):
        figure = dict(zip(choices, chosen, strict=True))
        labels = cycle(["material, T_1, k_2", "T_s", "Air, T_inf, h_in"])
        for key, field in fields.items():
            if field.annotation is Boundary:
                figure[key] = _BUSY_FACE
            elif field.annotation == tuple[str, ...]:
                figure[key] = "L" if key in _SIZES else "Q" if "heat" in key else next(labels)
        yield figure | _LIST_ITEMS.get(figure["kind"], {})


CROWDED = [
    figure
    for model in get_args(AnyKind)
    if "note" in model.model_fields
    for figure in _filled(model)
]

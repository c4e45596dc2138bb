"""Conduction shape factors between isothermal surfaces, for Q = k S ΔT."""

from problembank.equations.laws import Law
from problembank.physics.si import CONDUCTIVITY

BIPOLAR = "Laplace's equation in bipolar coordinates"
BURIED = {"L": "m", "z": "m", "D": "m"}

LAWS = (
    Law(
        "shape_factor_rate",
        "Heat rate between two isothermal surfaces",
        {"k": CONDUCTIVITY, "S": "m", "T_1": "K", "T_2": "K"},
        "W",
        "Definition of the shape factor",
        formula="k * S * (T_1 - T_2)",
        valid=("S > 0",),
    ),
    Law(
        "S_buried_pipe",
        "Long pipe with its axis at depth z",
        BURIED,
        "m",
        "A line source and its image",
        formula="2 * pi * L / ln(4 * z / D)",
        valid=("z > 1.5 * D",),
    ),
    Law(
        "S_shallow_pipe",
        "Long pipe with its axis at any depth z",
        BURIED,
        "m",
        BIPOLAR,
        formula="2 * pi * L / acosh(2 * z / D)",
        valid=("z > D / 2",),
    ),
    Law(
        "S_vertical_pipe",
        "Slender pipe that runs down from the surface",
        {"L": "m", "D": "m"},
        "m",
        "A line source and its image",
        formula="2 * pi * L / ln(4 * L / D)",
        valid=("L >= 10 * D",),
    ),
    Law(
        "S_buried_sphere",
        "Sphere with its centre at depth z",
        {"z": "m", "D": "m"},
        "m",
        "A point source and its image",
        formula="2 * pi * D / (1 - D / (4 * z))",
        valid=("z > D / 2",),
    ),
    Law(
        "S_two_pipes",
        "Two long pipes, their axes w apart, in an endless medium",
        {"L": "m", "w": "m", "D_1": "m", "D_2": "m"},
        "m",
        BIPOLAR,
        formula="2 * pi * L / acosh((4 * w^2 - D_1^2 - D_2^2) / (2 * D_1 * D_2))",
        valid=("w > (D_1 + D_2) / 2",),
    ),
    Law(
        "S_eccentric_pipes",
        "Pipe D_1 inside pipe D_2, their axes z apart",
        {"L": "m", "z": "m", "D_1": "m", "D_2": "m"},
        "m",
        BIPOLAR,
        formula="2 * pi * L / acosh((D_1^2 + D_2^2 - 4 * z^2) / (2 * D_1 * D_2))",
        valid=("0 <= z < (D_2 - D_1) / 2",),
    ),
    Law(
        "S_pipe_in_slab",
        "Long pipe midway between two planes, z from each",
        BURIED,
        "m",
        "A line source and its row of images",
        formula="2 * pi * L / ln(8 * z / (pi * D))",
        valid=("z >= D",),
    ),
    Law(
        "S_pipe_in_square",
        "Long pipe centred in a square bar of side w",
        {"L": "m", "w": "m", "D": "m"},
        "m",
        "Conformal map of a square onto a disc",
        formula="2 * pi * L / ln(1.08 * w / D)",
        valid=("w >= 1.2 * D",),
    ),
    Law(
        "S_disc",
        "Disc on the otherwise insulated face of a semi-infinite solid",
        {"D": "m"},
        "m",
        "Weber (1873)",
        formula="2 * D",
        valid=("D > 0",),
    ),
)

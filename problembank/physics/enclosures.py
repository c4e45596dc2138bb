"""Net exchange between diffuse grey surfaces. A rate is positive from surface 1 to surface 2."""

import numpy as np

from problembank.equations.laws import Law
from problembank.physics.arrays import Floats, Mask, defined_where, is_whole
from problembank.physics.radiosity import Exchange, solve_enclosure
from problembank.physics.si import FLUX

NETWORK = "The radiation network; Oppenheim (1956)"
PAIR = {"T_1": "K", "T_2": "K", "eps_1": "", "eps_2": ""}
GREY = ("0 < eps_1 <= 1", "0 < eps_2 <= 1")
THREE_SURFACES = {
    "i": "",
    **dict.fromkeys(("A_1", "A_2", "A_3"), "m^2"),
    **dict.fromkeys(("F_12", "F_13", "F_23", "eps_1", "eps_2", "eps_3"), ""),
    **dict.fromkeys(("T_1", "T_2", "T_3"), "K"),
}
# View factors rounded for print may add up to a little over one.
MOST_VIEW = 1.01
THREE_CLOSE = (
    "1 <= i <= 3",
    *(f"0 <= {name} <= 1" for name in ("F_12", "F_13", "F_23", "eps_1", "eps_2", "eps_3")),
    f"F_12 + F_13 <= {MOST_VIEW}",
    f"A_1 * F_12 / A_2 + F_23 <= {MOST_VIEW}",
    f"(A_1 * F_13 + A_2 * F_23) / A_3 <= {MOST_VIEW}",
)
NODE_BALANCE = (
    r"\dot{Q}_i = \frac{\sigma T_i^4 - J_i}{(1 - \varepsilon_i) / (\varepsilon_i A_i)}"
    r" = \sum_j A_i F_{ij} (J_i - J_j)"
)


def _is_enclosure(i: Floats, *surfaces: Floats) -> Mask:
    areas, fractions = np.array(surfaces[:3]), np.array(surfaces[3:9])
    physical = (areas > 0).all(axis=0) & ((fractions >= 0) & (fractions <= 1)).all(axis=0)
    return np.asarray(is_whole(i, 1, 3) & physical)


def _three_surfaces(*surfaces: Floats) -> Exchange:
    A, views, eps, T = np.reshape(surfaces, (4, 3, -1)).mT
    shared = np.zeros((len(A), 3, 3))
    shared[:, [0, 0, 1], [1, 2, 2]] = A[:, [0, 0, 1]] * views
    return solve_enclosure(A, (shared + shared.mT) / A[:, :, np.newaxis], eps, T)


@defined_where(_is_enclosure)
def three_surface_radiosity(i: Floats, *surfaces: Floats) -> Floats:
    return np.asarray(np.choose(np.rint(i - 1).astype(int), _three_surfaces(*surfaces).radiosity.T))


@defined_where(_is_enclosure)
def three_surface_rate(i: Floats, *surfaces: Floats) -> Floats:
    return np.asarray(np.choose(np.rint(i - 1).astype(int), _three_surfaces(*surfaces).rate.T))


LAWS = (
    Law(
        "surface_resistance",
        "Surface resistance of a grey surface",
        {"eps": "", "A": "m^2"},
        "1/m^2",
        NETWORK,
        formula="(1 - eps) / (eps * A)",
        valid=("0 < eps <= 1",),
    ),
    Law(
        "space_resistance",
        "Space resistance between two surfaces",
        {"A": "m^2", "F": ""},
        "1/m^2",
        NETWORK,
        formula="1 / (A * F)",
        valid=("0 < F <= 1",),
    ),
    Law(
        "black_exchange",
        "Heat rate between two black surfaces",
        {"T_1": "K", "T_2": "K", "A_1": "m^2", "F_12": ""},
        "W",
        "Definition of the view factor",
        formula="A_1 * F_12 * sigma * (T_1^4 - T_2^4)",
        valid=("0 <= F_12 <= 1",),
    ),
    Law(
        "two_surface_rate",
        "Heat rate in an enclosure of two surfaces",
        {**PAIR, "A_1": "m^2", "A_2": "m^2", "F_12": ""},
        "W",
        NETWORK,
        formula=(
            "sigma * (T_1^4 - T_2^4)"
            " / ((1 - eps_1) / (eps_1 * A_1) + 1 / (A_1 * F_12) + (1 - eps_2) / (eps_2 * A_2))"
        ),
        valid=(*GREY, "0 < F_12 <= 1"),
    ),
    Law(
        "grey_plates_flux",
        "Flux between large parallel plates",
        PAIR,
        FLUX,
        NETWORK,
        formula="sigma * (T_1^4 - T_2^4) / (1 / eps_1 + 1 / eps_2 - 1)",
        valid=GREY,
    ),
    Law(
        "grey_cylinders_flux",
        "Flux leaving the inner of two long concentric cylinders",
        {**PAIR, "r_1": "m", "r_2": "m"},
        FLUX,
        NETWORK,
        formula="sigma * (T_1^4 - T_2^4) / (1 / eps_1 + (1 - eps_2) / eps_2 * (r_1 / r_2))",
        valid=(*GREY, "0 < r_1 <= r_2"),
    ),
    Law(
        "grey_spheres_flux",
        "Flux leaving the inner of two concentric spheres",
        {**PAIR, "r_1": "m", "r_2": "m"},
        FLUX,
        NETWORK,
        formula="sigma * (T_1^4 - T_2^4) / (1 / eps_1 + (1 - eps_2) / eps_2 * (r_1 / r_2)^2)",
        valid=(*GREY, "0 < r_1 <= r_2"),
    ),
    Law(
        "shielded_plates_flux",
        "Flux between large parallel plates with N thin shields between",
        {**PAIR, "eps_s": "", "N": ""},
        FLUX,
        NETWORK,
        formula="sigma * (T_1^4 - T_2^4) / (1 / eps_1 + 1 / eps_2 - 1 + N * (2 / eps_s - 1))",
        valid=(*GREY, "0 < eps_s <= 1", "N >= 0"),
    ),
    Law(
        "reradiating_view",
        "F_12 with the path by way of a reradiating wall R added, for two_surface_rate",
        {"A_1": "m^2", "A_2": "m^2", "F_12": "", "F_1R": "", "F_2R": ""},
        "",
        NETWORK,
        formula="F_12 + 1 / (1 / F_1R + A_1 / (A_2 * F_2R))",
        valid=("0 <= F_12 <= 1", "0 < F_1R <= 1", "0 < F_2R <= 1"),
    ),
    Law(
        "three_surface_radiosity",
        "Radiosity of surface i of three; one with eps = 0 reradiates, whatever its T",
        THREE_SURFACES,
        FLUX,
        NETWORK,
        function=three_surface_radiosity,
        valid=THREE_CLOSE,
        symbol="J",
        definition=NODE_BALANCE,
    ),
    Law(
        "three_surface_rate",
        "Net heat rate leaving surface i of three",
        THREE_SURFACES,
        "W",
        NETWORK,
        function=three_surface_rate,
        valid=THREE_CLOSE,
        symbol=r"\dot{Q}",
        definition=NODE_BALANCE,
    ),
)

"""Natural convection, with properties at the film temperature.

The length is the height of a vertical plate, the diameter of a cylinder or sphere, and area over
perimeter for a horizontal plate.
"""

from problembank.equations.laws import Law
from problembank.physics.si import CONDUCTIVITY, DIFFUSIVITY, FLUX

MCADAMS = "McAdams (1954)"
CHURCHILL_CHU = "Churchill and Chu (1975)"
BUOYANCY = {"beta": "1/K", "dT": "delta_K", "L": "m", "nu": DIFFUSIVITY}
PLUME = {"Ra": "", "Pr": ""}

LAWS = (
    Law(
        "ideal_gas_beta",
        "Expansion coefficient of an ideal gas",
        {"T": "K"},
        "1/K",
        "The ideal-gas law",
        formula="1 / T",
        valid=("T > 0",),
    ),
    Law(
        "grashof",
        "Grashof number; dT is warmer minus cooler",
        BUOYANCY,
        "",
        "Definition",
        formula="g * beta * dT * L^3 / nu^2",
        valid=("beta * dT >= 0",),
    ),
    Law(
        "rayleigh",
        "Rayleigh number; dT is warmer minus cooler",
        {**BUOYANCY, "Pr": ""},
        "",
        "Definition",
        formula="g * beta * dT * L^3 * Pr / nu^2",
        valid=("beta * dT >= 0",),
    ),
    Law(
        "rayleigh_flux",
        "Modified Rayleigh number Ra·Nu, for a uniform flux",
        {"beta": "1/K", "q_s": FLUX, "L": "m", "k": CONDUCTIVITY, "nu": DIFFUSIVITY, "Pr": ""},
        "",
        "Definition",
        formula="g * beta * q_s * L^4 * Pr / (k * nu^2)",
        valid=("beta * q_s >= 0",),
    ),
    Law(
        "Nu_vertical_laminar",
        "Isothermal vertical plate, laminar",
        {"Ra": ""},
        "",
        MCADAMS,
        formula="0.59 * Ra^(1/4)",
        valid=("1e4 <= Ra <= 1e9",),
    ),
    Law(
        "Nu_vertical_turbulent",
        "Isothermal vertical plate, turbulent",
        {"Ra": ""},
        "",
        MCADAMS,
        formula="0.13 * Ra^(1/3)",
        valid=("1e9 <= Ra <= 1e12",),
    ),
    Law(
        "Nu_vertical_churchill_chu",
        "Isothermal vertical plate, laminar or turbulent",
        PLUME,
        "",
        CHURCHILL_CHU,
        formula="(0.825 + 0.387 * Ra^(1/6) / (1 + (0.492 / Pr)^(9/16))^(8/27))^2",
        valid=("0.1 <= Ra <= 1e12",),
    ),
    Law(
        "Nu_vertical_flux_local",
        "Vertical plate with uniform flux, laminar, local",
        {"Ra_star": ""},
        "",
        "Vliet and Liu (1969)",
        formula="0.60 * Ra_star^(1/5)",
        valid=("1e5 <= Ra_star <= 1e11",),
    ),
    Law(
        "Nu_horizontal_cylinder",
        "Long isothermal horizontal cylinder",
        PLUME,
        "",
        CHURCHILL_CHU,
        formula="(0.60 + 0.387 * Ra^(1/6) / (1 + (0.559 / Pr)^(9/16))^(8/27))^2",
        valid=("1e-5 <= Ra <= 1e12",),
    ),
    Law(
        "Nu_sphere_natural",
        "Isothermal sphere",
        PLUME,
        "",
        "Churchill (1983)",
        formula="2 + 0.589 * Ra^(1/4) / (1 + (0.469 / Pr)^(9/16))^(4/9)",
        valid=("0 <= Ra <= 1e11", "Pr >= 0.69"),
    ),
    Law(
        "Nu_hot_face_up",
        "Horizontal plate, hot face up or cold face down",
        {"Ra": ""},
        "",
        "Lloyd and Moran (1974)",
        formula="0.54 * Ra^(1/4) if Ra <= 1e7 else 0.15 * Ra^(1/3)",
        valid=("1e4 <= Ra <= 1e11",),
    ),
    Law(
        "Nu_hot_face_down",
        "Horizontal plate, hot face down or cold face up",
        {"Ra": ""},
        "",
        MCADAMS,
        formula="0.27 * Ra^(1/4)",
        valid=("1e5 <= Ra <= 1e10",),
    ),
)

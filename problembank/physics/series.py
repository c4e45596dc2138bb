"""Laws for the wall, cylinder and sphere: eigenvalues, the first term alone, and the whole series.

Bi and Fo are on the half-thickness or the radius, and `xi` is x/L or r/r_o. θ is
(T - T_inf) / (T_i - T_inf), and an energy fraction is Q / Q_max.
"""

import numpy as np

from problembank.equations.laws import SERIES_WORK, Law
from problembank.physics.arrays import defined_where, is_whole
from problembank.physics.bodies import CYLINDER, SPHERE, WALL, Body, bessel_j0, bessel_j1

MOST_ROOTS = 1000
SEPARATION = "Fourier (1822), by separation of variables"
FIRST_TERM = "First term of the series; Heisler (1947)"
ONE_TERM = {"C_1": "", "zeta_1": "", "Fo": ""}
LATE_ENOUGH = "Fo >= 0.2"
INSIDE = "0 <= xi <= 1"
DECAY = r"\sum_{n=1}^{\infty} C_n e^{-\zeta_n^2 \mathrm{Fo}}\,"


def _numerical_laws(
    name: str, body: Body, *, condition: str, profile: str, mean: str
) -> tuple[Law, ...]:
    """`condition`, `profile` and `mean` are the body's TeX."""
    nth_root = defined_where(lambda Bi, n: (Bi >= 0) & is_whole(n, 1, MOST_ROOTS))(
        lambda Bi, n: body.eigenvalue(Bi, np.rint(n))
    )
    in_range = defined_where(lambda Bi, Fo, xi=0: (Bi >= 0) & (Fo >= 0) & (xi >= 0) & (xi <= 1))
    return (
        Law(
            f"{name}_eigenvalue",
            f"First eigenvalue of a {name}",
            {"Bi": ""},
            "",
            SEPARATION,
            function=lambda Bi: nth_root(Bi, 1),
            valid=("Bi >= 0",),
            symbol=r"\zeta_1",
            definition=condition.replace("_n", "_1"),
        ),
        Law(
            f"{name}_nth_eigenvalue",
            f"Eigenvalue n of a {name}",
            {"Bi": "", "n": ""},
            "",
            SEPARATION,
            function=nth_root,
            valid=("Bi >= 0", f"1 <= n <= {MOST_ROOTS}"),
            symbol=r"\zeta",
            definition=condition,
        ),
        Law(
            f"{name}_series",
            f"θ in a {name}, converged",
            {"Bi": "", "Fo": "", "xi": ""},
            "",
            SEPARATION,
            function=in_range(body.temperature),
            work=SERIES_WORK,
            valid=("Bi >= 0", "Fo >= 0", INSIDE),
            symbol=r"\theta",
            definition=rf"\theta = {DECAY}{profile}",
        ),
        Law(
            f"{name}_series_energy",
            f"Energy fraction of a {name}, converged",
            {"Bi": "", "Fo": ""},
            "",
            SEPARATION,
            function=in_range(body.energy_fraction),
            work=SERIES_WORK,
            valid=("Bi >= 0", "Fo >= 0"),
            symbol=r"\Phi",
            definition=rf"\Phi = \frac{{Q}}{{Q_{{\max}}}} = 1 - {DECAY}{mean}",
        ),
    )


LAWS = (
    *_numerical_laws(
        "wall",
        WALL,
        condition=r"\zeta_n \tan\zeta_n = \mathrm{Bi}",
        profile=r"\cos(\zeta_n \xi)",
        mean=r"\frac{\sin\zeta_n}{\zeta_n}",
    ),
    Law(
        "wall_coefficient",
        "Coefficient C of a wall's eigenvalue",
        {"zeta": ""},
        "",
        SEPARATION,
        formula="1 if zeta < 1e-4 else 4 * sin(zeta) / (2 * zeta + sin(2 * zeta))",
        valid=("zeta >= 0",),
    ),
    Law(
        "wall_one_term",
        "θ in a wall, by one term",
        {**ONE_TERM, "xi": ""},
        "",
        FIRST_TERM,
        formula="C_1 * exp(-zeta_1^2 * Fo) * cos(zeta_1 * xi)",
        valid=(LATE_ENOUGH, INSIDE),
    ),
    Law(
        "wall_one_term_energy",
        "Energy fraction of a wall, by one term",
        {"theta_0": "", "zeta_1": ""},
        "",
        FIRST_TERM,
        formula="1 - theta_0 if zeta_1 < 1e-4 else 1 - theta_0 * sin(zeta_1) / zeta_1",
        valid=("zeta_1 >= 0",),
    ),
    *_numerical_laws(
        "cylinder",
        CYLINDER,
        condition=r"\zeta_n \frac{J_1(\zeta_n)}{J_0(\zeta_n)} = \mathrm{Bi}",
        profile=r"J_0(\zeta_n \xi)",
        mean=r"\frac{2 J_1(\zeta_n)}{\zeta_n}",
    ),
    Law(
        "cylinder_coefficient",
        "Coefficient C of a cylinder's eigenvalue",
        {"zeta": ""},
        "",
        SEPARATION,
        formula="1 if zeta < 1e-4 else 2 * J_1(zeta) / (zeta * (J_0(zeta)^2 + J_1(zeta)^2))",
        valid=("zeta >= 0",),
    ),
    Law(
        "cylinder_one_term",
        "θ in a cylinder, by one term",
        {**ONE_TERM, "xi": ""},
        "",
        FIRST_TERM,
        formula="C_1 * exp(-zeta_1^2 * Fo) * J_0(zeta_1 * xi)",
        valid=(LATE_ENOUGH, INSIDE),
    ),
    Law(
        "cylinder_one_term_energy",
        "Energy fraction of a cylinder, by one term",
        {"theta_0": "", "zeta_1": ""},
        "",
        FIRST_TERM,
        formula="1 - theta_0 if zeta_1 < 1e-4 else 1 - 2 * theta_0 * J_1(zeta_1) / zeta_1",
        valid=("zeta_1 >= 0",),
    ),
    *_numerical_laws(
        "sphere",
        SPHERE,
        condition=r"1 - \zeta_n \cot\zeta_n = \mathrm{Bi}",
        profile=r"\frac{\sin(\zeta_n \xi)}{\zeta_n \xi}",
        mean=r"\frac{3 (\sin\zeta_n - \zeta_n \cos\zeta_n)}{\zeta_n^3}",
    ),
    Law(
        "sphere_coefficient",
        "Coefficient C of a sphere's eigenvalue",
        {"zeta": ""},
        "",
        SEPARATION,
        formula=(
            "1 if zeta < 5e-4 else 4 * (sin(zeta) - zeta * cos(zeta)) / (2 * zeta - sin(2 * zeta))"
        ),
        valid=("zeta >= 0",),
    ),
    Law(
        "sphere_one_term",
        "θ in a sphere, by one term",
        {**ONE_TERM, "xi": ""},
        "",
        FIRST_TERM,
        formula=(
            "C_1 * exp(-zeta_1^2 * Fo) if zeta_1 * xi == 0"
            " else C_1 * exp(-zeta_1^2 * Fo) * sin(zeta_1 * xi) / (zeta_1 * xi)"
        ),
        valid=(LATE_ENOUGH, INSIDE),
    ),
    Law(
        "sphere_one_term_energy",
        "Energy fraction of a sphere, by one term",
        {"theta_0": "", "zeta_1": ""},
        "",
        FIRST_TERM,
        formula=(
            "1 - theta_0 if zeta_1 < 5e-4"
            " else 1 - 3 * theta_0 * (sin(zeta_1) - zeta_1 * cos(zeta_1)) / zeta_1^3"
        ),
        valid=("zeta_1 >= 0",),
    ),
    Law(
        "centre_one_term",
        "θ_0, at the centre of any of the three, by one term",
        ONE_TERM,
        "",
        FIRST_TERM,
        formula="C_1 * exp(-zeta_1^2 * Fo)",
        valid=(LATE_ENOUGH,),
    ),
    Law(
        "one_term_fourier",
        "Fo at which the centre reaches theta_0, by one term",
        {"C_1": "", "zeta_1": "", "theta_0": ""},
        "",
        FIRST_TERM,
        formula="ln(C_1 / theta_0) / zeta_1^2",
        valid=("0 < theta_0 <= C_1 * exp(-0.2 * zeta_1^2)",),
    ),
    Law(
        "J_0",
        "Bessel function of the first kind, order 0",
        {"z": ""},
        "",
        "Bessel (1824), computed by SciPy",
        function=defined_where(np.isfinite)(bessel_j0),
        symbol="J_0",
    ),
    Law(
        "J_1",
        "Bessel function of the first kind, order 1",
        {"z": ""},
        "",
        "Bessel (1824), computed by SciPy",
        function=defined_where(np.isfinite)(bessel_j1),
        symbol="J_1",
    ),
)

"""View factors from surface 1 to surface 2. Strips, ducts and cylinders are endlessly long."""

from problembank.equations.laws import Law

CROSSED_STRINGS = "Crossed strings; Hottel (1954)"
INTEGRAL = "The view-factor integral; Hamilton and Morgan (1952)"

LAWS = (
    Law(
        "view_reciprocal",
        "F_21 from F_12",
        {"F_12": "", "A_1": "m^2", "A_2": "m^2"},
        "",
        "Reciprocity",
        formula="A_1 * F_12 / A_2",
        valid=("0 <= F_12 <= 1", "A_1 * F_12 <= A_2"),
    ),
    Law(
        "view_coaxial_discs",
        "Parallel coaxial discs, L apart",
        {"r_1": "m", "r_2": "m", "L": "m"},
        "",
        INTEGRAL,
        formula=(
            "(r_1^2 + r_2^2 + L^2 - sqrt((r_1^2 + r_2^2 + L^2)^2 - 4 * r_1^2 * r_2^2))"
            " / (2 * r_1^2)"
        ),
        valid=("r_1 > 0", "r_2 > 0", "L > 0"),
    ),
    Law(
        "view_parallel_rectangles",
        "Aligned rectangles; X and Y are their sides over their spacing",
        {"X": "", "Y": ""},
        "",
        INTEGRAL,
        formula=(
            "2 / (pi * X * Y)"
            " * (ln(sqrt((1 + X^2) * (1 + Y^2) / (1 + X^2 + Y^2)))"
            " + X * sqrt(1 + Y^2) * atan(X / sqrt(1 + Y^2))"
            " + Y * sqrt(1 + X^2) * atan(Y / sqrt(1 + X^2)) - X * atan(X) - Y * atan(Y))"
        ),
        valid=("X > 0", "Y > 0"),
    ),
    Law(
        "view_perpendicular_rectangles",
        "Rectangles at right angles; W and H are the widths of 1 and 2 over their common edge",
        {"W": "", "H": ""},
        "",
        INTEGRAL,
        formula=(
            "(W * atan(1 / W) + H * atan(1 / H) - sqrt(W^2 + H^2) * atan(1 / sqrt(W^2 + H^2))"
            " + (ln((1 + W^2) * (1 + H^2) / (1 + W^2 + H^2))"
            " + W^2 * ln(W^2 * (1 + W^2 + H^2) / ((1 + W^2) * (W^2 + H^2)))"
            " + H^2 * ln(H^2 * (1 + W^2 + H^2) / ((1 + H^2) * (W^2 + H^2)))) / 4) / (pi * W)"
        ),
        valid=("W > 0", "H > 0"),
    ),
    Law(
        "view_parallel_strips",
        "Parallel strips on one centre line, L apart",
        {"w_1": "m", "w_2": "m", "L": "m"},
        "",
        CROSSED_STRINGS,
        formula="(sqrt((w_1 + w_2)^2 + 4 * L^2) - sqrt((w_2 - w_1)^2 + 4 * L^2)) / (2 * w_1)",
        valid=("w_1 > 0", "w_2 > 0", "L >= 0"),
    ),
    Law(
        "view_perpendicular_strips",
        "Strips at right angles, with a common edge",
        {"w_1": "m", "w_2": "m"},
        "",
        CROSSED_STRINGS,
        formula="(w_1 + w_2 - sqrt(w_1^2 + w_2^2)) / (2 * w_1)",
        valid=("w_1 > 0", "w_2 > 0"),
    ),
    Law(
        "view_triangle",
        "Two sides of a triangular duct",
        {"w_1": "m", "w_2": "m", "w_3": "m"},
        "",
        CROSSED_STRINGS,
        formula="(w_1 + w_2 - w_3) / (2 * w_1)",
        valid=("abs(w_1 - w_2) < w_3 < w_1 + w_2",),
    ),
    Law(
        "view_parallel_cylinders",
        "Equal parallel cylinders, their axes s apart",
        {"D": "m", "s": "m"},
        "",
        CROSSED_STRINGS,
        formula="(sqrt((s / D)^2 - 1) + asin(D / s) - s / D) / pi",
        valid=("0 < D <= s",),
    ),
    Law(
        "view_element_to_disc",
        "A small surface that faces a disc, L from it on its axis",
        {"D": "m", "L": "m"},
        "",
        INTEGRAL,
        formula="D^2 / (D^2 + 4 * L^2)",
        valid=("D > 0", "L >= 0"),
    ),
)

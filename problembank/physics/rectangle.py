"""The rectangle with one hot edge, by separation of variables.

The textbook series overflows in sinh and needs thousands of terms near the hot edge. Expanding
its ratio of sinhs in exponentials lets each sum over n be done in closed form, which leaves a few
mirror images that shrink by e^-π or faster wherever the point is.
"""

import numpy as np

from problembank.equations.laws import SERIES_WORK, Law
from problembank.physics.arrays import Floats, Mask, defined_where

IMAGES = np.arange(12)[:, np.newaxis]


def _has_one_temperature(x: Floats, y: Floats, W: Floats, H: Floats) -> Mask:
    inside = (x >= 0) & (x <= W) & (y >= 0) & (y <= H) & (W > 0) & (H > 0)
    return inside & ((y < H) | ((x > 0) & (x < W)))


@defined_where(_has_one_temperature)
def rectangle_series(x: Floats, y: Floats, W: Floats, H: Floats) -> Floats:
    """θ at (x, y), where θ is 1 along y = H and 0 on the other three edges."""
    theta, tall = np.empty_like(x), H >= W
    theta[tall] = _tall_rectangle(*(length[tall] / W[tall] for length in (x, y, H)))
    theta[~tall] = _wide_rectangle(*(length[~tall] / H[~tall] for length in (x, y, W)))
    return np.clip(theta, 0, 1)


def _tall_rectangle(x: Floats, y: Floats, H: Floats) -> Floats:
    """Of unit width: an endless strip with a hot end, mirrored in the bottom and top edges."""
    across = np.sin(np.pi * x)

    def strip(distance: Floats) -> Floats:
        return np.asarray(2 / np.pi * np.arctan2(across, np.sinh(np.pi * distance)))

    hot_ends = (2 * IMAGES[:6] + 1) * H
    return np.asarray((strip(hot_ends - y) - strip(hot_ends + y)).sum(axis=0))


def _wide_rectangle(x: Floats, y: Floats, W: Floats) -> Floats:
    """Of unit height: a plane wall's straight profile, less what each cold side takes from it."""
    sine, cosine = np.sin(np.pi * (1 - y)), np.cos(np.pi * y)

    def cold_side(distance: Floats) -> Floats:
        return np.asarray(2 / np.pi * np.arctan2(sine, np.exp(np.pi * distance) + cosine))

    taken = cold_side(IMAGES * W + x) + cold_side((IMAGES + 1) * W - x)
    return np.asarray(y - ((-1) ** IMAGES * taken).sum(axis=0))


LAWS = (
    Law(
        "rectangle_series",
        "θ in a W by H rectangle, with θ = 1 along y = H and 0 on the other edges",
        {"x": "m", "y": "m", "W": "m", "H": "m"},
        "",
        "Fourier (1822), by separation of variables",
        function=rectangle_series,
        work=SERIES_WORK,
        valid=("0 <= x <= W", "0 <= y <= H", "y < H or 0 < x < W"),
        symbol=r"\theta",
        definition=(
            r"\theta = \sum_{n = 1, 3, \ldots} \frac{4}{n \pi} \sin\frac{n \pi x}{W}\,"
            r"\frac{\sinh(n \pi y / W)}{\sinh(n \pi H / W)}"
        ),
    ),
)

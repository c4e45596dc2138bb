import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.physics.checking import Check, call, in_range

RANGES = {"W": (0.2, 3), "H": (0.2, 3), "x": (0.01, 3), "y": (0.01, 3)}


def term_by_term(c):
    n = np.pi * np.arange(1, 200_000, 2)
    ratio = (
        np.exp(n * (c.y - c.H) / c.W) * np.expm1(-2 * n * c.y / c.W) / np.expm1(-2 * n * c.H / c.W)
    )
    return np.sum(4 / n * np.sin(n * c.x / c.W) * ratio)


CHECKS = [
    Check("rectangle_series", term_by_term, RANGES, 1e-9, 1e-14, cases=30),
    Check("rectangle_series", term_by_term, RANGES | {"y": lambda c: 0.999 * c.H}, 1e-9),
]


@given(
    W=st.floats(1e-3, 1e3),
    H=st.floats(1e-3, 1e3),
    across=st.floats(1e-4, 0.9999),
    up=st.floats(1e-4, 0.9999),
)
def test_four_hot_edges_make_the_whole_rectangle_hot(W, H, across, up):
    x, y = across * W, up * H
    thetas = call(
        "rectangle_series", [x, x, y, y], [y, H - y, x, W - x], [W, W, H, H], [H, H, W, W]
    )
    assert thetas.sum() == pytest.approx(1, abs=1e-9)


@pytest.mark.parametrize("W", [0.01, 1, 100])
def test_the_edges_have_their_own_temperatures_and_the_hot_corners_none(W):
    on_edges = call("rectangle_series", [W / 3, W / 3, 0, W], [1, 0, 0.5, 0.5], W, 1)
    assert on_edges == pytest.approx([1, 0, 0, 0], abs=1e-12)
    assert np.isnan(call("rectangle_series", 0, 1, W, 1))
    assert not in_range("rectangle_series", 0, 1, W, 1)


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_the_images_add_up_to_the_textbook_series(check):
    answers, expected = check.compare()
    assert answers == expected

import pytest

from problembank.files.wording import counted, in_series


@pytest.mark.parametrize(
    ("count", "text"),
    [(0, "0 points"), (1, "1 point"), (1.0, "1 point"), (0.5, "0.5 points"), (2, "2 points")],
)
def test_only_one_of_a_thing_is_singular(count, text):
    assert counted(count, "point") == text


@pytest.mark.parametrize(("items", "text"), [("a", "a"), ("ab", "a and b"), ("abc", "a, b and c")])
def test_a_series_ends_with_and(items, text):
    assert in_series(list(items)) == text

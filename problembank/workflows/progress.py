"""How a long workflow says how far it has got."""

from collections.abc import Callable

# It is called with the count done, and the total.
Progress = Callable[[int, int], object]


def unwatched(done: int, total: int) -> None:
    """The `Progress` of a caller who shows none."""

"""Counts and lists, as a sentence has them."""

from collections.abc import Sequence


def counted(count: float, noun: str) -> str:
    """`1 sheet`, `2 sheets`, `0.5 points`."""
    return f"{count:g} {noun}{'' if count == 1 else 's'}"


def in_series(items: Sequence[str]) -> str:
    """`a`, `a and b`, `a, b and c`."""
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last

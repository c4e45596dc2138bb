"""Find the labels of any figure."""

from collections.abc import Iterator
from functools import lru_cache

from pydantic import BaseModel

from problembank.bank.figures.parts import BaseFigure, Lines
from problembank.files.yamltext import Location


@lru_cache(maxsize=1024)
def labels_of(figure: BaseFigure) -> tuple[tuple[Location, Lines], ...]:
    """Each label that is not empty, with the keys that lead to it."""
    return tuple(_within(figure, ()))


def _within(value: object, at: Location) -> Iterator[tuple[Location, Lines]]:
    if isinstance(value, Lines):
        if value:
            yield at, value
    elif isinstance(value, tuple):
        for position, item in enumerate(value):
            yield from _within(item, (*at, position))
    elif isinstance(value, BaseModel):
        for key, item in value:
            yield from _within(item, (*at, key))

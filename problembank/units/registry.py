"""What Pint knows of one unit name. Nothing else in the package asks Pint to parse text."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from problembank.units.dimension import Dimension

_BASES = {
    "[mass]": "kg",
    "[length]": "m",
    "[time]": "s",
    "[temperature]": "K",
    "[current]": "A",
    "[substance]": "mol",
    "[luminosity]": "cd",
}


@dataclass(frozen=True)
class Definition:
    """`name` is Pint's own; `scale` is the size in SI. A degree is sized as a difference."""

    name: str
    symbol: str
    dimension: Dimension
    scale: float


@cache
def _registry() -> Any:
    import pint

    try:
        return pint.UnitRegistry(cache_folder=":auto:")
    except Exception:  # the cache is only for speed: it may be read-only or half-written
        return pint.UnitRegistry()


@lru_cache(maxsize=4096)
def define(word: str) -> Definition | None:
    """The definition of a single unit name such as `kW` or `inch`, or None if it has none."""
    import pint

    registry = _registry()
    try:
        name = registry.get_name(word)
        if not name or registry.Quantity(0.0, name).to_base_units().magnitude:  # a shifted zero
            name = registry.get_name(f"delta_{name}")
        powers = {_BASES[base]: power for base, power in registry.get_dimensionality(name).items()}
        scale = float(registry.Quantity(1.0, name).to_base_units().magnitude)
        return Definition(name, registry.get_symbol(name), Dimension.of(**powers), scale)
    except (pint.PintError, KeyError, ValueError):
        return None


def quantity(number: float, unit: str) -> Any:
    """A quantity in Pint's shared registry, so that it mixes with the caller's own."""
    import pint

    return pint.get_application_registry().Quantity(number, unit)  # type: ignore[no-untyped-call]

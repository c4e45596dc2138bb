"""Quantities as a textbook prints them: `25 W/(m²·K)`, `−10 °C`, `2.2 × 10⁻⁵ m²/s`.

The text uses no-break spaces, so it needs no markup to stay on one line.
"""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache

from problembank.units.registry import define
from problembank.units.unit import Amount, Unit

NO_BREAK = "\u00a0"
_SUPERSCRIPTS = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_SYMBOLS = {
    "delta_degree_Celsius": "°C",
    "delta_degree_Fahrenheit": "°F",
    "degree_Rankine": "°R",
    "degree": "°",
    "day": "day",
    "year": "yr",
    "liter": "L",
    "milliliter": "mL",
    "microliter": "µL",
    "revolutions_per_minute": "rpm",
    "revolution": "rev",
    "turn": "rev",
}


def superscript(whole: int | Fraction | str) -> str:
    """A whole number in raised digits."""
    return str(whole).translate(_SUPERSCRIPTS)


def number_text(number: float, figures: int | None = None) -> str:
    """A number in full, or to so many significant figures with its trailing zeros kept."""
    digits, exponent = _split(number, figures)
    digits = digits.replace("-", "−")
    if exponent is None:
        return digits
    return f"{digits}{NO_BREAK}×{NO_BREAK}10{superscript(exponent)}"


def number_tex(number: float, figures: int | None = None) -> str:
    digits, exponent = _split(number, figures)
    return digits if exponent is None else rf"{digits} \times 10^{{{exponent}}}"


@cache
def unit_text(unit: Unit) -> str:
    def raised(name: str, power: Fraction) -> str:
        if power.denominator > 1:
            return f"{_symbol(name)}^({power})"
        return _symbol(name) + ("" if power == 1 else superscript(power))

    return _laid_out(unit, raised, "·")


@cache
def unit_tex(unit: Unit) -> str:
    def raised(name: str, power: Fraction) -> str:
        symbol = r"\%" if name == "percent" else rf"\text{{{_symbol(name)}}}"
        return symbol if power == 1 else f"{symbol}^{{{power}}}"

    return _laid_out(unit, raised, r"{\cdot}")


def amount_text(amount: Amount, figures: int | None = None) -> str:
    unit = unit_text(amount.unit) + _plural(amount)
    gap = "" if unit in ("", "°", "%") else NO_BREAK
    return f"{number_text(amount.number, figures)}{gap}{unit}"


def amount_tex(amount: Amount, figures: int | None = None) -> str:
    unit = r"\text{days}" if _plural(amount) else unit_tex(amount.unit)
    gap = "" if unit_text(amount.unit) in ("", "°", "%") else r"\,"
    return f"{number_tex(amount.number, figures)}{gap}{unit}"


def _plural(amount: Amount) -> str:
    """A day has no symbol that students know, so it is written as a word."""
    return "s" if unit_text(amount.unit) == "day" and amount.number != 1 else ""


def _split(number: float, figures: int | None) -> tuple[str, int | None]:
    """The digits, and the power of ten if the number is too large or small to write out."""
    if number == 0:
        return "0", None
    exact = (
        Decimal(f"{number:.{figures - 1}e}") if figures else Decimal(f"{number:.15g}").normalize()
    )
    if not exact.is_finite():
        return "undefined", None
    exponent = exact.adjusted()
    if -4 < exponent < 6:
        return f"{exact:f}", None
    return f"{exact.scaleb(-exponent):f}", exponent


def _symbol(name: str) -> str:
    definition = define(name)
    assert definition is not None
    return _SYMBOLS.get(definition.name, name if "_" in definition.symbol else definition.symbol)


def _laid_out(unit: Unit, raised: Callable[[str, Fraction], str], dot: str) -> str:
    above = [raised(name, power) for name, power in unit.factors if power > 0]
    below = [raised(name, -power) for name, power in unit.factors if power < 0]
    if not above or not below:
        return dot.join(raised(name, power) for name, power in unit.factors)
    return dot.join(above) + (f"/{below[0]}" if len(below) == 1 else f"/({dot.join(below)})")

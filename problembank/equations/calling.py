"""A law made ready to call: its text parsed once, on first use."""

from dataclasses import dataclass
from functools import cache

from problembank.equations.laws import WORD_PARAMETER, Law
from problembank.equations.nodes import Node
from problembank.equations.parser import parse
from problembank.units.unit import Unit, parse_unit


@dataclass(frozen=True)
class Callee:
    """A parameter with no unit takes a word. `valid` pairs each condition with its text."""

    parameters: dict[str, Unit | None]
    unit: Unit
    formula: Node | None
    valid: tuple[tuple[str, Node], ...]


@cache
def callee(law: Law) -> Callee:
    return Callee(
        {
            name: None if unit == WORD_PARAMETER else parse_unit(unit)
            for name, unit in law.parameters.items()
        },
        parse_unit(law.unit),
        parse(law.formula) if law.formula else None,
        tuple((text, parse(text)) for text in law.valid),
    )

"""Simulated students for the demo: careful, untidy and mistaken ones."""

from collections.abc import Callable, Iterator
from itertools import cycle

from problembank.bank.keys import ChoiceKey, NumberKey
from problembank.bank.variant import Variant
from problembank.course.issued import Issued, IssuedPart, Sheet
from problembank.units.printing import NO_BREAK, amount_text, unit_text
from problembank.units.systems import System, in_system
from problembank.units.unit import Amount, Unit

Habit = Callable[[NumberKey, IssuedPart, Variant], str]
_NOTICE = "# Simulated by `problembank demo`: no student wrote this."


def _typed(si: float, unit: Unit, figures: int = 4) -> str:
    return amount_text(Amount(unit.from_si(si), unit), figures).replace(NO_BREAK, " ")


def _careful(key: NumberKey, part: IssuedPart, variant: Variant) -> str:
    return _typed(key.band.key, key.unit, 3)


def _in_us_units(key: NumberKey, part: IssuedPart, variant: Variant) -> str:
    return _typed(key.band.key, in_system(key.unit, System.US))


def _untidy(key: NumberKey, part: IssuedPart, variant: Variant) -> str:
    unit = unit_text(key.unit).translate(str.maketrans("²³", "23", "°()·")).lower()
    return f"{part.name} = {key.number:.5g}{unit} (approx)".replace(".", ",")


def _makes_a_known_mistake(key: NumberKey, part: IssuedPart, variant: Variant) -> str:
    first = variant.problem.mistakes[0]
    slips = (value for mistake, value in variant.mistaken(part.name) if mistake is first)
    return _typed(next(slips, key.band.key), key.unit)


def _carries_a_slip(key: NumberKey, part: IssuedPart, variant: Variant) -> str:
    opening = variant.problem.parts[0]
    assert opening.unit
    slipped = 1.2 * (variant.values[opening.name] - opening.unit.offset) + opening.unit.offset
    worked = variant.problem.graph.evaluate(
        variant.values, lambda name, value: value * 0 + slipped if name == opening.name else value
    )
    return _typed(worked.values[part.name][0], key.unit)


def _forgets_units(key: NumberKey, part: IssuedPart, variant: Variant) -> str:
    return f"{key.number:.4g}"


def _hurries(key: NumberKey, part: IssuedPart, variant: Variant) -> str:
    hedge = f"{key.number:.3g} or {_typed(1.1 * key.band.key, key.unit, 3)}"
    return {"a": _careful(key, part, variant), "b": hedge}.get(part.label[-1], "")


_HABITS: tuple[Habit, ...] = (
    _careful,
    _untidy,
    _makes_a_known_mistake,
    _in_us_units,
    _carries_a_slip,
    _forgets_units,
    _hurries,
)


def answer_files(issued: Issued) -> dict[str, bytes]:
    """A file from every student but the last, who hands in nothing."""
    sheets = list(issued.sheets.values())[:-1]
    return {
        f"{sheet.stem}.txt": "\n".join(_lines(issued, sheet, habit)).encode() + b"\n"
        for sheet, habit in zip(sheets, cycle(_HABITS))
    }


def _lines(issued: Issued, sheet: Sheet, habit: Habit) -> Iterator[str]:
    yield f"student: {sheet.student.id}"
    yield f"assignment: {issued.settings.title}"
    yield f"code: {sheet.code}"
    yield _NOTICE
    for label, part in sheet.parts.items():
        key, variant = part.key, issued.variants(part.slot)[sheet.student.id]
        answer = key.letters if isinstance(key, ChoiceKey) else habit(key, part, variant)
        opening = f"Q{label[:-1]}({label[-1]})" if habit is _untidy else f"{label}:"
        yield f"{opening} {answer}"

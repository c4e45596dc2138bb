"""The mark for a numeric part: the best that its key, its route or its mistake earns."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from problembank.course.issued import IssuedPart
from problembank.course.settings import Settings
from problembank.files.wording import in_series
from problembank.grading.answers import Answer, Fit
from problembank.grading.diagnosis import Carried, Diagnosis
from problembank.grading.marks import Doubt, PartMark
from problembank.grading.mistakes import GENERAL_ADVICE, UNIT
from problembank.units.judging import Verdict, compare
from problembank.units.typed.reading import Status

_NEAR_MISS_BANDS = 1.5
_WRITE_THE_UNIT = "Write the unit after the number."


class _Outcome(NamedTuple):
    verdict: Verdict
    credit: float = 0.0
    remark: str = ""
    advice: str = ""
    mistake: str = ""


_CORRECT = _Outcome(Verdict.CORRECT, 1.0, "That is correct.")


def mark_number(
    part: IssuedPart,
    typed: str,
    answer: Answer,
    fit: Fit | None,
    diagnosis: Diagnosis | None,
    labels: Mapping[str, str],
    settings: Settings,
) -> PartMark:
    """`fit` is against the key. `labels` has the label of each of the problem's parts, by name."""
    if fit is Fit.WHOLE:
        outcome = _CORRECT
    elif fit is Fit.NUMBER_ONLY:
        remark = f"Without its unit, the number earns {_share(settings.no_unit_credit)}."
        outcome = _Outcome(Verdict.NO_UNIT, settings.no_unit_credit, remark, mistake="No unit")
    elif diagnosis and answer.reading.numbers:
        outcomes = _outcomes(part.name, answer, diagnosis, labels, settings)
        outcome = max(outcomes, key=lambda each: each.credit)
    else:
        outcome = _Outcome(Verdict(answer.reading.status.value))
    amount = answer.amount
    value = amount.si if amount else None
    return PartMark(
        part.label,
        part.slot,
        part.name,
        typed,
        outcome.verdict,
        outcome.credit * part.points,
        part.points,
        f"{_how_read(answer, outcome.verdict)} {outcome.remark}".strip(),
        outcome.advice,
        outcome.mistake,
        value,
        missed=fit is None and value is not None,
        doubt=None if outcome.credit else _doubt(answer, outcome, value),
    )


def _outcomes(
    name: str, answer: Answer, found: Diagnosis, labels: Mapping[str, str], settings: Settings
) -> Iterator[_Outcome]:
    """Every account of an answer that missed its key, the most telling first."""
    verdict = compare(answer.reading, answer.key.band)
    if verdict is Verdict.NO_UNIT and answer.is_unit_printed:
        verdict = Verdict.WRONG
    remark = {
        Verdict.WRONG: "That is not the expected value.",
        Verdict.NO_UNIT: f"That is not the expected number. {_WRITE_THE_UNIT}",
    }.get(verdict, "")
    if (carried := found.carried.get(name)) and (carried.is_free or settings.carry_forward):
        yield _carried(carried, labels, settings)
    if named := found.named.get(name):
        mistake = named.mistake
        credit = mistake.credit * (1.0 if named.fit is Fit.WHOLE else settings.no_unit_credit)
        # The author's own words say that the number is wrong.
        remark = _WRITE_THE_UNIT if verdict is Verdict.NO_UNIT else ""
        remark = f"{remark} It earns {_share(credit)}.".strip() if credit else remark
        yield _Outcome(verdict, credit, remark, found.variant.fill(mistake.say), mistake.say)
    else:
        slip = found.general[name]
        yield _Outcome(verdict, 0.0, f"{remark} {GENERAL_ADVICE.get(slip, '')}".strip(), "", slip)


def _carried(carried: Carried, labels: Mapping[str, str], settings: Settings) -> _Outcome:
    credit = 1.0 if carried.is_free else settings.carry_forward
    follows = f"It follows correctly from your {_answers_to([labels[n] for n in carried.sources])}"
    if carried.fit is Fit.WHOLE:
        return _Outcome(Verdict.CARRIED_FORWARD, credit, f"{follows}: {_share(credit)}.")
    credit *= settings.no_unit_credit
    remark = f"{follows}. Without its unit, it earns {_share(credit)}."
    return _Outcome(Verdict.NO_UNIT, credit, remark, mistake="No unit")


def _answers_to(labels: Sequence[str]) -> str:
    return f"{'answers' if labels[1:] else 'answer'} to {in_series(labels)}"


def _share(credit: float) -> str:
    named = {1.0: "full credit", 0.5: "half credit", 0.0: "no credit"}
    return named.get(credit) or f"{credit * 100:.3g}% of the credit"


def _how_read(answer: Answer, verdict: Verdict) -> str:
    reading = answer.reading
    if reading.status is Status.NO_UNIT and verdict is not Verdict.NO_UNIT:
        return f"Read as {reading.text}."
    return reading.message


def _doubt(answer: Answer, outcome: _Outcome, value: float | None) -> Doubt | None:
    if outcome.verdict is Verdict.UNREADABLE:
        return Doubt.UNREADABLE
    if outcome.mistake == UNIT:
        return Doubt.UNIT
    band = answer.key.band
    reach = _NEAR_MISS_BANDS * (band.high - band.low) / 2
    is_near = value is not None and not outcome.mistake and abs(value - band.key) <= reach
    return Doubt.NEAR_MISS if is_near else None

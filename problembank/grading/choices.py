"""The mark for a choice part. No error is ever carried into one."""

from problembank.bank.keys import ChoiceKey, NumberKey
from problembank.bank.problem import Problem
from problembank.course.issued import IssuedPart
from problembank.grading.answers import Answer
from problembank.grading.diagnosis import Diagnosis
from problembank.grading.marks import Doubt, PartMark
from problembank.units.judging import Verdict
from problembank.units.tolerance import Band
from problembank.units.typed.choice import Choice
from problembank.units.typed.reading import Reading, Status
from problembank.units.unit import parse_amount


def chosen_number(problem: Problem, part: IssuedPart, choice: Choice) -> Answer | None:
    """The option picked in a numeric multiple choice, as if it had been typed."""
    assert isinstance(part.key, ChoiceKey)
    is_numeric = any(asked.name == part.name and asked.unit for asked in problem.parts)
    if not is_numeric or len(choice.chosen) != 1:
        return None
    picked = parse_amount(part.key.options[choice.chosen[0]].word)
    right = parse_amount(part.key.options[min(part.key.right)].word)
    reading = Reading(Status.QUANTITY, right.unit, (picked.number,), picked.unit)
    key = NumberKey(right.unit, Band(right.si, right.si, right.si))
    return Answer(reading, key, right.unit, is_unit_printed=True)


def mark_choice(
    part: IssuedPart, typed: str, choice: Choice, diagnosis: Diagnosis | None
) -> PartMark:
    key, chosen = part.key, choice.chosen
    assert isinstance(key, ChoiceKey)
    about = (part.label, part.slot, part.name, typed)
    if choice.status is not Status.CHOICE:
        doubt = Doubt.UNREADABLE if choice.status is Status.UNREADABLE else None
        return PartMark(
            *about, Verdict(choice.status.value), 0.0, part.points, choice.message, doubt=doubt
        )
    credit = key.credit(chosen)
    wrong = [key.options[n] for n in chosen if n not in key.right]
    # With one right option, a comment on only some of several ticks would point to it.
    says = [option.say for option in wrong] if key.several or len(chosen) == 1 else []
    advice, mistake = " ".join(filter(None, says)), ""
    if diagnosis and (named := diagnosis.named.get(part.name)):
        credit, mistake = named.mistake.credit, named.mistake.say
        advice = diagnosis.variant.fill(mistake)
    is_right = key.credit(chosen) == 1
    return PartMark(
        *about,
        Verdict.CORRECT if is_right else Verdict.WRONG,
        credit * part.points,
        part.points,
        f"You chose {choice.text}. {_remark(key, chosen)}",
        advice,
        mistake,
        chosen=chosen,
    )


def _remark(key: ChoiceKey, chosen: tuple[int, ...]) -> str:
    credit = key.credit(chosen)
    if credit == 1:
        return "That is correct."
    if len(chosen) > 1 and not key.several:
        return "Only one option may be chosen."
    return "That is partly right." if credit else "That is not the expected answer."

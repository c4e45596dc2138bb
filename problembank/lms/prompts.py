"""The words that put a part to the student."""

from html import escape

from problembank.lms.questions import Choice, Numeric, Part, Question
from problembank.render.problem_view import worth_text


def asking(part: Part, *, points: bool = True) -> str:
    """The part's letter and prompt, as one run of XHTML."""
    words = [f"(<strong>{part.letter}</strong>)" if part.letter else "", part.prompt]
    if isinstance(part.answer, Choice) and part.answer.several:
        words.append("Choose all that apply.")
    if points and part.letter:
        words.append(f"({worth_text(part.points)})")
    return " ".join(filter(None, words))


def unit_after_box(answer: Numeric) -> str:
    return f"\u00a0{escape(answer.unit, quote=False)}" if answer.unit else ""


def standing_alone(question: Question) -> str:
    """The whole text of a question of one part, whose box comes after it with no unit beside."""
    (part,) = question.parts
    text = f"{question.stem.html}<p>{asking(part, points=False)}</p>"
    if isinstance(part.answer, Choice) or not part.answer.unit:
        return text
    unit = escape(part.answer.unit, quote=False)
    if unit.startswith("×"):
        return f"{text}\n<p>Type only the number that fills the blank: ______ <b>{unit}</b></p>"
    return f"{text}\n<p>Answer in <b>{unit}</b>. Type only the number.</p>"

"""A worked solution as feedback under a question, in XHTML that needs no stylesheet."""

from collections.abc import Iterator, Mapping
from html import escape

from problembank.bank.variant import Variant
from problembank.lms import stencils
from problembank.lms.plans import Worked
from problembank.lms.questions import Choice, Part
from problembank.render.math.typeset import MathStyle, typeset


def feedback_html(
    variant: Variant, parts: Mapping[str, Part], worked: Worked, figures: str, style: MathStyle
) -> str:
    """It answers `parts`, which are keyed by name, and need not be all of the problem's."""
    problem, blocks = variant.problem, []
    if worked.known:
        blocks.append(f"<p><strong>Known.</strong> {worked.known}</p>\n")
    if problem.assumptions and worked.steps:
        assumed = " ".join(stencils.inline(each, variant, style) for each in problem.assumptions)
        blocks.append(f"<p><strong>Assumptions.</strong> {assumed}</p>\n")
    blocks.append(figures)
    for name in dict.fromkeys((*worked.steps, *parts)):
        if name in worked.steps:
            blocks += stencils.block(problem.steps[name].say, variant, style), worked.steps[name]
        if name in parts:
            blocks += _answer(variant, name, parts[name], style)
    if problem.parts[-1].name in parts:
        blocks.append(stencils.block(problem.comment, variant, style))
    return "".join(blocks)


def _answer(variant: Variant, name: str, part: Part, style: MathStyle) -> Iterator[str]:
    if isinstance(part.answer, Choice):
        answer = "; ".join(option.text for option in part.answer.options if option.right)
    else:
        symbol = typeset(variant.problem.symbol(name), style)
        answer = f"{symbol} = <strong>{escape(variant.shown(name), quote=False)}</strong>"
    label = f"Answer ({part.letter})" if part.letter else "Answer"
    yield f"<p><strong>{label}:</strong> {answer}</p>\n"
    explanation = next(each.explain for each in variant.problem.parts if each.name == name)
    yield stencils.block(explanation, variant, style)

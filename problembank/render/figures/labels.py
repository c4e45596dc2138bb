"""What each label prints for one variant. This alone decides whether a step's value shows."""

from problembank.bank.figures.parts import BaseFigure
from problembank.bank.figures.walking import labels_of
from problembank.bank.variant import Variant
from problembank.render.figures.words import Wording, Words
from problembank.units.unit import Amount


def words_for(figure: BaseFigure, variant: Variant, *, solution: bool) -> Words:
    lines = (line for _, label in labels_of(figure) for line in label)
    return Words({line: wording(line, variant, solution=solution) for line in lines})


def wording(line: str, variant: Variant, *, solution: bool) -> Wording:
    problem = variant.problem
    if line not in problem.givens and line not in problem.steps:
        return Wording(variant.fill(line))
    symbol = f"${problem.symbol(line).strip()}$"
    if line in problem.steps and not solution:
        return Wording(symbol)
    amount = variant.amount(line)
    if not isinstance(amount, Amount):
        return Wording(amount[:1].upper() + amount[1:])
    return Wording(symbol, variant.shown(line), amount.si if line in problem.givens else None)

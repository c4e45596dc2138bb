"""Follow a choice part's options through an edit, so that issued sheets keep their letters."""

from dataclasses import replace

from problembank.bank.keys import ChoiceKey
from problembank.bank.problem import Option, Part
from problembank.bank.variant import Variant


def same_options(old: Part, new: Part) -> bool:
    """Whether the two offer the same options, but for their wording and which are right."""
    if (old.choices, old.is_concept) != (new.choices, new.is_concept):
        return False
    return {option.word for option in old.options} == {option.word for option in new.options}


def successors(old: Part, new: Part) -> dict[str, Option]:
    """For each old option's word, the option that now stands for it.

    A concept question's options are matched by their text, and reworded ones by their order.
    """
    if not old.is_concept:
        return {option.word: option for option in new.options}
    unclaimed = {option.text: option for option in new.options}
    found = {o.word: unclaimed.pop(o.text) for o in old.options if o.text in unclaimed}
    reworded = [option.word for option in old.options if option.word not in found]
    return found | dict(zip(reworded, unclaimed.values(), strict=True))


def carried_over(key: ChoiceKey, old: Part, new: Part, variant: Variant) -> ChoiceKey:
    """The new part's options, in the places where the old part's were printed."""
    now = successors(old, new)
    options = (now[option.word] for option in key.options)
    return ChoiceKey(
        tuple(
            replace(
                option,
                text=variant.fill(option.text),
                say=variant.fill(option.say),
                right=option.right if new.is_concept else option.word == variant.values[new.name],
            )
            for option in options
        )
    )

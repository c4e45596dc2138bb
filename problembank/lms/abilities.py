"""What a format's questions can hold."""

from dataclasses import dataclass

from problembank.render.math.typeset import MathStyle


@dataclass(frozen=True)
class Abilities:
    """`picture_folder` goes before a picture's name in `src`, and is None if none can be sent.

    Answers that run below `smallest` are asked in a smaller unit. With `choices`, the format has
    no numeric question, and numbers are asked as multiple choice with that many options.
    """

    math: MathStyle
    picture_folder: str | None
    several_parts: bool = True
    slips: bool = True
    solutions: bool = True
    smallest: float = 1e-3
    choices: int | None = None

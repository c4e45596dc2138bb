"""What each format's module describes."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import BinaryIO

from problembank.bank.problem import Problem
from problembank.lms.abilities import Abilities
from problembank.lms.questions import Quiz


@dataclass(frozen=True)
class Format:
    """`losses` is what it never carries, and `cautions` what it does badly with one problem.

    `steps` says where to click to import it. All three are whole sentences.
    """

    label: str
    suffix: str
    abilities: Abilities
    write: Callable[[Quiz, BinaryIO], None]
    steps: tuple[str, ...]
    losses: tuple[str, ...] = ()
    cautions: Callable[[Problem], Iterable[str]] = lambda problem: ()

"""Load one problem, or list the bank."""

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from problembank.bank.library import Entry, Library
from problembank.files.errors import Fault

if TYPE_CHECKING:
    from problembank.bank.problem import Problem


def load_problem(problem: str | Path) -> "Problem":
    """A problem by its path, or by its id: in `problems/` here, then in the built-in bank."""
    from problembank.bank.loading import read_problem

    return read_problem(Library().find(problem))


def list_problems(
    words: str | Sequence[str] = (),
    *,
    chapter: int | None = None,
    tag: str | None = None,
    difficulty: str | None = None,
) -> list[Entry]:
    """The problems that match every filter. `words` are sought in id, title, tags and statement."""
    faults: list[Fault] = []
    entries = Library().entries(faults)
    for fault in faults:
        warnings.warn(str(fault), stacklevel=2)
    sought = words.split() if isinstance(words, str) else words
    return [entry for entry in entries if entry.matches(chapter, tag, difficulty, sought)]

"""The errors that users see. Each prints as plain sentences: where, what, and how to mend it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from problembank.files.plain import printable


@dataclass(frozen=True)
class Fault:
    """One thing wrong in one file. `span` marks the columns of `excerpt` to underline."""

    file: str
    line: int | None
    message: str
    mend: str = ""
    excerpt: str = ""
    span: tuple[int, int] | None = None

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        lines = [f"{where}: {self.message}" if where else self.message]
        if self.excerpt:
            lines.append(f"    {self.excerpt}")
        if self.excerpt and self.span:
            start, end = self.span
            lines.append(f"    {' ' * start}{'^' * max(end - start, 1)} {self.mend}".rstrip())
        elif self.mend:
            lines.append(f"    {self.mend}")
        # A stranger's file must not send escape codes to the terminal.
        return "\n".join(printable(row) for line in lines for row in line.split("\n"))


class ProblembankError(Exception):
    """Anything that the user can mend. The command line prints it and exits 1."""


class BadValueError(ProblembankError, ValueError):
    """One bad value, before its file and line are known. Its text reads `what; mend`."""

    @property
    def message(self) -> str:
        return str(self).partition("; ")[0]

    @property
    def mend(self) -> str:
        return str(self).partition("; ")[2]


class InputError(ProblembankError):
    """All the faults found in the user's files, reported together."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def refusal(file: object, message: str, mend: str = "", line: int | None = None) -> InputError:
    """An `InputError` with a single fault."""
    return InputError([Fault(str(file), line, message, mend)])


def suggest(word: str, known: Iterable[str]) -> str:
    """A mend that names the nearest known word, or lists them all if they are few."""
    names = list(known)
    by_folded = {name.casefold(): name for name in names}
    if nearest := get_close_matches(word.casefold(), by_folded, n=1):
        return f"did you mean {by_folded[nearest[0]]}?"
    return f"use one of: {', '.join(names)}" if 0 < len(names) <= 30 else "check the spelling"

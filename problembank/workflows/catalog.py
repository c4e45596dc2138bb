"""One searchable page of every problem, each with a sample variant and its solution."""

from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from markupsafe import Markup

from problembank.bank.library import Entry, Library, chapter_heading
from problembank.bank.loading import read_problem
from problembank.files import atomic
from problembank.files.errors import Fault, InputError, refusal
from problembank.render.environment import Medium, Pages
from problembank.render.problem_view import ProblemView, variant_view
from problembank.render.solution.fragment import solution_html
from problembank.render.solution.outline import solution_for
from problembank.workflows.progress import Progress, unwatched

_SEED = 0  # as `solve` has it, so that the two show the same numbers


@dataclass(frozen=True)
class Catalog:
    """`faults` are those of the problems that could not be shown, and were left out."""

    path: Path
    problems: tuple[str, ...]
    faults: tuple[Fault, ...]


@dataclass(frozen=True)
class _Card:
    entry: Entry
    view: ProblemView
    solution: Markup


def catalog(
    out: str | Path = "catalog.html",
    *,
    unit_system: str | None = None,
    progress: Progress = unwatched,
) -> Catalog:
    """Write the built-in bank, and the folder `problems/` if there is one here, as one file."""
    path = Path(out)
    if path.suffix.lower() not in (".html", ".htm"):
        raise refusal(out, "a catalog is written as HTML", "end the name in .html")
    pages = Pages(Medium.FILE, Path.cwd())
    faults: list[Fault] = []
    entries, cards = Library().entries(faults), []
    for done, entry in enumerate(entries, start=1):
        try:
            variant = read_problem(entry.path).draw(_SEED, unit_system=unit_system)
            solution = solution_html(pages, solution_for(variant), level=4)
            cards.append(_Card(entry, variant_view(variant), solution))
        except InputError as error:
            faults += error.faults
        progress(done, len(entries))
    if faults and not cards:
        raise InputError(faults)
    grouped = ((n, list(own)) for n, own in groupby(cards, lambda card: card.entry.chapter))
    chapters = [(n, chapter_heading(n, [card.entry for card in own]), own) for n, own in grouped]
    atomic.write(path, str(pages.render("catalog.html", chapters=chapters, count=len(cards))))
    return Catalog(path, tuple(card.entry.id for card in cards), tuple(dict.fromkeys(faults)))

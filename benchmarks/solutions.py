"""What worked solutions cost in PDF, for problems of the bank, against their text-only sheets."""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import yaml

from benchmarks.harness import Result
from problembank.bank.library import Library
from problembank.course.folder import BuildFolder
from problembank.course.issued import Issued
from problembank.workflows.build import build
from problembank.workflows.build_documents import Document, DocumentMaker, Kind

STUDENTS = 20
# Between them: long chains of steps, roots, nested fractions, an implicit balance and look-ups.
PROBLEMS = (
    "double-pane-window",
    "insulated-steam-pipe",
    "pin-fin-convective-tip",
    "buried-pipe",
    "vertical-plate-isothermal",
    "tubular-heater-surface-temperature",
    "counterflow-exchanger-outlets",
    "grey-plates-with-shield",
)


def measure() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as scratch:
        course = Path(scratch)
        issued = _issue_without_figures(course)
        maker = DocumentMaker(issued, course)
        warm, *students = issued.sheets
        spent = dict.fromkeys([Kind.SHEET, Kind.SOLUTIONS], 0.0)
        maker([Document(kind, "pdf", warm) for kind in spent])
        for student in students:
            for kind in spent:
                start = time.process_time()
                maker([Document(kind, "pdf", student)])
                spent[kind] += (time.process_time() - start) / len(students)
    sheet, solutions = spent.values()
    yield Result(
        "solutions to eight bank problems against their text-only sheet",
        solutions / sheet,
        at_most=5,
        detail=f"{solutions:.3g} s against {sheet:.3g} s of CPU",
    )


def _issue_without_figures(course: Path) -> Issued:
    (course / "problems").mkdir()
    library = Library()
    for name in PROBLEMS:
        problem = yaml.safe_load(library.find(name).read_text(encoding="utf-8"))
        text_only = {key: value for key, value in problem.items() if key != "figure"}
        text = yaml.safe_dump(text_only, sort_keys=False)
        (course / "problems" / f"{name}.yaml").write_text(text, encoding="utf-8")
    assignment, roster = course / "homework.yaml", course / "roster.csv"
    assignment.write_text(f"title: Homework\nseed: benchmark\nproblems: [{', '.join(PROBLEMS)}]\n")
    roster.write_text("id\n" + "".join(f"s{number}\n" for number in range(STUDENTS + 1)))
    build(assignment, course / "out", roster=roster, formats=["html"], jobs=1)
    return BuildFolder(course / "out").load()

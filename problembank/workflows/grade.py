"""Hand-ins to marks: store what is new, grade all that is stored, and write `graded/`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from problembank.course.assignment import read_assignment
from problembank.course.folder import BuildFolder
from problembank.course.handins import Arrival, HandInStore
from problembank.course.issued import Issued
from problembank.course.overrides import OverridesFile
from problembank.course.regrading import corrected
from problembank.files.errors import InputError
from problembank.grading.analysis import Analysis, analyse
from problembank.grading.grader import Grader
from problembank.grading.moves import Move, moves
from problembank.grading.results import ClassResults
from problembank.intake.gather import gather
from problembank.intake.records import HandIn, Lms, Unread
from problembank.workflows.build_output import Output
from problembank.workflows.collecting import collecting_rarely
from problembank.workflows.grade_output import GradedOutput
from problembank.workflows.progress import Progress, unwatched

# A second run waits its turn, since giving up would leave its files ungraded.
_WAIT_SECONDS = 600


@dataclass(frozen=True)
class Graded:
    """`moved` is None unless this was a regrade. `advice` says how to import each LMS file."""

    folder: Path
    results: ClassResults
    analysis: Analysis
    new_files: int
    moved: Sequence[Move] | None
    feedback_pages: int
    advice: Sequence[tuple[Path, str]]
    warnings: Sequence[str]

    @property
    def report(self) -> Path:
        return self.folder / "report.html"


def grade(
    out: str | Path,
    files: str | Path | Iterable[str | Path] = (),
    *,
    regrade: str | Path | None = None,
    gradebook: str | None = None,
    solutions: bool = False,
    feedback: bool = True,
    progress: Progress = unwatched,
) -> Graded:
    """Add `files` (files, folders or zips) to the build in `out`, and grade all that it holds.

    `regrade` is an assignment file whose corrected keys and policy stay in force from now on.
    `gradebook` names an LMS. `solutions` puts keys and worked solutions on the feedback pages.
    """
    folder = BuildFolder(Path(out))
    paths = [Path(files)] if isinstance(files, str | Path) else list(map(Path, files))
    lms = Lms(gradebook.lower()) if gradebook else None
    folder.require_built()
    with folder.locked(wait=_WAIT_SECONDS), collecting_rarely():
        issued = folder.load()
        regraded = _regraded(folder, issued, Path(regrade)) if regrade else None
        store, rulings = HandInStore(folder.instructor), OverridesFile(folder.instructor)
        arrivals = map(_arrival, gather(paths))
        new_files = store.add_files(arrivals, edition=issued.edition, place=_place(paths))
        rulings.start()
        overrides, earlier = rulings.read(issued), folder.earlier_editions(issued)
        results, moved = Grader(issued, store, earlier).whole_class(overrides), None
        if regraded:
            before, results = results, Grader(regraded, store, earlier).whole_class(overrides)
            moved = moves(before, results)
            folder.save_regrade(regraded)
        warnings = _refresh_key(folder, regraded) if regraded else []
        analysis = analyse(results)
        output = GradedOutput(folder, results)
        output.write(analysis, lms, solutions=solutions, feedback=feedback, progress=progress)
    warnings += (*results.warnings, *output.warnings)
    return Graded(
        folder.graded, results, analysis, new_files, moved, output.pages, output.advice, warnings
    )


def _regraded(folder: BuildFolder, issued: Issued, assignment: Path) -> Issued:
    return folder.with_course(corrected(issued, read_assignment(assignment, issued)), assignment)


def _refresh_key(folder: BuildFolder, regraded: Issued) -> list[str]:
    """Bring `key.csv` into line. Returns warnings, for the marks do not depend on it."""
    output = Output(folder, regraded, folder.course(regraded) or folder.root)
    try:
        output.write_key()
    except InputError as error:
        return [f"key.csv still has the old keys. {error}"]
    return output.warnings


def _arrival(item: HandIn | Unread) -> Arrival:
    if isinstance(item, Unread):
        return Arrival(item.file, refusal=item.reason)
    return Arrival(item.name, item.data)


def _place(paths: Sequence[Path]) -> str:
    """Where a run's files came from. Loose files count as their folder, however they are listed."""
    resolved = (path.resolve() for path in paths)
    places = {p if p.is_dir() or p.suffix.lower() == ".zip" else p.parent for p in resolved}
    return "\n".join(sorted(map(str, places)))

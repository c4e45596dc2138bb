"""An assignment and a class, to a sheet for each student and the key."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from problembank.course.folder import BuildFolder
from problembank.render.pdf import PangoMissing, load_weasyprint
from problembank.workflows.build_documents import FORMATS, try_one_sheet
from problembank.workflows.build_ledger import State
from problembank.workflows.build_output import Output
from problembank.workflows.build_record import Issue, Request, settle
from problembank.workflows.progress import Progress, unwatched
from problembank.workflows.workers import available_cores


@dataclass(frozen=True)
class Built:
    """`written` counts new files, and `updated` those rewritten with new wording or numbers."""

    folder: Path
    sheets: int
    new_sheets: int
    written: int
    updated: int
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def build(
    assignment: str | Path,
    out: str | Path,
    *,
    roster: str | Path | None = None,
    versions: int | None = None,
    formats: Iterable[str] = FORMATS,
    solutions: bool = False,
    print_file: bool = False,
    reissue: bool = False,
    id_column: str | None = None,
    jobs: int | None = None,
    progress: Progress = unwatched,
) -> Built:
    """Write a sheet for each student in `roster`, or so many lettered `versions`, under `out`.

    Building again writes only what is missing or reworded. It raises `InputError` if numbers or
    keys would change, unless `reissue` is set. `progress` is told how many sheets are done.
    """
    if (roster is None) == (versions is None) or (versions is not None and versions < 1):
        raise ValueError("give either a roster, or a number of versions from 1")
    request = Request(
        Path(assignment), Path(roster) if roster else None, id_column, versions or 0, reissue
    )
    folder = BuildFolder(Path(out))
    usable, warnings = _usable_formats(formats, print_file)
    # A first build is settled before the lock is taken, so faulty input leaves no folder behind.
    issue = None if folder.is_built else _settled(request, folder)
    with folder.locked():
        if issue is None or folder.is_built:
            issue = _settled(request, folder)
        output = Output(folder, issue.issued, request.course)
        output.store_record(issue)
        output.write_documents(usable, solutions, jobs or available_cores(), progress)
        output.write_key()
        output.write_print_file(asked=print_file and "pdf" in usable)
    return Built(
        folder.root,
        sheets=len(issue.issued.sheets),
        new_sheets=issue.new_sheets,
        written=output.found[State.MISSING],
        updated=output.found[State.OUTDATED],
        notes=issue.notes,
        warnings=(*issue.warnings, *warnings, *output.warnings),
    )


def _settled(request: Request, folder: BuildFolder) -> Issue:
    issue = settle(request, folder)
    try_one_sheet(issue.issued, request.course)
    return issue


def _usable_formats(formats: Iterable[str], print_file: bool) -> tuple[set[str], list[str]]:
    asked = set(formats.split(",") if isinstance(formats, str) else formats)
    if not asked or not asked <= set(FORMATS):
        raise ValueError(f"the formats are {' and '.join(FORMATS)}")
    asked |= {"pdf"} if print_file else set()
    try:
        if "pdf" in asked:
            load_weasyprint()
    except PangoMissing as error:
        if "html" not in asked:
            raise
        return {"html"}, [f"only HTML was built. {error}"]
    return asked, []

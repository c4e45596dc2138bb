"""What `grade` prints: marks and files to stdout, and what needs attention to stderr."""

from collections.abc import Iterator, Sequence

import click
from rich.cells import cell_len

from problembank.files.plain import printable
from problembank.files.wording import counted
from problembank.grading.results import StudentResult, points_text
from problembank.workflows.grade import Graded

_MOST_LISTED = 20


def print_summary(graded: Graded) -> None:
    results = graded.results
    rows = [
        (id_, result.student.name, _score(result), result.status + ", late" * result.is_late)
        for id_, result in results.students.items()
    ]
    lines = [*_table([("Student", "Name", "Score", "Status"), *rows]), "", _totals(graded)]
    click.echo("\n".join([*lines, *_moves(graded), *_files(graded)]))
    for warning in _warnings(graded):
        click.echo(printable(warning), err=True)


def _score(result: StudentResult) -> str:
    score = result.score
    return "" if score is None else f"{points_text(score)} / {points_text(result.out_of)}"


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Scores, in the third column, are set to the right. Rich's own table is slow for a class."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        pads = (" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True))
        padded = (
            p + c if n == 2 else c + p for n, (c, p) in enumerate(zip(row, pads, strict=True))
        )
        yield "  ".join(padded).rstrip()


def _totals(graded: Graded) -> str:
    results = graded.results
    done, missing = results.graded, len(results.students) - len(results.graded)
    counts = [f"{len(done)} graded", f"{missing} missing", f"{len(results.unread)} unread"]
    if results.issued.lettered:
        del counts[1]
    mean = sum(result.percent or 0.0 for result in done) / len(done) if done else None
    return ", ".join(counts) + ("." if mean is None else f". The mean is {mean:.0f}%.")


def _moves(graded: Graded) -> Iterator[str]:
    if graded.moved is None:
        return
    yield f"The regrade moved the marks of {counted(len(graded.moved), 'student')}."
    for move in graded.moved:
        parts = f" ({', '.join(move.labels)})" if move.labels else ""
        who = printable(move.after.student.id)
        yield f"  {who}: from {_score(move.before)} to {_score(move.after)}{parts}"


def _files(graded: Graded) -> Iterator[str]:
    yield f"  Report:    {graded.report}"
    yield f"  Grades:    {graded.folder / 'grades.csv'}"
    if graded.feedback_pages:
        yield f"  Feedback:  {graded.folder / 'feedback'}"
    for path, advice in graded.advice:
        yield f"  Import:    {path}\n             {advice}"


def _warnings(graded: Graded) -> Iterator[str]:
    results = graded.results
    unread = [f"unread: {file.file}: {file.full_reason}" for file in results.unread]
    notes = [f"note: {id_}: {note}" for id_, r in results.students.items() for note in r.notes]
    for lines in (unread, notes):
        yield from lines[:_MOST_LISTED]
        if lines[_MOST_LISTED:]:
            yield f"… and {len(lines) - _MOST_LISTED} more like these, in the report."
    for part in graded.analysis.doubted:
        yield f"warning: check the key to {part.label}. {part.doubt}"
    if graded.analysis.resemblances:
        yield "note: some wrong answers fit another sheet's numbers; see the report."
    yield from (f"warning: {warning}" for warning in graded.warnings)

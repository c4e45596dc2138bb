"""`problembank build`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from problembank.cli.notices import warn
from problembank.cli.progress import progress_bar
from problembank.files.wording import counted

if TYPE_CHECKING:
    from problembank.workflows.build import Built

_EXAMPLE = """\b
Example:
  problembank build homework.yaml --roster roster.csv --out hw2
  problembank build quiz.yaml --versions 4 --out quiz1 --print
"""
_PATH = click.Path(path_type=Path)


def _formats(context: click.Context, option: click.Parameter, text: str) -> list[str]:
    formats = text.lower().replace(",", " ").split()
    if not formats or not set(formats) <= {"pdf", "html"}:
        raise click.BadParameter("write pdf, html or pdf,html")
    return formats


@click.command("build", epilog=_EXAMPLE)
@click.argument("assignment", type=_PATH)
@click.option(
    "--roster", type=_PATH, metavar="FILE", help="The class: CSV, workbook or LMS export."
)
@click.option(
    "--versions",
    type=click.IntRange(1, 10_000),
    metavar="N",
    help="Make N lettered versions, with a blank for the name.",
)
@click.option("--out", type=_PATH, required=True, metavar="OUT", help="The folder to build in.")
@click.option(
    "--format",
    "formats",
    default="pdf,html",
    show_default=True,
    callback=_formats,
    help="The kinds of sheet to write.",
)
@click.option("--solutions", is_flag=True, help="Also write each sheet's worked solutions.")
@click.option("--print", "print_file", is_flag=True, help="Also join the sheets for the printer.")
@click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="Processes to use.  [default: all cores]"
)
@click.option("--id-column", metavar="HEADING", help="The roster's column of student ids.")
@click.option("--reissue", is_flag=True, help="Replace issued sheets if their numbers changed.")
def command(assignment: Path, out: Path, **options: Any) -> None:
    """Make each student's sheet, and the key.

    Run it again on the same folder to add late students, or to take in mended wording. Nobody's
    numbers change without --reissue.
    """
    if (options["roster"] is None) == (options["versions"] is None):
        raise click.UsageError("give either --roster FILE or --versions N")
    from problembank.workflows.build import build

    with progress_bar("Building") as progress:
        built = build(assignment, out, progress=progress, **options)
    for note in built.notes:
        click.echo(note, err=True)
    warn(built.warnings)
    click.echo(_summary(built))
    click.echo(f"  For students:  {out / 'handout'}")
    click.echo(f"  Keep private:  {out / 'instructor'}")


def _summary(built: "Built") -> str:
    sheets = counted(built.sheets, "sheet")
    if built.new_sheets == built.sheets:
        return f"Built {sheets}."
    if not built.written and not built.updated:
        return f"Nothing to write for the {sheets} already built."
    return (
        f"{sheets}, {built.new_sheets} new. "
        f"Wrote {counted(built.written, 'missing file')}, and updated {built.updated}."
    )

"""`problembank export`."""

import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from problembank.cli.notices import warn
from problembank.cli.progress import progress_bar
from problembank.files.wording import counted

if TYPE_CHECKING:
    from problembank.workflows.export import Exported

_EXAMPLE = """\b
Example:
  problembank export homework.yaml --to moodle --variants 50 --out hw2.xml
  problembank export double-pane-window brick-house-wall --to canvas --out quiz.zip
  problembank export --to qti21 --variants 5 --out bank.zip
"""
_FORMATS = ("moodle", "canvas", "qti21", "blackboard", "brightspace", "openedx")


@click.command("export", epilog=_EXAMPLE)
@click.argument("sources", nargs=-1, metavar="[ASSIGNMENT | PROBLEM...]")
@click.option(
    "--to", type=click.Choice(_FORMATS, case_sensitive=False), required=True, help="The format."
)
@click.option(
    "--variants",
    type=click.IntRange(1, 10_000),
    default=20,
    show_default=True,
    metavar="N",
    help="Variants of each problem.",
)
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    required=True,
    metavar="FILE",
    help="The file to write.",
)
@click.option("--seed", metavar="S", help="Any text. Another seed gives other numbers.")
@click.option("--whole-quizzes", is_flag=True, help="Canvas only: one whole quiz for each variant.")
def command(sources: tuple[str, ...], **options: Any) -> None:
    """Write a bank of variants for an LMS to draw from.

    Name an assignment, or problems by id, file or folder. With neither, the whole built-in bank
    is exported.
    """
    if options["whole_quizzes"] and options["to"] != "canvas":
        raise click.UsageError("--whole-quizzes goes only with --to canvas")
    from problembank.workflows.export import export

    with progress_bar("Exporting") as progress:
        exported = export(*sources, progress=progress, **options)
    warn(exported.warnings)
    click.echo(_report(exported))


def _report(exported: "Exported") -> str:
    each = counted(exported.variants, "variant")
    width = max(len(name) for name, _ in exported.points)
    lines = [f"Wrote {exported.file} ({exported.format}), with {each} of each problem:"]
    for name, points in exported.points:
        lines.append(f"  {name:<{width}}  {counted(points, 'point')}")
    if exported.not_carried:
        lines += ["", "Not carried:", *(_item("-", loss) for loss in exported.not_carried)]
    steps = (_item(f"{number}.", step) for number, step in enumerate(exported.steps, start=1))
    return "\n".join([*lines, "", "To import it:", *steps])


def _item(mark: str, text: str) -> str:
    lead = f"  {mark} "
    return textwrap.fill(
        text, 88, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False
    )

"""`problembank check-answers`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from problembank.files.plain import printable

if TYPE_CHECKING:
    from problembank.workflows.check_answers import CheckedFile

_EXAMPLE = """\b
Example:
  problembank check-answers 007.txt
"""
_WIDEST_COLUMN = 30


@click.command("check-answers", epilog=_EXAMPLE)
@click.argument("file", type=click.Path(path_type=Path))
def command(file: Path) -> None:
    """For students: show how each line of an answer file is read.

    It has no key, so it cannot say whether an answer is right. It exits with 1 if the file, or
    any line in it, cannot be read.
    """
    from problembank.workflows.check_answers import check_answers

    checked = check_answers(file)
    for each in checked:
        click.echo("\n".join(map(printable, _described(each))))
    if not all(each.is_sound for each in checked):
        click.echo("Mend what could not be read before you hand this in.", err=True)
        raise click.exceptions.Exit(1)
    click.echo("The file can be read. That says nothing of whether the answers are right.")


def _described(checked: "CheckedFile") -> Iterator[str]:
    yield checked.name
    for field in ("student", "name", "email", "assignment", "version", "code"):
        if value := getattr(checked.claims, field):
            yield f"  {field}: {value}"
    yield ""
    width = min(max((len(line.typed) for line in checked.lines), default=0), _WIDEST_COLUMN)
    for line in checked.lines:
        yield f"  {line.label:<4}{line.typed:<{width}}  {line.message}"
    yield from (f"  {remark}" for remark in (*checked.faults, *checked.warnings))
    yield ""

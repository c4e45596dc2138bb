"""`problembank init`."""

from pathlib import Path

import click

_EXAMPLE = """\b
Example:
  problembank init heat-transfer --ready
"""


@click.command("init", epilog=_EXAMPLE)
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--ready", is_flag=True, help="Add homework for each chapter, a midterm and a final.")
def command(folder: Path, ready: bool) -> None:
    """Start a small commented course that builds as it is.

    Files that are already there are left alone.
    """
    from problembank.workflows.scaffold import init

    written = init(folder, ready=ready)
    for path in written:
        click.echo(f"Wrote {path}")
    if not written:
        click.echo(f"{folder} has these files already, so nothing was changed.")
    click.echo(f"\nNext, in {folder}:")
    click.echo("  problembank build homework-1.yaml --roster roster.csv --out homework-1")

"""`problembank catalog`."""

from pathlib import Path

import click

from problembank.cli.notices import warn
from problembank.cli.options import unit_system_option
from problembank.cli.progress import progress_bar

_EXAMPLE = """\b
Example:
  problembank catalog --out catalog.html
"""


@click.command("catalog", epilog=_EXAMPLE)
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    default="catalog.html",
    show_default=True,
    metavar="FILE",
    help="The HTML file to write.",
)
@unit_system_option("Show every problem in this system.")
def command(out: Path, unit_system: str | None) -> None:
    """Write a searchable gallery of the problems and solutions.

    Covers the built-in bank, and the folder problems/ if there is one here.
    """
    from problembank.workflows.catalog import catalog

    with progress_bar("Solving") as progress:
        made = catalog(out, unit_system=unit_system, progress=progress)
    warn(f"left out {fault}" for fault in made.faults)
    click.echo(f"Wrote {len(made.problems)} problems to {made.path}")

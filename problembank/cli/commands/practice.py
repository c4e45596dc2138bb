"""`problembank practice`."""

from contextlib import suppress
from typing import Any

import click

from problembank.cli.notices import announce
from problembank.cli.options import hosting_options, unit_system_option

_EXAMPLE = """\b
Example:
  problembank practice
  problembank practice --chapter 2 --chapter 4
"""


@click.command("practice", epilog=_EXAMPLE)
@click.option(
    "--chapter", "chapters", type=int, multiple=True, metavar="N", help="Only these; repeat it."
)
@unit_system_option("Pose every problem in these units.")
@hosting_options(port=0)
def command(**options: Any) -> None:
    """Practise in a browser, with hints and worked solutions.

    Covers the built-in bank, and the folder problems/ if there is one here. Nothing is stored.
    """
    from problembank.web.practice import practice

    with suppress(KeyboardInterrupt):
        practice(on_ready=announce, **options)

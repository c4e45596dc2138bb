"""`problembank preview`."""

from contextlib import suppress

import click

from problembank.cli.notices import announce

_EXAMPLE = """\b
Example:
  problembank preview problems/oven-door.yaml
"""


@click.command("preview", epilog=_EXAMPLE)
@click.argument("problem")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    metavar="N",
    help="By default, any free port.",
)
def command(problem: str, port: int) -> None:
    """Show a problem in a browser while you write it.

    The page has the problem as a student sees it, its solution, the spread of its answers and
    what `check` finds. It reloads when you save, and is served to this machine only.
    """
    from problembank.web.preview import preview

    with suppress(KeyboardInterrupt):
        preview(problem, port=port, on_ready=announce)

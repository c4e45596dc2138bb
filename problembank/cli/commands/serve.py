"""`problembank serve`."""

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from problembank.cli.options import hosting_options

if TYPE_CHECKING:
    from problembank.web.serve import Serving

_EXAMPLE = """\b
Example:
  problembank serve hw2
  problembank serve hw2 --base-url https://homework.example.edu/hw2
"""


@click.command("serve", epilog=_EXAMPLE)
@click.argument("out", type=click.Path(path_type=Path))
@hosting_options(port=8000)
def command(out: Path, **options: Any) -> None:
    """Serve the build in OUT, and take hand-ins.

    Each student's private link is written to OUT/instructor/links.csv, and your own is printed.
    The links, and any --base-url, stay the same after a restart.
    """
    from problembank.web.serve import serve

    with suppress(KeyboardInterrupt):
        serve(out, on_ready=_announce, **options)


def _announce(serving: "Serving") -> None:
    click.echo(f"Your private page:  {serving.instructor_url}")
    click.echo(f"Students' links:    {serving.links} ({serving.students})")
    if serving.is_exposed:
        warning = "links and answers cross the network unencrypted; put HTTPS in front"
        click.echo(f"warning: {warning}, and give its address as --base-url", err=True)
    click.echo(f"Listening on {serving.local}. Press Ctrl+C to stop.", err=True)

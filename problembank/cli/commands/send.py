"""`problembank send`."""

import os
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from problembank.cli.notices import warn
from problembank.cli.progress import progress_bar
from problembank.files.plain import printable

if TYPE_CHECKING:
    from problembank.workflows.send import Mailed

_EXAMPLE = """\b
Example:
  problembank send hw2
  problembank send hw2 --what link --from you@example.edu --smtp smtp.example.edu --user you
"""


@click.command("send", epilog=_EXAMPLE)
@click.argument("out", type=click.Path(path_type=Path))
@click.option(
    "--what",
    type=click.Choice(["sheet", "link", "feedback"], case_sensitive=False),
    default="sheet",
    help="By default, the sheet.",
)
@click.option("--from", "sender", metavar="ADDRESS", help='Such as "Your Name <you@example.edu>".')
@click.option("--smtp", metavar="HOST[:PORT]", help="Really send, through this server (port 587).")
@click.option(
    "--user",
    help="Log in as this user. The password is asked for, or is PROBLEMBANK_SMTP_PASSWORD.",
)
@click.option("--again", multiple=True, metavar="ID", help="Mail this student a second time.")
@click.option("--solutions", is_flag=True, help="Put keys and worked solutions in the feedback.")
def command(out: Path, **options: Any) -> None:
    """Mail each student their own sheet, link or feedback.

    Without --smtp nothing is sent: the messages are written to OUT/instructor/outbox, to look
    over. What is sent is recorded, so a second run resumes and mails nobody twice.
    """
    if options["solutions"] and options["what"] != "feedback":
        raise click.UsageError("--solutions go with --what feedback")
    from problembank.workflows.send import PASSWORD_VARIABLE, Outcome, send

    password = None
    if options["smtp"] and options["user"] and not os.environ.get(PASSWORD_VARIABLE):
        password = click.prompt(f"Password for {options['user']}", hide_input=True, err=True)
    with progress_bar("Sending" if options["smtp"] else "Writing") as progress:
        mailed = send(out, password=password, progress=progress, **options)
    _report(mailed)
    if mailed.stopped:
        raise mailed.stopped
    outcomes = {delivery.outcome for delivery in mailed.deliveries}
    if options["smtp"] and outcomes & {Outcome.FAILED, Outcome.UNCONFIRMED}:
        sys.exit(1)


def _report(mailed: "Mailed") -> None:
    from problembank.workflows.send import Outcome

    warn(mailed.warnings)
    for each in mailed.deliveries:
        if each.reason:
            click.echo(printable(f"{each.student}: {each.outcome}: {each.reason}"), err=True)
    counts = Counter(delivery.outcome for delivery in mailed.deliveries)
    click.echo(f"Messages: {', '.join(f'{counts[o]} {o}' for o in Outcome if counts[o])}.")
    if counts[Outcome.UNCONFIRMED]:
        click.echo("An unconfirmed message may have arrived. If it did not, add --again ID.")
    if counts[Outcome.WRITTEN]:
        click.echo(f"Nothing was sent. Look over {mailed.outbox}, then add --smtp and --from.")

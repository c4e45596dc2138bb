"""`problembank grade`."""

from pathlib import Path
from typing import Any

import click

from problembank.cli.progress import progress_bar

_EXAMPLE = """\b
Example:
  problembank grade hw2 submissions.zip --gradebook canvas
  problembank grade hw2 --regrade homework.yaml
"""
_PATH = click.Path(path_type=Path)


@click.command("grade", epilog=_EXAMPLE)
@click.argument("out", type=_PATH)
@click.argument("files", nargs=-1, type=_PATH, metavar="[FILE_FOLDER_OR_ZIP]...")
@click.option(
    "--regrade",
    type=_PATH,
    metavar="ASSIGNMENT",
    help="Take corrected equations, tolerances, points and policy from this file, from now on.",
)
@click.option(
    "--gradebook",
    type=click.Choice(["canvas", "moodle", "blackboard", "brightspace"], case_sensitive=False),
    help="Also write the file that this LMS imports.",
)
@click.option("--solutions", is_flag=True, help="Put keys and worked solutions in the feedback.")
@click.option("--no-feedback", is_flag=True, help="Write no feedback pages.")
def command(out: Path, files: tuple[Path, ...], no_feedback: bool, **options: Any) -> None:
    """Grade answer files against the build in OUT.

    Every file is stored in OUT, and each run grades all that is stored. So pass only the late
    files, or none to take in the server's hand-ins and your changes to instructor/overrides.yaml.
    """
    if no_feedback and options["solutions"]:
        raise click.UsageError("--solutions go on the feedback pages; leave out --no-feedback")
    from problembank.cli.grade_summary import print_summary
    from problembank.workflows.grade import grade

    with progress_bar("Writing feedback") as progress:
        graded = grade(out, files, feedback=not no_feedback, progress=progress, **options)
    print_summary(graded)

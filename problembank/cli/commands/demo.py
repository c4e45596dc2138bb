"""`problembank demo`."""

from pathlib import Path

import click

from problembank.cli.notices import warn

_EXAMPLE = """\b
Example:
  problembank demo
  problembank demo ~/try-problembank
"""


@click.command("demo", epilog=_EXAMPLE)
@click.argument("folder", metavar="[DIR]", type=click.Path(path_type=Path), default="output/demo")
def command(folder: Path) -> None:
    """Build, answer and grade a sample homework.

    The answer files are simulated; the grader is the real one. DIR is output/demo by default.
    """
    from problembank.cli.grade_summary import print_summary
    from problembank.cli.progress import progress_bar
    from problembank.workflows.demo import demo

    with progress_bar("Building") as progress:
        done = demo(folder, progress=progress)
    warn(done.built.warnings)
    click.echo(
        f"Built {done.built.sheets} different sheets, wrote simulated answer files "
        "(right, wrong and untidy), and graded them.\n"
    )
    print_summary(done.graded)
    sheet = "pdf" if (folder / "handout/001.pdf").exists() else "html"
    click.echo("\nOpen these:")
    for what, path in {
        "a student's sheet": folder / f"handout/001.{sheet}",
        "its worked solution": folder / f"instructor/solutions/001.{sheet}",
        "an untidy answer file": done.answers / "002.txt",
        "feedback on a carried error": folder / "graded/feedback/005.html",
        "the class report": done.graded.report,
    }.items():
        click.echo(f"  {what:<28} {path}")

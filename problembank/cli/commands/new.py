"""`problembank new`."""

import click

_EXAMPLE = """\b
Example:
  problembank new kettle
  problembank new triple-glazing --from double-pane-window
"""


@click.command("new", epilog=_EXAMPLE)
@click.argument("problem_id", metavar="ID")
@click.option("--from", "copy_of", metavar="PROBLEM", help="Start from a copy of this problem.")
def command(problem_id: str, copy_of: str | None) -> None:
    """Start a problem, blank or copied, as problems/ID.yaml."""
    from problembank.workflows.scaffold import new

    path = new(problem_id, copy_of=copy_of)
    click.echo(f"Wrote {path}\n\nSee it as you edit:\n  problembank preview {path.stem}")

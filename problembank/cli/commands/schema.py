"""`problembank schema`."""

import json

import click

_EXAMPLE = """\b
Example:
  problembank schema problem > schemas/problem.json
"""


@click.command("schema", epilog=_EXAMPLE)
@click.argument("kind", type=click.Choice(["problem", "assignment"]), default="problem")
def command(kind: str) -> None:
    """Print a JSON Schema, for completion in editors."""
    from problembank.workflows.scaffold import schema

    click.echo(json.dumps(schema(kind), indent=1))

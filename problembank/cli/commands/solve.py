"""`problembank solve`."""

import json
import shutil
from pathlib import Path

import click

from problembank.cli.notices import warn
from problembank.cli.options import unit_system_option

_EXAMPLE = """\b
Example:
  problembank solve double-pane-window --seed 7
  problembank solve double-pane-window --given H="0.8 m" --out window.pdf
"""
_WIDEST = 100


def _pairs(_: click.Context, __: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    given: dict[str, str] = {}
    for text in texts:
        name, _equals, value = (part.strip() for part in text.partition("="))
        if not name or not value:
            raise click.BadParameter(f'{text!r} is not NAME=QUANTITY; write it as in H="0.8 m"')
        if given.setdefault(name, value) != value:
            raise click.BadParameter(f"{name} is given twice; keep one")
    return given


@click.command("solve", epilog=_EXAMPLE)
@click.argument("problem")
@click.option("--seed", default="0", metavar="S", help="Any text; each gives its own numbers.")
@click.option(
    "--given",
    multiple=True,
    callback=_pairs,
    metavar="NAME=QUANTITY",
    help="Fix a given, in any unit. May be repeated.",
)
@unit_system_option("Reissue the problem in this system.")
@click.option("--json", "as_json", is_flag=True, help="Print the givens and every step as JSON.")
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE",
    help="Write the solution to this .html or .pdf file.",
)
def command(
    problem: str,
    seed: str,
    given: dict[str, str],
    unit_system: str | None,
    as_json: bool,
    out: Path | None,
) -> None:
    """Solve one variant of PROBLEM, an id or a file."""
    from problembank.workflows.solve import as_data, as_text, solve

    variant = solve(problem, seed=seed, given=given, unit_system=unit_system, out=out)
    warn(variant.warnings)
    if as_json:
        click.echo(json.dumps(as_data(variant), indent=1))
    elif out:
        click.echo(f"Wrote {out}")
    else:
        click.echo(as_text(variant, min(shutil.get_terminal_size((_WIDEST, 24)).columns, _WIDEST)))

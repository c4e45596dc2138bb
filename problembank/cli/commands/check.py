"""`problembank check`."""

import json
from collections import Counter
from typing import TYPE_CHECKING, Any

import click

from problembank.cli.options import unit_system_option
from problembank.files.wording import counted

if TYPE_CHECKING:
    from problembank.bank.checking.run import Report

_EXAMPLE = """\b
Example:
  problembank check problems --strict
  problembank check double-pane-window --ranges --unit-system us
"""


@click.command("check", epilog=_EXAMPLE)
@click.argument("targets", metavar="[PROBLEM_OR_FOLDER]...", nargs=-1)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--ranges", is_flag=True, help="Print each answer's range.")
@unit_system_option("Check the problems as reissued in this system.")
@click.option("--json", "as_json", is_flag=True, help="Print the reports as JSON.")
def command(
    targets: tuple[str, ...], strict: bool, ranges: bool, unit_system: str | None, as_json: bool
) -> None:
    """Prove problems sound and fair on 10,000 variants of each.

    Name problems by id, file, folder or assignment. With none, checks the built-in bank.
    """
    from problembank.workflows.check import reports

    done = []
    for report in reports(targets, unit_system):
        done.append(report)
        if not as_json:
            _print(report, ranges)
    counts = Counter(finding.severity.value for report in done for finding in report.findings)
    if as_json:
        click.echo(json.dumps([_data(report, strict) for report in done], indent=1))
    else:
        tallies = (counted(counts[word], word) for word in ("error", "warning"))
        click.echo(f"Checked {counted(len(done), 'problem')}: {', '.join(tallies)}.")
    if not all(report.passes(strict=strict) for report in done):
        raise SystemExit(1)


def _print(report: "Report", ranges: bool) -> None:
    from problembank.units.printing import amount_text

    for finding in report.findings:
        click.echo(f"{finding}\n")
    if ranges and report.ranges:
        click.echo(f"{report.problem}, over {report.variants:,} variants:")
        width = max(map(len, report.ranges))
        for name, amounts in report.ranges.items():
            low, median, high = (amount_text(amount, 4) for amount in amounts)
            click.echo(f"  {name:<{width}}  {low} to {high}, median {median}")


def _data(report: "Report", strict: bool) -> dict[str, Any]:
    return {
        "problem": report.problem,
        "file": report.file,
        "passes": report.passes(strict=strict),
        "variants": report.variants,
        "findings": [
            {
                "severity": finding.severity,
                "rule": finding.rule,
                "file": finding.fault.file,
                "line": finding.fault.line,
                "message": finding.fault.message,
                "mend": finding.fault.mend,
                "given": {
                    name: value if isinstance(value, str) else value.text
                    for name, value in (finding.given or {}).items()
                },
            }
            for finding in report.findings
        ],
        "ranges": {
            name: {
                "unit": low.unit.pint_text,
                "min": low.number,
                "median": median.number,
                "max": high.number,
            }
            for name, (low, median, high) in report.ranges.items()
        },
    }

"""What several commands say beside their results."""

from collections.abc import Iterable

import click


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(f"warning: {warning}", err=True)


def announce(address: str) -> None:
    click.echo(address)
    click.echo("Open that address in a browser. Press Ctrl+C to stop.", err=True)

"""The options that several commands share."""

from collections.abc import Callable
from typing import Any

import click

Command = Callable[..., Any]


def unit_system_option(help_text: str) -> Callable[[Command], Command]:
    systems = click.Choice(["si", "us"], case_sensitive=False)
    return click.option("--unit-system", type=systems, help=help_text)


def hosting_options(port: int) -> Callable[[Command], Command]:
    """`port` is the default, and 0 any free one."""
    options = (
        click.option(
            "--port",
            type=click.IntRange(0, 65535),
            default=port,
            metavar="N",
            help=f"By default, {port or 'any free port'}.",
        ),
        click.option(
            "--host",
            default="127.0.0.1",
            metavar="ADDRESS",
            help="Where to listen. By default, this machine only; 0.0.0.0 is every network.",
        ),
        click.option(
            "--base-url",
            metavar="URL",
            help="The public address, when a proxy such as Caddy or nginx stands in front.",
        ),
    )

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate

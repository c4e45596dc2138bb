"""The `problembank` command: finds the subcommands, and turns errors into exit statuses."""

import importlib
import pkgutil
from typing import Any

import click

from problembank.cli import commands
from problembank.cli.console import spell_what_cannot_be_shown
from problembank.files.errors import ProblembankError

_EXAMPLE = """\b
Example:
  problembank demo           build, answer and grade a sample homework
  problembank init course    start a course of your own
"""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [m.name.replace("_", "-") for m in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        module = importlib.import_module(f"{commands.__name__}.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ProblembankError as error:
            click.echo(error, err=True)
        except MemoryError:
            click.echo(
                "problembank: out of memory\n    free some, and run the command again", err=True
            )
        except BrokenPipeError:
            raise
        except OSError as error:
            click.echo(f"{error.filename or 'problembank'}: {error.strerror or error}", err=True)
        raise SystemExit(1)


@click.group(
    cls=_Commands, epilog=_EXAMPLE, context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="problembank")
def problembank() -> None:
    """Write a problem once, give every student their own numbers, and grade what comes back."""


def main() -> None:
    spell_what_cannot_be_shown()
    problembank(prog_name="problembank")

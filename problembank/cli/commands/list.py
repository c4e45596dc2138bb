"""`problembank list`."""

import json
import shutil
import textwrap
import warnings

import click

_EXAMPLE = """\b
Example:
  problembank list --chapter 2 --tag fin
  problembank list steam pipe
"""


@click.command("list", epilog=_EXAMPLE)
@click.argument("words", nargs=-1)
@click.option("--chapter", type=int, metavar="N", help="Only this chapter.")
@click.option("--tag", metavar="T", help="Only problems with this tag.")
@click.option(
    "--difficulty",
    type=click.Choice(["easy", "medium", "hard"], case_sensitive=False),
    help="Only problems of this difficulty.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the list as JSON.")
def command(
    words: tuple[str, ...],
    chapter: int | None,
    tag: str | None,
    difficulty: str | None,
    as_json: bool,
) -> None:
    """List the problems, or search them for WORDS.

    Covers the built-in bank, and the folder problems/ if there is one here.
    """
    from problembank.workflows.problems import list_problems

    with warnings.catch_warnings(record=True, action="always") as unreadable:
        entries = list_problems(words, chapter=chapter, tag=tag, difficulty=difficulty)
    for warning in unreadable:
        click.echo(warning.message, err=True)
    if as_json:
        keys = ("id", "title", "chapter", "tags", "difficulty")
        click.echo(json.dumps([{key: getattr(e, key) for key in keys} for e in entries], indent=1))
        return
    if not entries:
        click.echo("No problem matches.", err=True)
        return
    width = max(len(entry.id) for entry in entries)
    room = max(shutil.get_terminal_size((200, 24)).columns - width - 15, 30)
    click.echo(f"Ch  {'Id':<{width}}  Level   Title")
    for entry in entries:
        title = textwrap.shorten(entry.title, room, placeholder="...")
        number = "" if entry.chapter is None else entry.chapter
        click.echo(f"{number:>2}  {entry.id:<{width}}  {entry.difficulty or '':<6}  {title}")

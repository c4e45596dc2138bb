"""The tables of laws in the manual: `python -m problembank.physics.listing docs/laws.md`."""

import sys
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from problembank.equations.laws import Law
from problembank.files.atomic import write
from problembank.physics.catalog import TOPICS
from problembank.physics.tables.reading import read_columns

MARKER = "<!-- Made by `python -m problembank.physics.listing docs/laws.md` from here on. -->"
LAW_COLUMNS = ("Law", "Gives", "Parameters' units", "Formula", "Valid for", "Source")
SOLID_COLUMNS = ("Material", "k, W/(m·K)", "ρ, kg/m³", "cp, J/(kg·K)")


def refreshed(page: str) -> str:
    """The page, with all that follows the marker made afresh."""
    sections = [page.partition(MARKER)[0] + MARKER]
    for topic, laws in TOPICS.items():
        sections += [f"## {topic}", _table(LAW_COLUMNS, map(_row, laws))]
    sections.append(_table(SOLID_COLUMNS, zip(*read_columns("solids").values(), strict=True)))
    return "\n\n".join(sections) + "\n"


def _row(law: Law) -> tuple[str, ...]:
    runs = groupby(law.parameters, key=law.parameters.__getitem__)
    return (
        f"`{law.name}({', '.join(law.parameters)})`",
        f"{law.title}, in `{law.unit}`" if law.unit else law.title,
        "; ".join(f"`{', '.join(names)}` in `{unit}`" for unit, names in runs if unit),
        f"`{law.formula}`" if law.formula else "numerical",
        "; ".join(f"`{condition}`" for condition in law.valid),
        law.source,
    )


def _table(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ("---",) * len(header), *rows))


if __name__ == "__main__":
    manual = Path(sys.argv[1])
    write(manual, refreshed(manual.read_text(encoding="utf-8")))

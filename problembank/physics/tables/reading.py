"""Read a table that ships in this folder."""

import csv
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent


@cache
def read_columns(name: str) -> dict[str, tuple[str, ...]]:
    lines = (FOLDER / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    return dict(zip(header, zip(*rows, strict=True), strict=True))

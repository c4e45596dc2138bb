"""The built-in bank, loaded once for all the tests that read it, and its reference cases."""

from functools import cache
from pathlib import Path

import pint
import yaml

import problembank

ENTRIES = problembank.list_problems()
IDS = [entry.id for entry in ENTRIES]
CASES = yaml.safe_load((Path(__file__).parent / "data/reference-cases.yaml").read_bytes())

load = cache(problembank.load_problem)


def quantity(text):
    """A reference case's given or answer, as Pint reads it."""
    number, unit = text.split(" ", 1)
    return pint.Quantity(float(number), unit)

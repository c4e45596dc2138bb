"""Every built-in problem goes to every format, and is marked there as our own grader marks it."""

import re
from dataclasses import replace

import pytest

from problembank.bank.keys import NumberKey, key_for
from problembank.lms.pools import distinct_variants
from problembank.units.typed.reading import read_answer
from problembank.workflows import export
from problembank.workflows.export_sources import read_sources
from tests.lms.exporting import FORMATS, exported, import_file


@pytest.fixture(scope="module")
def bank():
    return read_sources([])


def in_box(value, problem, part, warnings):
    """An SI value as it is typed: in the asked unit, or in the one that the export announced."""
    announced = rf"{problem.id}: {part.name} runs too small .* asked in (.*)\."
    for warning in warnings:
        if found := re.fullmatch(announced, warning):
            return value / read_answer(f"1 {found[1]}", part.unit).values[0]
    return part.unit.from_si(value)


@pytest.mark.parametrize("to", FORMATS)
def test_the_whole_bank_is_marked_as_our_grader_marks_it(tmp_path, monkeypatch, bank, to):
    # The bank is loaded once for all the formats, and it has its own tests of `check`.
    monkeypatch.setattr(export, "read_sources", lambda names: bank)
    monkeypatch.setattr(export, "quick_check", lambda problems: [])
    result = exported(tmp_path, to, variants=1)
    gaps = [gap for question in import_file(to, result.file) for gap in question.gaps]
    variants = [next(distinct_variants(problem, bank.seed, 0, 1)) for problem in bank.problems]
    asked = [(variant, part) for variant in variants for part in variant.problem.parts]
    for gap, (variant, part) in zip(gaps, asked, strict=True):
        if to == "brightspace" and part.unit:
            part = replace(part, choices=part.choices or 5)
        key, where = key_for(variant, part), (variant.problem.id, part.name)
        if isinstance(key, NumberKey):
            margin = key.band.high - key.band.key
            values = (key.band.key + margin * offset for offset in (-0.999, 1.01))
            shares = [gap.share(in_box(v, variant.problem, part, result.warnings)) for v in values]
            assert shares == [1, 0], where
        else:
            wrong = set(range(len(key.options))) - key.right
            assert gap.share(sorted(key.right)) == pytest.approx(1), where
            assert gap.share([min(wrong)]) == 0, where

"""Run the checks on one problem."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from problembank.bank.batch import Batch
from problembank.bank.checking import examples, fairness, sheet, soundness
from problembank.bank.checking.findings import Finding, Severity
from problembank.bank.checking.trials import Trials, run_trials
from problembank.bank.problem import Problem
from problembank.files.errors import InputError
from problembank.units.unit import Amount

VARIANTS = 10_000
QUICK_VARIANTS = 1_000


@dataclass(frozen=True)
class Report:
    """`ranges` holds each numeric answer's least, median and greatest value."""

    problem: str
    file: str
    findings: tuple[Finding, ...]
    variants: int = 0
    ranges: Mapping[str, tuple[Amount, Amount, Amount]] = field(default_factory=dict)

    def passes(self, *, strict: bool = False) -> bool:
        failing = {Severity.ERROR, Severity.WARNING} if strict else {Severity.ERROR}
        return not any(finding.severity in failing for finding in self.findings)


def check_problem(problem: Problem) -> Report:
    trials = run_trials(problem, VARIANTS)
    findings = list(soundness.rejections(trials.drawn, trials.typical.size > 0))
    with np.errstate(all="ignore"):
        findings += _essentials(trials)
        if (typical := _solved(trials.typical)).size:
            findings += [*fairness.harmless_mistakes(typical), *fairness.guesses(typical)]
    findings.sort(key=lambda finding: finding.fault.line or 0)
    ranges = _ranges(_solved(trials.every))
    return Report(problem.id, problem.document.file, tuple(findings), trials.every.size, ranges)


def quick_check(problems: Iterable[Problem]) -> list[Finding]:
    """What must hold before anything goes to students. Raises on errors; returns the warnings."""
    with np.errstate(all="ignore"):
        findings = [f for p in problems for f in _essentials(run_trials(p, QUICK_VARIANTS))]
    if errors := [f.as_fault() for f in findings if f.severity is Severity.ERROR]:
        raise InputError(errors)
    return [finding for finding in findings if finding.severity is Severity.WARNING]


def _essentials(trials: Trials) -> Iterator[Finding]:
    batch = trials.every
    if not batch.size:
        return
    yield from soundness.not_finite(batch)
    yield from soundness.no_right_option(batch)
    yield from sheet.givens_on_sheet(batch)
    if (solved := _solved(batch)).size:
        yield from soundness.below_absolute_zero(solved)
        yield from sheet.temperature_kinds(solved)
        yield from fairness.hand_calculation(solved)
    givens = batch.problem.givens.values()
    # An example is stated for the problem as written, with its fixed givens in their own units.
    if not batch.problem.unit_system and not any(given.pinned for given in givens):
        yield from examples.failed_examples(batch.problem)


def _solved(batch: Batch) -> Batch:
    finite = [np.isfinite(values) for values in batch.values.values() if values.dtype.kind == "f"]
    return batch if np.all(finite) else batch.take(np.flatnonzero(np.all(finite, axis=0)))


def _ranges(batch: Batch) -> dict[str, tuple[Amount, Amount, Amount]]:
    ranges = {}
    for part in batch.problem.parts:
        if (unit := part.unit) and batch.size:
            numbers = np.percentile(unit.from_si(batch.values[part.name]), [0, 50, 100])
            low, median, high = (Amount(float(number), unit) for number in numbers)
            ranges[part.name] = (low, median, high)
    return ranges

"""What a check reports."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from problembank.bank.batch import Batch
from problembank.bank.problem import Problem
from problembank.bank.sources import Printed
from problembank.bank.variant import givens_text
from problembank.equations.evaluate import Array
from problembank.files.errors import Fault
from problembank.files.yamltext import Location
from problembank.units.printing import amount_text
from problembank.units.unit import Amount, Unit

# "Usually" and "most" mean more than this share of the variants.
USUALLY = 0.5


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True)
class Finding:
    """`rule` names the check. `given` is one set of givens that shows the fault."""

    severity: Severity
    rule: str
    fault: Fault
    given: Mapping[str, Printed] | None = None

    def as_fault(self) -> Fault:
        example = f"\n    for example: {givens_text(self.given)}" if self.given else ""
        return replace(self.fault, mend=self.fault.mend + example)

    def __str__(self) -> str:
        return str(replace(self.as_fault(), message=f"{self.severity}: {self.fault.message}"))


@dataclass(frozen=True)
class Rule:
    name: str
    severity: Severity

    def about(self, problem: Problem, at: Location, message: str, mend: str) -> Finding:
        return Finding(self.severity, self.name, problem.document.fault(at, message, mend))

    def within(
        self, batch: Batch, failing: Array, at: Location, message: str, mend: str
    ) -> Finding:
        """A finding with the first of the `failing` variants as its example."""
        finding = self.about(batch.problem, at, message, mend)
        return replace(finding, given=batch.givens_at(first(failing)))


def first(failing: Array) -> int:
    return int(np.argmax(failing))


def how_often(failing: Array) -> str:
    if failing.mean() < 0.01:
        return f"{failing.sum()} of {failing.size:,} variants"
    return "every variant" if failing.all() else f"{min(failing.mean(), 0.99):.0%} of variants"


def value_text(si: float, unit: Unit, figures: int = 4) -> str:
    return amount_text(Amount(unit.from_si(float(si)), unit), figures)


def defined_at(problem: Problem, name: str) -> Location:
    return problem.givens[name].at if name in problem.givens else ("solve", name)

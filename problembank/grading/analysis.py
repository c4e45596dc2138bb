"""What only the whole class can show. It is for the instructor, and changes no mark."""

from collections.abc import Sequence
from dataclasses import dataclass

from problembank.grading.classmates import Resemblance, resemblances
from problembank.grading.results import ClassResults
from problembank.grading.statistics import PartStatistics, part_statistics


@dataclass(frozen=True)
class Analysis:
    parts: Sequence[PartStatistics]
    resemblances: Sequence[Resemblance]

    @property
    def doubted(self) -> list[PartStatistics]:
        """The parts whose keys should be checked."""
        return [part for part in self.parts if part.doubt]


def analyse(results: ClassResults) -> Analysis:
    return Analysis(part_statistics(results), resemblances(results))

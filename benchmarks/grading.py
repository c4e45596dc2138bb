"""`grade --no-feedback` for 2,000 students with 20 parts: against Pint, and against 200."""

import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import pint

from benchmarks.harness import Result, seconds
from problembank.bank.keys import NumberKey
from problembank.course.assignment import read_assignment
from problembank.course.folder import BuildFolder
from problembank.course.issuing import issue
from problembank.course.student import Student

# Five uses of two problems, each asked in two parts.
_ASSIGNMENT = "title: Benchmark\nseed: benchmark\nproblems:\n" + 5 * (
    "  - {problem: double-pane-window, parts: [Q, T_s_in]}\n"
    "  - {problem: insulated-steam-pipe, parts: [Qp, dT_ins]}\n"
)
_WRONG_SHARE = 0.25
_GRADE = """
import resource, sys
from problembank.cli.main import problembank
problembank(["grade", *sys.argv[1:], "--no-feedback"], standalone_mode=False)
per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / per_megabyte)
"""


def measure() -> Iterator[Result]:
    small, _, _ = _graded(200)
    large, megabytes, answers = _graded(2000)
    registry = pint.UnitRegistry(autoconvert_offset_to_baseunit=True)
    baseline = seconds(lambda: [registry.Quantity(text).to(unit) for text, unit in answers])
    yield Result(
        "grade 2,000 students, against Pint's parse and convert",
        large / baseline,
        at_most=2,
        detail=f"{large:.1f} s against {baseline:.1f} s, for {len(answers):,} answers",
    )
    detail = f"{large:.1f} s against {small:.1f} s"
    yield Result("grade 2,000 students, against 200", large / small, at_most=11, detail=detail)
    yield Result("grade 2,000 students, peak memory", megabytes, at_most=500, unit="MB")


def _graded(students: int) -> tuple[float, float, list[tuple[str, str]]]:
    """The whole command's time and memory, and the answers that it read with their asked units."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        answers = write_class(folder, students)
        command = [sys.executable, "-c", _GRADE, folder / "out", folder / "answers"]
        shown: list[bytes] = []
        time = seconds(lambda: shown.append(subprocess.check_output(command)))
    return time, float(shown[0].split()[-1]), answers


def write_class(folder: Path, students: int) -> list[tuple[str, str]]:
    """A record, and a file from each student in which a quarter of the answers are wrong."""
    (folder / "answers").mkdir(parents=True)
    (folder / "homework.yaml").write_text(_ASSIGNMENT)
    roster = [Student(f"s{number:04}", f"Student {number:04}") for number in range(students)]
    issued = issue(read_assignment(folder / "homework.yaml"), roster)
    BuildFolder(folder / "out").save(issued)
    chance, answers = random.Random(1), []
    for student_id, sheet in issued.sheets.items():
        lines = [f"student: {student_id}", "assignment: Benchmark", f"code: {sheet.code}"]
        for label, part in sheet.parts.items():
            assert isinstance(part.key, NumberKey)
            factor = chance.uniform(0.5, 2) if chance.random() < _WRONG_SHARE else 1
            unit = part.key.unit.pint_text
            answers.append((f"{part.key.number * factor:.5g} {unit}", unit))
            lines.append(f"{label}: {answers[-1][0]}")
        (folder / "answers" / f"{student_id}.txt").write_text("\n".join(lines))
    return answers

"""What sheets cost: against bare WeasyPrint, across cores, with figures, and in a large class."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarks.harness import Result, seconds
from problembank.course.folder import BuildFolder
from problembank.render.pdf import load_weasyprint
from problembank.render.sheet_view import sheet_view

CLASS = 200
PROBLEMS = 8
BARE_SHEETS = 50

_PROBLEM = """\
title: Heat loss through a cold-store wall
given:
  A: 12 to 40 m^2 step 2
  L_1: 100 to 200 mm step 10
  L_2: 40 to 120 mm step 5
  k_1: 0.6 to 0.9 W/(m*K) step 0.05
  k_2: 0.025 to 0.045 W/(m*K) step 0.005
  h: 8 to 25 W/(m^2*K) step 1
  T_air: 20 to 35 degC step 1
  T_in: -25 to -5 degC step 1
statement: |
  One wall of a cold store has an area of {{ A }}. It is built of brick {{ L_1 }} thick, with
  $k_1$ = {{ k_1 }}, and is lined on the inside with {{ L_2 }} of foam, with $k_2$ = {{ k_2 }}.
  The outer face of the brick meets air at $T_\\infty$ = {{ T_air }}, with a convection coefficient
  of $h$ = {{ h }}. The refrigeration plant holds the inner face of the foam at {{ T_in }}.

  Take conduction to be steady and one-dimensional, and neglect both radiation and the contact
  resistance between the two layers.
solve:
  R_film: 1 / (h * A)
  R_1: L_1 / (k_1 * A)
  R: R_film + R_1 + L_2 / (k_2 * A)
  Q: (T_air - T_in) / R
  T_joint: T_air - Q * (R_film + R_1)
ask:
  R: {prompt: Find the total thermal resistance., unit: K/W}
  Q: {prompt: Find the rate at which heat enters the store., unit: W}
  T_joint: {prompt: Find the temperature where the brick meets the foam., unit: degC}
"""
_FIGURE = """\
figure:
  kind: wall
  left: {fluid: [Air, T_air, h]}
  right: {surface: T_in}
  layers:
    - {label: [Brick, k_1], thickness: L_1}
    - {label: [Foam, k_2], thickness: L_2}
"""


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float


def measure() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as scratch:
        text, drawn = Path(scratch, "text"), Path(scratch, "drawn")
        _write_course(text, _PROBLEM)
        _write_course(drawn, _PROBLEM + _FIGURE)
        _build(text, "warm", 1)  # fills the caches of fonts and units
        first = _build(text, "class", CLASS)
        bare = _bare_seconds_a_sheet(text / "class")
        yield _ratio("a finished PDF against bare WeasyPrint", first.seconds / CLASS, bare, 1.5)
        alone = _build(text, "alone", CLASS, jobs=1)
        yield Result(
            "build, --jobs 2 against --jobs 1",
            alone.seconds / first.seconds,
            at_least=1.7,
            detail=f"{first.seconds:.3g} s against {alone.seconds:.3g} s",
        )
        figures = _build(drawn, "class", CLASS)
        yield _ratio("sheets with figures against text only", figures.seconds, first.seconds, 2)
        late = _build(text, "class", CLASS + 1)
        yield _ratio("one late student against the first build", late.seconds, first.seconds, 0.2)
        solved = _build(text, "alone", CLASS, "--solutions")
        yield _ratio("worked solutions against sheets", solved.seconds, first.seconds, 5)
        large = _build(text, "large", 10 * CLASS)
        yield _ratio("build for 2,000 against 200", large.seconds, first.seconds, 11)
        yield Result("build for 2,000: largest process", large.megabytes, at_most=500, unit=" MB")


def _ratio(name: str, ours: float, baseline: float, at_most: float) -> Result:
    detail = f"{ours:.3g} s against {baseline:.3g} s"
    return Result(name, ours / baseline, at_most=at_most, detail=detail)


def _write_course(course: Path, problem: str) -> None:
    (course / "problems").mkdir(parents=True)
    names = [f"wall-{number}" for number in range(PROBLEMS)]
    for name in names:
        (course / "problems" / f"{name}.yaml").write_text(problem, encoding="utf-8")
    assignment = f"title: Homework\nseed: benchmark\nproblems: [{', '.join(names)}]\n"
    (course / "homework.yaml").write_text(assignment, encoding="utf-8")


def _build(course: Path, out: str, students: int, *options: str, jobs: int = 2) -> Run:
    """Run the whole command, start-up included."""
    rows = "".join(f"s{number:04},Student {number}\n" for number in range(students))
    (course / "roster.csv").write_text(f"id,name\n{rows}", encoding="utf-8")
    command = [sys.executable, "-m", "problembank", "build", "homework.yaml", "--out", out]
    command += ["--roster", "roster.csv", "--format", "pdf", "--jobs", str(jobs), *options]
    start = time.perf_counter()
    with subprocess.Popen(
        command, cwd=course, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        errors = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)  # its usage covers the workers too
    if status:
        raise RuntimeError(errors)
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Run(time.perf_counter() - start, kilobytes / 1024)


def _bare_seconds_a_sheet(out: Path) -> float:
    """The same words as headings and paragraphs, with no style, math, fields or tags."""
    issued = BuildFolder(out).load()
    pages = []
    for student_id in list(issued.sheets)[:BARE_SHEETS]:
        sheet = sheet_view(issued, student_id)
        page = f"<h1>{sheet.settings.title}</h1><p>{sheet.whose}</p>"
        for problem in sheet.problems:
            parts = (f"{part.label} {part.prompt} {part.note}" for part in problem.parts)
            page += f"<h2>{problem.number} {problem.title}</h2>"
            page += "".join(f"<p>{text}</p>" for text in (*problem.statement.split("\n\n"), *parts))
        pages.append(re.sub(r"[$\\_]", "", page))
    weasyprint = load_weasyprint()
    weasyprint.HTML(string=pages[0]).write_pdf()
    return seconds(lambda: [weasyprint.HTML(string=p).write_pdf() for p in pages]) / len(pages)

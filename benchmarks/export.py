"""What an export costs: for each variant, and at ten times a class."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarks.harness import Result
from problembank.lms.formats.catalog import FORMATS

CLASS = 200
PROBLEMS = 8
TEXT_ONLY = str(Path(__file__).resolve().parents[1] / "tests/data/oven-door.yaml")
WITH_FIGURES = "double-pane-window"


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    size: int


def measure() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as scratch:
        homework = Path(scratch, "homework.yaml")
        homework.write_text(json.dumps({"title": "Homework", "problems": [TEXT_ONLY] * PROBLEMS}))
        _export(homework, "moodle", 1)  # fills the caches of fonts and units
        for to in FORMATS:
            small, large = (_export(homework, to, count) for count in (CLASS, 10 * CLASS))
            if to == "moodle":
                each = (large.seconds - small.seconds) / (9 * CLASS * PROBLEMS) * 1000
                name = "export: a text-only Moodle variant, with its solution"
                yield Result(name, each, at_most=1.1, unit="ms", detail="start-up apart")
            yield from _growth(f"export to {to}", small, large)
    small, large = (_export(WITH_FIGURES, "moodle", count) for count in (CLASS, 10 * CLASS))
    yield from _growth("export to moodle with figures", small, large)


def _growth(name: str, small: Run, large: Run) -> Iterator[Result]:
    detail = (
        f"{large.seconds:.3g} s against {small.seconds:.3g} s; "
        f"the file is {large.size / small.size:.3g} times the size"
    )
    ratio = large.seconds / small.seconds
    yield Result(f"{name}, 2,000 against 200", ratio, at_most=11, detail=detail)
    yield Result(f"{name}, 2,000: memory", large.megabytes, at_most=500, unit="MB")


def _export(problem: str | Path, to: str, variants: int) -> Run:
    """Run the whole command, start-up included."""
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, f"out{FORMATS[to].suffix}")
        command = [sys.executable, "-m", "problembank", "export", str(problem), "--to", to]
        command += ["--variants", str(variants), "--out", str(out)]
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
        elapsed = time.perf_counter() - start
        if status:
            raise RuntimeError(f"the export to {to} failed")
        megabytes = usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)
        return Run(elapsed, megabytes, out.stat().st_size)

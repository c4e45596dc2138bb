"""How soon the quick commands answer, against importing the two heavy libraries."""

import subprocess
import sys
from collections.abc import Iterator

from benchmarks.harness import Result, seconds


def _python(*arguments: str) -> float:
    command = [sys.executable, *arguments]
    return seconds(lambda: subprocess.run(command, check=True, capture_output=True), repeats=7)


def measure() -> Iterator[Result]:
    imports = _python("-c", "import pint, weasyprint")
    for argument in ("--help", "list"):
        ours = _python("-m", "problembank", argument)
        yield Result(
            f"{argument}: time against importing Pint and WeasyPrint",
            ours / imports,
            at_most=0.5,
            detail=f"{ours * 1000:.0f} ms against {imports * 1000:.0f} ms",
        )

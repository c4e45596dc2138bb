"""Solve one variant of a problem, and write out the working."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from problembank.bank.keys import offered_options
from problembank.bank.problem import Part
from problembank.bank.sources import Printed
from problembank.bank.variant import Variant
from problembank.files import atomic
from problembank.files.errors import refusal
from problembank.workflows.problems import load_problem

_PAGE_SUFFIXES = (".html", ".htm", ".pdf")


def solve(
    problem: str | Path,
    *,
    seed: int | str = 0,
    given: Mapping[str, Any] | None = None,
    unit_system: str | None = None,
    out: str | Path | None = None,
) -> Variant:
    """Draw and solve a variant. Its worked solution is written to `out`, an HTML or PDF file."""
    if out is not None and Path(out).suffix.lower() not in _PAGE_SUFFIXES:
        raise refusal(out, "a solution is written as HTML or PDF", "end the name in .html or .pdf")
    variant = load_problem(problem).draw(seed, given, unit_system)
    if out is not None:
        atomic.write(Path(out), _page(variant, as_pdf=Path(out).suffix.lower() == ".pdf"))
    return variant


def as_text(variant: Variant, width: int) -> str:
    from problembank.render.solution.outline import solution_for
    from problembank.render.solution.terminal import solution_text

    return solution_text(solution_for(variant), width)


def as_data(variant: Variant) -> dict[str, Any]:
    """What `solve --json` prints. A value that is not finite is null."""
    problem = variant.problem
    return {
        "problem": problem.id,
        "title": problem.title,
        "given": {name: _value(printed) for name, printed in variant.printed.items()},
        "results": {name: _value(variant.result(name)) for name in problem.steps},
        "parts": [_part(variant, part) for part in problem.parts],
        "warnings": variant.warnings,
    }


def _value(printed: Printed) -> dict[str, Any]:
    if isinstance(printed, str):
        return {"value": printed, "unit": None}
    number = float(f"{printed.number:.15g}") if math.isfinite(printed.number) else None
    return {"value": number, "unit": printed.unit.pint_text}


def _part(variant: Variant, part: Part) -> dict[str, Any]:
    data: dict[str, Any] = {"name": part.name, "points": part.points}
    if key := offered_options(variant, part):
        data["options"] = [{"text": option.text, "right": option.right} for option in key.options]
    return data


def _page(variant: Variant, *, as_pdf: bool) -> str | bytes:
    from problembank.render.environment import Medium, Pages
    from problembank.render.pdf import PdfPrinter
    from problembank.render.solution.fragment import solution_html
    from problembank.render.solution.outline import solution_for

    pages = Pages(Medium.PDF if as_pdf else Medium.FILE, Path.cwd())
    page = pages.render(
        "solution-page.html",
        title=variant.problem.title,
        statement=variant.fill(variant.problem.statement),
        warnings=variant.warnings,
        solution=solution_html(pages, solution_for(variant), level=2),
    )
    return PdfPrinter(pages.assets).pdf(page) if as_pdf else str(page)

"""The page that an author watches while writing a problem."""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from problembank.bank.adjusting import in_unit_system
from problembank.bank.checking.run import Report
from problembank.bank.library import Library
from problembank.bank.loading import read_problem
from problembank.bank.problem import Problem
from problembank.files.errors import ProblembankError, refusal
from problembank.render.environment import Medium, Pages
from problembank.render.problem_view import variant_view
from problembank.render.solution.fragment import solution_html
from problembank.render.solution.outline import solution_for
from problembank.render.spread import Spread, spreads
from problembank.workflows.check import full_report

_PICTURES = (".svg", ".png", ".jpg", ".jpeg")


class Preview:
    """One problem file, read again whenever it changes. It is for one thread at a time."""

    def __init__(self, problem: str | Path) -> None:
        self.path = Library().find(problem)
        if not self.path.is_file():
            raise refusal(self.path, "there is no such file", "start one with `problembank new`")
        self.pages = Pages(Medium.SERVED, Path.cwd())
        self._stamp = ""
        self._assets: list[Path] = []
        self._checked: dict[str | None, tuple[Problem, Report]] = {}

    def stamp(self) -> str:
        """It changes when the problem, a picture or one of the course's templates is saved."""
        beside = (path for path in self.path.parent.glob("*") if path.suffix.lower() in _PICTURES)
        templates = self.pages.assets.folders[0].glob("*")
        digest = hashlib.sha256()
        for path in sorted({self.path, *self._assets, *beside, *templates}):
            with suppress(OSError):  # some editors remove a file in order to save it
                status = path.stat()
                digest.update(ascii((path, status.st_mtime_ns, status.st_size)).encode())
        return digest.hexdigest()[:16]

    def page(self, seed: int, unit_system: str | None) -> str:
        """A fault in the problem is shown in the page, which goes on watching the file."""
        if (stamp := self.stamp()) != self._stamp:
            self._stamp, self._checked = stamp, {}
            self.pages = Pages(Medium.SERVED, Path.cwd())
        shown: dict[str, Any] = {"file": self.path, "seed": seed, "unit_system": unit_system}
        shown |= {"stamp": stamp, "report": None, "view": None, "error": ""}
        try:
            problem, shown["report"] = self._problem(unit_system)
            return self.pages.render("preview.html", **shown | self._variant(problem, seed))
        except ProblembankError as error:
            return Pages(Medium.SERVED).render("preview.html", **shown | {"error": str(error)})

    def _problem(self, unit_system: str | None) -> tuple[Problem, Report]:
        if unit_system not in self._checked:
            problem = in_unit_system(read_problem(self.path), unit_system)
            self._assets = [self.path.parent / name for name in problem.assets]
            self._checked[unit_system] = problem, full_report(problem)
        return self._checked[unit_system]

    def _variant(self, problem: Problem, seed: int) -> dict[str, Any]:
        variant = problem.draw(seed)
        answers = list(spreads(variant))
        return {
            "view": variant_view(variant),
            "hints": [variant.fill(hint) for hint in problem.hints],
            "solution": solution_html(self.pages, solution_for(variant)),
            "sampled": problem.sample.size,
            "spreads": [each for each in answers if isinstance(each, Spread)],
            "shares": [each for each in answers if not isinstance(each, Spread)],
        }

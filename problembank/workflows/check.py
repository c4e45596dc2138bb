"""Check problem files, folders of them, or the problems of an assignment."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from problembank.bank.adjusting import in_unit_system
from problembank.bank.checking.findings import Finding, Severity
from problembank.bank.checking.run import Report, check_problem
from problembank.bank.library import Library, problem_files
from problembank.bank.loading import read_problem
from problembank.bank.problem import Problem
from problembank.course.assignment import read_assignment
from problembank.files import shipped
from problembank.files.errors import InputError, refusal
from problembank.files.yamltext import read_document
from problembank.render.figures.proofing import figure_findings

_PROBLEM_KEYS = {"given", "solve", "ask", "statement"}


def check(*targets: str | Path, unit_system: str | None = None) -> list[Report]:
    """A report on each problem, named by id, file, folder or assignment; by default, the bank.

    A file that does not load is a report with errors, not an exception.
    """
    return list(reports(targets, unit_system))


def reports(targets: tuple[str | Path, ...], unit_system: str | None) -> Iterator[Report]:
    for target in targets or (shipped.PROBLEMS,):
        try:
            files = _files(target)
        except InputError as error:
            yield _unloadable(Path(target), error)
            continue
        for file in files:
            try:
                for problem in _problems(file):
                    yield full_report(in_unit_system(problem, unit_system))
            except InputError as error:
                yield _unloadable(file, error)


def full_report(problem: Problem) -> Report:
    """The bank's own checks, and those that only drawing the figures can make."""
    report = check_problem(problem)
    if not report.passes() or not problem.figures:
        return report
    return replace(report, findings=(*report.findings, *figure_findings(problem.draw())))


def _files(target: str | Path) -> list[Path]:
    if not Path(target).is_dir():
        return [Library().find(target)]
    found = [file for file in problem_files(Path(target)) if _is_ours(file)]
    if not found:
        raise refusal(target, "there are no problem files in this folder", "name another")
    return found


def _keys(file: Path) -> set[str]:
    data = read_document(file).data
    return set(data) if isinstance(data, dict) else set()


def _is_ours(file: Path) -> bool:
    """A course folder holds other YAML too, such as answer files and overrides."""
    try:
        return "problems" in file.parts or bool(_keys(file) & {*_PROBLEM_KEYS, "problems"})
    except InputError:
        return True


def _problems(file: Path) -> list[Problem]:
    keys = _keys(file)
    if "problems" in keys and not keys & _PROBLEM_KEYS:
        return [slot.problem for slot in read_assignment(file, title_as_seed=True).slots]
    return [read_problem(file)]


def _unloadable(file: Path, error: InputError) -> Report:
    findings = tuple(Finding(Severity.ERROR, "does-not-load", fault) for fault in error.faults)
    return Report(file.stem, str(file), findings)

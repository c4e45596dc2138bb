"""What to export: one assignment, some problems, or the whole bank."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from problembank.bank.library import Library, problem_files
from problembank.bank.loading import read_problem
from problembank.bank.problem import Problem
from problembank.course.assignment import read_assignment
from problembank.course.issuing import override_warnings
from problembank.files import shipped
from problembank.files.errors import Fault, InputError, refusal
from problembank.files.yamltext import read_document

_TITLE = "Problem bank"


@dataclass(frozen=True)
class Source:
    title: str
    seed: str
    problems: tuple[Problem, ...]
    warnings: tuple[str, ...] = ()
    not_carried: tuple[str, ...] = ()


def read_sources(names: Sequence[str | Path]) -> Source:
    """Raises `InputError` with the faults of every file."""
    library, faults = Library(), list[Fault]()
    problems: list[Problem] = []
    for name in names or (shipped.PROBLEMS,):
        for reference in _in_folder(Path(name)) if Path(name).is_dir() else [name]:
            try:
                file = library.find(reference)
                if not _is_assignment(file):
                    problems.append(read_problem(file))
                elif len(names) == 1 and reference == name:
                    return _assignment(file)
                else:
                    raise refusal(file, "an assignment is exported alone", "name only this file")
            except InputError as error:
                faults += error.faults
    if faults:
        raise InputError(faults)
    return Source(_TITLE, _TITLE, tuple(problems))


def _in_folder(folder: Path) -> list[Path]:
    """A course folder's problems are in its `problems/`."""
    files = list(problem_files(folder / "problems")) or list(problem_files(folder))
    if not files:
        raise refusal(folder, "there are no problem files in this folder", "name another")
    return files


def _is_assignment(file: Path) -> bool:
    data = read_document(file).data
    return isinstance(data, dict) and "problems" in data and "ask" not in data


def _assignment(file: Path) -> Source:
    assignment = read_assignment(file, title_as_seed=True)
    settings = assignment.settings
    policies = {
        "instructions": settings.instructions,
        "due time": settings.due,
        "late penalty": settings.late_penalty != "0%",
        "limit on attempts": settings.attempts,
        "shuffling": settings.shuffle,
    }
    lost = ", ".join(name for name, is_set in policies.items() if is_set)
    return Source(
        settings.title,
        assignment.seed,
        tuple(slot.problem for slot in assignment.slots),
        tuple(override_warnings(assignment)),
        (f"The assignment's {lost}: use the LMS's own quiz settings.",) if lost else (),
    )

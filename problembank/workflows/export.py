"""Write many variants of each problem as a question bank for an LMS."""

from dataclasses import dataclass
from itertools import count
from pathlib import Path

from problembank.bank.checking.run import quick_check
from problembank.files import atomic
from problembank.files.errors import refusal, suggest
from problembank.lms.formats import canvas
from problembank.lms.formats.catalog import FORMATS
from problembank.lms.formats.format import Format
from problembank.lms.losses import cautions, losses
from problembank.lms.pools import gather_quiz
from problembank.lms.posing import Poser
from problembank.workflows.export_sources import read_sources
from problembank.workflows.progress import Progress, unwatched

MAX_VARIANTS = 10_000


@dataclass(frozen=True)
class Exported:
    """`points` pairs each problem's name with its points. The other tuples hold sentences."""

    file: Path
    format: str
    variants: int
    points: tuple[tuple[str, float], ...]
    not_carried: tuple[str, ...]
    warnings: tuple[str, ...]
    steps: tuple[str, ...]


def export(
    *sources: str | Path,
    to: str,
    out: str | Path,
    variants: int = 20,
    seed: str | int | None = None,
    whole_quizzes: bool = False,
    progress: Progress = unwatched,
) -> Exported:
    """Export one assignment, or problems named by id, file or folder; by default, the bank.

    `to` is moodle, canvas, qti21, blackboard, brightspace or openedx. `seed` replaces the
    assignment's. With `whole_quizzes`, Canvas gets one quiz for each variant.
    """
    target, file = _target(to, whole_quizzes), Path(out)
    _check_request(file, variants, target)
    source = read_sources(sources)
    warnings = [*source.warnings, *map(str, quick_check(source.problems))]
    posers = [Poser(problem, target.abilities) for problem in source.problems]
    done, total = count(1), variants * len(posers)
    seed = source.seed if seed is None else str(seed)
    quiz = gather_quiz(source.title, seed, posers, variants, lambda: progress(next(done), total))
    with atomic.replacing(file) as scratch, scratch.open("wb") as stream:
        target.write(quiz, stream)
    warnings += [sentence for poser in posers for sentence in cautions(target, poser)]
    if not file.name.lower().endswith(target.suffix):
        warnings.append(f"{file}: the importer expects a name that ends in {target.suffix}")
    totals = (problem.points for problem in source.problems)
    return Exported(
        file=file,
        format=target.label,
        variants=variants,
        points=tuple(zip((pool.name for pool in quiz.pools), totals, strict=True)),
        not_carried=(*losses(target, source.problems), *source.not_carried),
        warnings=tuple(dict.fromkeys(warnings)),
        steps=target.steps,
    )


def _target(to: str, whole_quizzes: bool) -> Format:
    target = FORMATS.get(to.lower())
    if target is None:
        raise refusal("--to", f"{to} is not a format", suggest(to, FORMATS))
    if whole_quizzes and target is not canvas.FORMAT:
        raise refusal("--whole-quizzes", "this goes only with Canvas", "leave it out")
    return canvas.WHOLE_QUIZZES if whole_quizzes else target


def _check_request(file: Path, variants: int, target: Format) -> None:
    if not 1 <= variants <= MAX_VARIANTS:
        raise refusal("--variants", f"cannot write {variants}", f"ask for 1 to {MAX_VARIANTS:,}")
    mend = f"name a file such as questions{target.suffix}"
    if file.is_dir():
        raise refusal(file, "this is a folder, and an export is one file", mend)
    if file.suffix.lower() in (".yaml", ".yml"):
        raise refusal(file, "an export must not replace a problem or an assignment", mend)

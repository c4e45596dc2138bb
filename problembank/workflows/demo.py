"""The main job from end to end, on a sample class with simulated answers."""

from dataclasses import dataclass
from pathlib import Path

from problembank.course.folder import BuildFolder
from problembank.files import atomic
from problembank.files.errors import refusal
from problembank.workflows.build import Built, build
from problembank.workflows.grade import Graded, grade
from problembank.workflows.progress import Progress, unwatched
from problembank.workflows.scaffold import COURSE_FILES, files_under, write_missing
from problembank.workflows.simulated import answer_files

_SEED = "demonstration"


@dataclass(frozen=True)
class Demo:
    """`answers` is the folder of simulated answer files."""

    built: Built
    answers: Path
    graded: Graded


def demo(folder: str | Path = "output/demo", *, progress: Progress = unwatched) -> Demo:
    """Build a sample assignment in `folder`, simulate a class's answer files, and grade them."""
    out = BuildFolder(Path(folder))
    if out.is_built and out.load().seed != _SEED:
        raise refusal(folder, "this folder holds a real build", "give the demo a folder of its own")
    course, answers = out.root / "sample-course", out.root / "simulated-answers"
    write_missing(course, files_under(COURSE_FILES / "demo"))
    built = build(
        course / "homework.yaml",
        out.root,
        roster=course / "roster.csv",
        solutions=True,
        reissue=True,
        progress=progress,
    )
    for name, text in answer_files(out.load()).items():
        if built.new_sheets or not (answers / name).exists():
            atomic.write(answers / name, text)
    return Demo(built, answers, grade(out.root, [answers]))

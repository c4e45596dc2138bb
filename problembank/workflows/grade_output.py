"""Writes `graded/`. Each file is replaced whole, and one that is locked does not stop the rest."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

from problembank.course.folder import BuildFolder
from problembank.files import atomic
from problembank.files.errors import Fault, InputError
from problembank.grading.analysis import Analysis
from problembank.grading.results import ClassResults
from problembank.intake.records import Lms
from problembank.lms.gradebooks import gradebook, gradebook_name, moodle_folder
from problembank.render.environment import Medium, Pages
from problembank.render.feedback import feedback_page
from problembank.render.grade_files import grades_csv, results_json
from problembank.render.report import report_page
from problembank.workflows.progress import Progress

_MOODLE_ZIP = "feedback-moodle.zip"
_MOODLE_ZIP_ADVICE = "In the Moodle assignment, choose Upload multiple feedback files in a zip."
# A full disk fails every page alike, and one message says all there is to say.
_MOST_FAULTS = 5
_OUR_PAGE = b'<meta name="generator" content="problembank">'


class GradedOutput:
    def __init__(self, folder: BuildFolder, results: ClassResults) -> None:
        self.pages = 0
        self.advice: list[tuple[Path, str]] = []
        self.warnings: list[str] = []
        self._folder = folder.graded
        self._results = results
        self._templates = Pages(Medium.FILE, folder.course(results.issued))
        self._faults: list[Fault] = []

    def write(
        self,
        analysis: Analysis,
        lms: Lms | None,
        *,
        solutions: bool,
        feedback: bool,
        progress: Progress,
    ) -> None:
        """Raises `InputError` at the end, if any file could not be written."""
        atomic.remove_partial_files(self._folder)
        self._put(self._folder / "grades.csv", grades_csv(self._results))
        self._put(self._folder / "results.json", results_json(self._results))
        # A gradebook from an earlier run is kept up to date, so that a stale one is never imported.
        for each in Lms:
            if each is lms or (self._folder / gradebook_name(each)).exists():
                self._write_gradebook(each, is_asked=each is lms)
        paths = {r.student.id: self._page_of(r.student.id) for r in self._results.graded}
        links = {id_: f"feedback/{quote(path.name)}" for id_, path in paths.items() if feedback}
        with self._noting_faults():
            report = report_page(self._templates, self._results, links, analysis)
            self._put(self._folder / "report.html", report)
        if feedback:
            self._write_feedback(paths, solutions, progress)
        elif any(self._folder.glob("feedback/*.html")):
            self.warnings.append("The pages in graded/feedback are from an earlier run.")
        if feedback and not self._faults and (lms is Lms.MOODLE or self._moodle_zip.exists()):
            self._write_moodle_zip(paths, is_asked=lms is Lms.MOODLE)
        if self._faults:
            saved = Fault("", None, "Every hand-in is stored, so no mark is lost.")
            raise InputError([*self._faults, saved])

    def _write_gradebook(self, lms: Lms, *, is_asked: bool) -> None:
        book = gradebook(self._results, lms)
        self._put(self._folder / book.name, book.data)
        if is_asked:
            self.advice.append((self._folder / book.name, book.advice))
            self.warnings += book.warnings

    def _write_feedback(self, paths: dict[str, Path], solutions: bool, progress: Progress) -> None:
        results = self._results
        for stale in set(self._folder.glob("feedback/*.html")) - set(paths.values()):
            if stale.is_file() and _OUR_PAGE in stale.read_bytes()[:1000]:
                stale.unlink()
        for done, (student_id, path) in enumerate(paths.items(), start=1):
            result = results.students[student_id]
            page = feedback_page(self._templates, results.issued, result, solutions=solutions)
            self._put(path, page, durable=False)
            self.pages = done
            progress(done, len(paths))
            if len(self._faults) >= _MOST_FAULTS:
                return

    def _write_moodle_zip(self, paths: dict[str, Path], *, is_asked: bool) -> None:
        folders = {id_: moodle_folder(self._results.students[id_]) for id_ in paths}
        unknown = [id_ for id_, folder in folders.items() if not folder]
        if unknown and is_asked:
            self.warnings.append(
                f"The feedback zip leaves out {len(unknown)} of {len(paths)} students, such as "
                f"{unknown[0]}: Moodle's number for a student comes only with its download of "
                "their submission, or with its grading worksheet as the roster."
            )
        with (
            self._noting_faults(),
            atomic.replacing(self._moodle_zip) as scratch,
            zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        ):
            for student_id, folder in folders.items():
                if folder:
                    archive.write(paths[student_id], f"{folder}/feedback.html")
        if is_asked and len(unknown) < len(paths):
            self.advice.append((self._moodle_zip, _MOODLE_ZIP_ADVICE))

    @property
    def _moodle_zip(self) -> Path:
        return self._folder / _MOODLE_ZIP

    def _page_of(self, student_id: str) -> Path:
        return self._folder / "feedback" / f"{self._results.stems[student_id]}.html"

    def _put(self, path: Path, content: str | bytes, *, durable: bool = True) -> None:
        data = content.encode(errors="replace") if isinstance(content, str) else content
        with self._noting_faults():
            atomic.write(path, data, durable=durable)

    @contextmanager
    def _noting_faults(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._faults += error.faults

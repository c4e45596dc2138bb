"""Brings the files in a build's folder into line with its record."""

from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import closing
from pathlib import Path

from problembank.course.folder import BuildFolder
from problembank.course.issued import Issued
from problembank.files import atomic
from problembank.files.csvfile import csv_bytes
from problembank.files.errors import refusal
from problembank.render.answer_key import key_rows
from problembank.workflows.build_documents import (
    ANSWER_FILE,
    FORMATS,
    Document,
    DocumentMaker,
    Kind,
    only,
    source_digests,
)
from problembank.workflows.build_ledger import Ledger, State, digest
from problembank.workflows.build_record import Issue
from problembank.workflows.progress import Progress
from problembank.workflows.workers import run_all

# A worker takes about as long to start as this many documents take to make.
_WORTH_A_WORKER = {"pdf": 6, "html": 200, ANSWER_FILE: 2000}


class Output:
    """One run's writing, done while the folder is locked.

    `found` counts the state in which each file was found when its turn came.
    """

    def __init__(self, folder: BuildFolder, issued: Issued, course: Path) -> None:
        self.found: Counter[State] = Counter()
        self.warnings: list[str] = []
        self._folder = folder
        self._issued = issued
        self._course = course
        self._ledger = Ledger(folder)
        self._sources = source_digests(issued, course)

    def store_record(self, issue: Issue) -> None:
        """The record goes first: a sheet must never exist without its key."""
        if issue.earlier is None and self._files_of_ours():
            raise refusal(
                self._folder.issued_file,
                "this record is missing, though sheets were issued from it",
                "restore it from a backup, or build into another folder",
            )
        atomic.remove_partial_files(self._folder.handout)
        atomic.remove_partial_files(self._folder.instructor)
        self._folder.save(self._issued)
        if self._issued.edition > 1:
            self._remove_withdrawn_files()

    def write_documents(
        self, formats: Collection[str], solutions: bool, jobs: int, progress: Progress
    ) -> None:
        tasks: dict[str, list[Document]] = {}
        for document in self._documents():
            state = self._ledger.state(self._path(document), self._sources[document.student_id])
            is_asked = self._is_asked(document, formats, solutions)
            # What an earlier run made is kept in step, even if this one does not ask for it.
            if state is State.OUTDATED or (is_asked and state is not State.CURRENT):
                tasks.setdefault(document.student_id, []).append(document)
        work = sum(1 / _WORTH_A_WORKER[each.suffix] for task in tasks.values() for each in task)
        maker = DocumentMaker(only(self._issued, tasks), self._course)
        progress(0, len(tasks))
        with closing(run_all(maker, list(tasks.values()), min(jobs, int(work)))) as results:
            for done, made in enumerate(results, start=1):
                for document, content in made.items():
                    self._write(self._path(document), content, self._sources[document.student_id])
                progress(done, len(tasks))

    def write_key(self) -> None:
        self._write(self._folder.instructor / "key.csv", csv_bytes(key_rows(self._issued)), "")

    def write_print_file(self, *, asked: bool) -> None:
        path = self._folder.instructor / "print.pdf"
        sources = digest("".join(self._sources.values()).encode())
        state = self._ledger.state(path, sources)
        if state is State.OUTDATED or (asked and state is not State.CURRENT):
            from problembank.render.print_file import joined_for_print

            settings = self._issued.settings
            joined = joined_for_print(self._blank_sheets(), settings.title, settings.language)
            self._write(path, joined, sources)

    def _blank_sheets(self) -> Iterator[bytes]:
        maker = DocumentMaker(self._issued, self._course)
        for student_id in self._issued.sheets:
            sheet = Document(Kind.SHEET, "pdf", student_id)
            path = self._path(sheet)
            yield path.read_bytes() if self._ledger.is_ours(path) else maker([sheet])[sheet]

    def _write(self, path: Path, content: bytes, sources: str) -> None:
        found = self._ledger.write(path, content, sources)
        self.found[found] += 1
        if found is State.FOREIGN:
            self.warnings.append(
                f"{path}: left as it is, because build did not write what it holds. It may be "
                "out of date: move it away and build again for a fresh one"
            )

    def _remove_withdrawn_files(self) -> None:
        """Remove our own files for students who were left out of a reissue."""
        possible = set(map(self._path, self._documents()))
        for path in self._files_of_ours(besides=possible):
            path.unlink()

    def _files_of_ours(self, besides: Collection[Path] = ()) -> list[Path]:
        present = (path for kind in Kind for path in (self._folder.root / kind.folder).glob("*"))
        return [path for path in present if path not in besides and self._ledger.is_ours(path)]

    def _documents(self) -> Iterator[Document]:
        """Every document that this record can have."""
        kinds = [kind for kind in Kind if kind is not Kind.KEY or self._issued.lettered]
        for student_id in self._issued.sheets:
            yield Document(Kind.SHEET, ANSWER_FILE, student_id)
            yield from (Document(kind, suffix, student_id) for kind in kinds for suffix in FORMATS)

    @staticmethod
    def _is_asked(document: Document, formats: Collection[str], solutions: bool) -> bool:
        in_format = document.suffix in formats or document.suffix == ANSWER_FILE
        return in_format and (solutions or document.kind is not Kind.SOLUTIONS)

    def _path(self, document: Document) -> Path:
        return document.path(self._folder, self._issued)

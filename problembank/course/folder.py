"""A build's folder: where each thing lives, its lock, and its frozen records."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from filelock import FileLock, Timeout

from problembank.course.issued import Issued
from problembank.course.record import from_json, to_json
from problembank.files import atomic
from problembank.files.errors import refusal
from problembank.files.text import decode, read_bytes

_MAX_RECORD_BYTES = 1_000_000_000


@dataclass(frozen=True)
class BuildFolder:
    """All that must last is under `instructor/`; `graded/` can be deleted and made again."""

    root: Path

    @property
    def handout(self) -> Path:
        return self.root / "handout"

    @property
    def instructor(self) -> Path:
        return self.root / "instructor"

    @property
    def graded(self) -> Path:
        return self.root / "graded"

    @property
    def issued_file(self) -> Path:
        return self.instructor / "issued.json"

    @property
    def regraded_file(self) -> Path:
        return self.instructor / "regraded.json"

    @property
    def is_built(self) -> bool:
        return self.issued_file.exists()

    @contextmanager
    def locked(self, wait: float = 0) -> Iterator[None]:
        """Keep other runs out. The system frees the lock if this process is killed."""
        lock = FileLock(self.instructor / ".lock")
        try:
            self.instructor.mkdir(parents=True, exist_ok=True)
            lock.acquire(timeout=wait)
        except Timeout:
            message = "another problembank command is working in this folder"
            raise refusal(self.root, message, "run this one again when it ends") from None
        except OSError as error:
            raise atomic.cannot_write(self.instructor, error) from None
        try:
            yield
        finally:
            lock.release()

    def require_built(self) -> None:
        """Call it before `locked`, which would make a folder where there is none."""
        if not self.is_built:
            message = "there is no build here: instructor/issued.json is missing"
            mend = "name the folder that you gave to `problembank build --out`"
            raise refusal(self.root, message, mend)

    def load(self) -> Issued:
        """The record in force: what was issued, with any regrade laid over it."""
        self.require_built()
        issued = _read(self.issued_file)
        regraded = self._regrade_of(issued)
        return (
            replace(regraded, sheets={**issued.sheets, **regraded.sheets}) if regraded else issued
        )

    def save(self, issued: Issued) -> None:
        """Store a new, extended or reissued record. An edition that it replaces is kept."""
        if not self.is_built:
            atomic.write(self.issued_file, to_json(issued))
            return
        first = _read(self.issued_file)
        if first.edition != issued.edition:
            atomic.write(self._edition_file(first.edition), to_json(self.load()))
            atomic.write(self.issued_file, to_json(issued))
        elif self._regrade_of(first):
            late = {name: s for name, s in issued.sheets.items() if name not in first.sheets}
            atomic.write(self.issued_file, to_json(replace(first, sheets={**first.sheets, **late})))
            self.save_regrade(issued)
        else:
            atomic.write(self.issued_file, to_json(issued))

    def save_regrade(self, regraded: Issued) -> None:
        """Put corrected keys in force, leaving `issued.json` as it went out."""
        atomic.write(self.regraded_file, to_json(regraded))

    def earlier_editions(self, issued: Issued) -> list[Issued]:
        """The records that reissues replaced, oldest first."""
        files = map(self._edition_file, range(1, issued.edition))
        return [_read(file) for file in files if file.exists()]

    def with_course(self, issued: Issued, assignment_file: Path) -> Issued:
        """The record, knowing the way to the course folder whose templates restyle its pages."""
        course = assignment_file.resolve().parent
        try:
            way = Path(os.path.relpath(course, self.root.resolve()))
        except ValueError:  # on another Windows drive
            way = course
        return replace(issued, course_folder=way.as_posix())

    def course(self, issued: Issued) -> Path | None:
        """The course folder, if it is still where it was at the build."""
        course = (self.root.resolve() / issued.course_folder).resolve()
        return course if issued.course_folder and course.is_dir() else None

    def _regrade_of(self, issued: Issued) -> Issued | None:
        regraded = _read(self.regraded_file) if self.regraded_file.exists() else None
        is_current = regraded and (regraded.edition, regraded.seed) == (issued.edition, issued.seed)
        return regraded if is_current else None

    def _edition_file(self, edition: int) -> Path:
        return self.instructor / "earlier" / f"issued-{edition}.json"


def _read(path: Path) -> Issued:
    return from_json(decode(read_bytes(path, _MAX_RECORD_BYTES)), str(path))

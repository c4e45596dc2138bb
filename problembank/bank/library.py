"""Find problems by id, and list or search them without loading any in full."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from problembank.files import shipped
from problembank.files.errors import Fault, InputError, refusal, suggest
from problembank.files.yamltext import read_document

SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Entry:
    """What a listing shows of a problem."""

    id: str
    title: str
    chapter: int | None
    tags: tuple[str, ...]
    difficulty: str | None
    path: Path
    statement: str = field(repr=False, default="")

    def matches(
        self,
        chapter: int | None = None,
        tag: str | None = None,
        difficulty: str | None = None,
        words: Sequence[str] = (),
    ) -> bool:
        text = " ".join((self.id, self.title, *self.tags, self.statement)).casefold()
        return (
            chapter in (None, self.chapter)
            and difficulty in (None, self.difficulty)
            and (tag is None or tag.casefold() in map(str.casefold, self.tags))
            and all(word.casefold() in text for word in words)
        )


class Library:
    """A course folder's own `problems/`, searched before the built-in bank."""

    def __init__(self, course: Path | None = None) -> None:
        self.course = course or Path()
        self.paths: dict[str, list[Path]] = {}
        for folder in (shipped.PROBLEMS, self.course / "problems"):
            own: dict[str, list[Path]] = {}
            for path in problem_files(folder):
                own.setdefault(path.stem, []).append(path)
            self.paths |= own

    def find(self, reference: str | Path) -> Path:
        """The file of a problem named by its id, or by a path from the course folder."""
        path = self.course / reference
        if Path(reference).suffix.lower() in SUFFIXES or Path(reference).name != str(reference):
            completed = (path.with_name(path.name + suffix) for suffix in ("", *SUFFIXES))
            return next((each for each in completed if each.is_file()), path)
        found = self.paths.get(str(reference), [])
        if len(found) > 1:
            message = f"both {found[0]} and {found[1]} have this id"
            raise refusal(reference, message, "rename one, or name it by its path")
        beside = (self.course / f"{reference}{suffix}" for suffix in SUFFIXES)
        if found := found or [each for each in beside if each.is_file()]:
            return found[0]
        mend = suggest(str(reference), self.paths)
        raise refusal(reference, "no problem has this id", f"{mend} (see `problembank list`)")

    def entries(self, faults: list[Fault] | None = None) -> list[Entry]:
        """Every problem, by chapter and id. A file that cannot be read is noted in `faults`."""
        entries = []
        for paths in self.paths.values():
            try:
                entries.append(_entry(paths[0]))
            except InputError as error:
                if faults is not None:
                    faults += error.faults
        return sorted(entries, key=lambda e: (e.chapter is None, e.chapter, e.id))


def chapter_heading(chapter: int | None, entries: Iterable[Entry]) -> str:
    """A folder such as `2-steady-conduction` names its chapter."""
    if chapter is None:
        return "Other problems"
    for entry in entries:
        if named := re.fullmatch(rf"0*{chapter}[-_ ](.+)", entry.path.parent.name):
            return f"{chapter}\u2002{re.sub('[-_]', ' ', named[1]).capitalize()}"
    return f"Chapter {chapter}"


def problem_files(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.rglob("*")):
        hidden = any(part.startswith((".", "~")) for part in path.relative_to(folder).parts)
        if path.suffix.lower() in SUFFIXES and not hidden:
            yield path


def _entry(path: Path) -> Entry:
    data = read_document(path).data
    if not isinstance(data, dict) or not isinstance(data.get("title"), str):
        raise refusal(path, "this problem has no title", "add a line `title: ...`", 1)
    chapter, tags = str(data.get("chapter")), data.get("tags") or []
    return Entry(
        path.stem,
        data["title"],
        int(chapter) if chapter.isdecimal() and len(chapter) < 9 else None,
        _texts(tags if isinstance(tags, list) else [tags]),
        str(data.get("difficulty", "")) or None,
        path,
        " ".join(str(data.get("statement", "")).split()),
    )


def _texts(values: Iterable[Any]) -> tuple[str, ...]:
    return tuple(map(str, values))

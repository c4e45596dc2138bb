"""The list of files that `build` wrote, by which it never replaces or removes any other."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path

from problembank.course.folder import BuildFolder
from problembank.files import atomic
from problembank.files.errors import refusal

FORMAT = 1


class State(Enum):
    MISSING = auto()
    CURRENT = auto()
    OUTDATED = auto()  # ours, and made from other sources
    FOREIGN = auto()  # someone else's, or ours and changed since


class Ledger:
    """Each line holds a file's path, the digest of its bytes and the digest of its sources.

    A line is added before its file is put in place, so a killed run leaves no file unaccounted.
    """

    def __init__(self, folder: BuildFolder) -> None:
        self._root = folder.root
        self._file = folder.instructor / "written.jsonl"
        self._sources: dict[str, dict[str, str]] = {}
        for name, content, sources in self._entries():
            self._sources.setdefault(name, {})[content] = sources

    def state(self, path: Path, sources: str = "") -> State:
        if not path.exists():
            return State.MISSING
        written = self._sources.get(self._name(path), {})
        made_from = written.get(digest(path.read_bytes())) if written and path.is_file() else None
        if made_from is None:
            return State.FOREIGN
        return State.CURRENT if made_from == sources else State.OUTDATED

    def is_ours(self, path: Path) -> bool:
        return self.state(path) in (State.CURRENT, State.OUTDATED)

    def write(self, path: Path, content: bytes, sources: str) -> State:
        """Put `content` there unless a foreign file is in the way. Returns what was found."""
        found = self.state(path, sources)
        before = path.read_bytes() if path.is_file() else None
        # A file that was only cut short, as by a power failure, holds nobody's work.
        if found is State.FOREIGN and (before is None or not content.startswith(before)):
            return State.FOREIGN
        if found is not State.CURRENT or before != content:
            self._add(self._name(path), digest(content), sources)
        if before == content:
            return State.CURRENT
        atomic.write(path, content, durable=False)
        return State.MISSING if found in (State.MISSING, State.FOREIGN) else State.OUTDATED

    def _name(self, path: Path) -> str:
        return path.relative_to(self._root).as_posix()

    def _add(self, name: str, content: str, sources: str) -> None:
        entry = {"format": FORMAT, "file": name, "content": content, "sources": sources}
        try:
            with self._file.open("a", encoding="utf-8") as stream:
                stream.write("\n" + json.dumps(entry))  # never joins a line that was cut short
        except OSError as error:
            raise atomic.cannot_write(self._file, error) from None
        self._sources.setdefault(name, {})[content] = sources

    def _entries(self) -> Iterator[tuple[str, str, str]]:
        for line in self._file.read_bytes().splitlines() if self._file.exists() else ():
            with suppress(ValueError, KeyError, TypeError):
                entry = json.loads(line)
                if entry["format"] > FORMAT:
                    raise refusal(self._file, "a newer release made this", "upgrade problembank")
                yield entry["file"], entry["content"], entry["sources"]


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]

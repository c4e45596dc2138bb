"""YAML read as plain text, lists and mappings, with the line of everything.

Every scalar stays text, so `007`, `no` and `1e-3` mean what they say. Tags are ignored.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from problembank.files.errors import Fault, InputError, refusal
from problembank.files.text import decode, read_bytes

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 50_000

Location = tuple[str | int, ...]
# Text copied from a web page is laid out with no-break spaces, which YAML takes for letters.
_PASTED_SPACES = re.compile(r"(?:^|(?<=:)|(?<=[\n \xa0]-))[ \xa0]+", re.MULTILINE)
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass
class Document:
    """A file's data, the faults found in it so far, and where faulty values were dropped."""

    file: str
    text: str
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    dropped: set[Location] = field(default_factory=set)

    def line(self, at: Location) -> int:
        """The line of a value, or of the nearest thing that encloses it."""
        found: Location = ()
        for key in at:
            if (*found, key) in self.lines:
                found = (*found, key)
        return self.lines.get(found, 1)

    def fault(
        self,
        at: Location,
        message: str,
        mend: str = "",
        within: str = "",
        span: tuple[int, int] | None = None,
    ) -> Fault:
        """A fault at a value. `span` underlines part of the text `within`, if it can be found."""
        line = self.line(at)
        rows = self.text.split("\n")
        if within:
            holding = (n for n in range(line, len(rows) + 1) if within in rows[n - 1])
            line = next(holding, line)
        excerpt = rows[line - 1].strip() if at and line <= len(rows) else ""
        if within and span:
            excerpt = excerpt if within in excerpt else within
            shift = excerpt.rindex(within)
            span = (span[0] + shift, span[1] + shift)
        if len(excerpt) > 200:
            excerpt, span = excerpt[:200] + "…", None
        return Fault(self.file, line, message, mend, excerpt, span)

    def report(
        self,
        at: Location,
        message: str,
        mend: str = "",
        within: str = "",
        span: tuple[int, int] | None = None,
    ) -> None:
        self.faults.append(self.fault(at, message, mend, within, span))

    def raise_faults(self) -> None:
        if self.faults:
            own_first = sorted(
                self.faults, key=lambda f: (f.file != self.file, f.file, f.line or 0)
            )
            raise InputError(own_first)


def read_document(path: Path) -> Document:
    text = decode(read_bytes(path, MAX_BYTES))
    spaced = _PASTED_SPACES.sub(lambda run: " " * len(run[0]), text)
    return parse_document(spaced, str(path))


def parse_document(text: str, file: str) -> Document:
    """Raises on bad syntax. A repeated key is only noted in `faults`, so checking can go on."""
    document = Document(file, text)
    try:
        _Builder(document).build()
    except yaml.YAMLError as error:
        raise InputError([*document.faults, _syntax_fault(document, error)]) from None
    return document


class _Builder:
    """Builds from parser events, so that depth and aliases are bounded before they cost."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.events: Iterator[Any] = yaml.parse(document.text, Loader=_LOADER)
        self.anchors: dict[str, Any] = {}
        self.values = 0
        self.characters = 0

    def build(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self._value(event, ())
                if self.document.data and value:
                    raise self._refusal(event, "a second document starts here", "remove the ---")
                self.document.data = self.document.data or value

    def _value(self, event: Any, at: Location) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._refusal(
                    event, f"nothing is named &{event.anchor}", "quote text that starts with *"
                )
            return self._copy(self.anchors[event.anchor], event, len(at))
        self._count(event, len(at), getattr(event, "value", ""))
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(at)
        else:
            value = self._mapping(at, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def _sequence(self, at: Location) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.document.lines[(*at, len(items))] = event.start_mark.line + 1
            items.append(self._value(event, (*at, len(items))))
        return items

    def _mapping(self, at: Location, in_braces: bool) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last, last_end = "", 0
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if isinstance(key, yaml.CollectionStartEvent | yaml.AliasEvent):
                raise self._refusal(
                    key, "a key must be plain text", "put quotes round text that starts with {{"
                )
            event, line = next(self.events), key.start_mark.line + 1
            if in_braces and self._lacks_value(key, event) and isinstance(mapping.get(last), str):
                # A comma inside {...} cut the last value short: this "key" is the rest of it.
                gap = "" if key.start_mark.index == last_end + 1 else " "
                mapping[last] += f",{gap}{key.value}"
                last_end = key.end_mark.index
                continue
            here = (*at, key.value)
            first = self.document.lines.setdefault(here, line)
            value = self._value(event, here)
            if key.value == "<<" and isinstance(value, dict):
                merged |= value
            elif key.value in mapping:
                message = f"{key.value} is written twice; the first is on line {first}"
                self.document.faults.append(
                    Fault(self.document.file, line, message, "remove or rename one of them")
                )
            else:
                mapping[key.value] = value
            last, last_end = key.value, event.end_mark.index
        return merged | mapping

    def _lacks_value(self, key: Any, event: Any) -> bool:
        empty = isinstance(event, yaml.ScalarEvent) and not event.value and not event.style
        return empty and ":" not in self.document.text[key.end_mark.index : event.end_mark.index]

    def _copy(self, value: Any, event: Any, depth: int) -> Any:
        self._count(event, depth, value if isinstance(value, str) else "")
        if isinstance(value, list):
            return [self._copy(item, event, depth + 1) for item in value]
        if isinstance(value, dict):
            return {key: self._copy(item, event, depth + 1) for key, item in value.items()}
        return value

    def _count(self, event: Any, depth: int, text: str) -> None:
        self.values += 1
        self.characters += len(text)
        if depth > MAX_DEPTH:
            raise self._refusal(event, f"this is nested over {MAX_DEPTH} deep", "flatten it")
        if self.values > MAX_VALUES or self.characters > 2 * MAX_BYTES:
            raise self._refusal(
                event, "this file expands to too much data", "use fewer values and *aliases"
            )

    def _refusal(self, event: Any, message: str, mend: str) -> InputError:
        return refusal(self.document.file, message, mend, event.start_mark.line + 1)


def _syntax_fault(document: Document, error: yaml.YAMLError) -> Fault:
    rows = document.text.split("\n")
    problem = getattr(error, "problem", None) or getattr(error, "reason", "unreadable text")
    context = getattr(error, "context", None) or ""
    mark = getattr(error, "problem_mark", None)
    if "flow" in context or "simple key" in context or "quoted" in context:
        mark = getattr(error, "context_mark", mark)
    line = (
        mark.line + 1 if mark else document.text.count("\n", 0, getattr(error, "position", 0)) + 1
    )
    line = min(line, len(document.text.rstrip().split("\n")))
    row = rows[line - 1]
    if row.lstrip(" ").startswith("\t"):
        mend = "indent with spaces, not tabs"
    elif "flow" in context:
        mend = "close each { and [; text with brackets in it needs quotes, or a line of its own"
    elif "escape" in problem:
        mend = "use 'single quotes' round text with a backslash in it"
    elif "mapping values" in problem:
        mend = "check the indentation, and put quotes round text that holds a colon"
    else:
        mend = "check the indentation and colons; quote text that starts with a symbol such as {"
    return Fault(document.file, line, f"this is not valid YAML: {problem}", mend, row.strip()[:200])

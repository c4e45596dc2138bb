"""A hand-in's name and bytes, read into submissions. Content decides the format, not the name."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from functools import lru_cache, partial

from problembank.files.archives import document_parts, is_zip, too_large
from problembank.files.htmltext import html_rows, is_html
from problembank.files.pdfforms import form_values, is_pdf
from problembank.files.rows import Row, Table, text_rows
from problembank.files.rtftext import is_rtf, rtf_rows
from problembank.files.tables import parse_delimited
from problembank.files.text import plain_text
from problembank.files.unreadable import UnreadableError
from problembank.files.wordtext import word_rows
from problembank.files.workbooks import read_workbook
from problembank.intake.answer_rows import layout_of, take_rows
from problembank.intake.class_sheet import SheetHeader, sheet_header
from problembank.intake.downloads import is_receipt, receipt_entry, sender_of
from problembank.intake.headings import role_of, squeezed
from problembank.intake.keyed import Pairs, parse_json, parse_nested_yaml, take_keyed
from problembank.intake.labels import Labels
from problembank.intake.records import Submission, Unread
from problembank.intake.times import read_times
from problembank.intake.transcript import Transcript

MAX_FILE_BYTES = 25_000_000
MAX_TEXT_BYTES = 10_000_000
MAX_SHEET_ROWS = 50_000

_HEADER_WITHIN = 30
_OUR_OWN_TABLES = (
    {"student", "part", "problem", "name", "value", "unit", "points"},
    {"student", "score", "outof", "status"},
)
_labels = lru_cache(maxsize=8)(Labels)


def read_hand_in(
    name: str, data: bytes, labels: Sequence[str], due: datetime | None = None
) -> list[Submission | Unread]:
    """What a file holds: one item, or one for each row of a class-wide sheet. Never raises.

    `due` only settles whether a form's 03/04/2027 is in March or in April.
    """
    sender = sender_of(name)
    try:
        read = list(_HandInReader(name, _labels(tuple(labels)), due).read(data, is_receipt(sender)))
    except UnreadableError as error:
        return [Unread(name, str(error))]
    if sender is None:
        return read
    return [
        replace(item, sender=sender, time=sender.time) if isinstance(item, Submission) else item
        for item in read
    ]


class _HandInReader:
    def __init__(self, name: str, labels: Labels, due: datetime | None) -> None:
        self.name = name
        self.labels = labels
        self.due = due

    def read(self, data: bytes, is_blackboard_receipt: bool) -> Iterator[Submission | Unread]:
        if len(data) > MAX_FILE_BYTES:
            raise too_large(MAX_FILE_BYTES)
        if is_pdf(data):
            return self._keyed(Pairs(form_values(data)))
        if is_zip(data):
            return self._tables(_document_tables(data))
        if is_rtf(data):
            return self._tables([Table(rtf_rows(data))])
        text = plain_text(data[: MAX_TEXT_BYTES + 1])
        if len(data) > MAX_TEXT_BYTES:
            raise too_large(MAX_TEXT_BYTES)
        return self._text((is_blackboard_receipt and receipt_entry(text)) or text)

    def _text(self, text: str) -> Iterator[Submission | Unread]:
        if not text.strip():
            raise UnreadableError("this file is empty; hand it in again")
        if is_html(text):
            return self._tables([Table(html_rows(text))])
        is_bracketed = text.lstrip().startswith(("{", "["))
        data = parse_json(text) if is_bracketed else None
        if data is None and (is_bracketed or self.name.lower().endswith((".yaml", ".yml"))):
            data = parse_nested_yaml(text)
        if data is not None:
            return self._keyed(data)
        return self._tables([self._text_table(text)])

    def _text_table(self, text: str) -> Table:
        """Text is cut into cells only on evidence: `1a: 1,940 W` is not a row of two."""
        if re.search(r"^ *\|", text, re.MULTILINE):
            return Table(tuple(map(_markdown_row, text_rows(text))))
        if self.name.lower().endswith((".csv", ".tsv")):
            return parse_delimited(text)
        if re.search(r"""^[^:=\n#]{0,60}[,;\t]""", text[:5000], re.MULTILINE):
            table = parse_delimited(text)
            rows = [row for row in table.rows[:_HEADER_WITHIN] if len(row.cells) > 1]
            keyed = sum(bool(self.labels.alone(r.cell(0)) or role_of(r.cell(0))) for r in rows)
            if keyed > min(len(table.rows), _HEADER_WITHIN) / 2 or any(
                sheet_header(row, self.labels) or layout_of(row, self.labels) for row in rows
            ):
                return table
        return Table(text_rows(text))

    def _keyed(self, data: object) -> Iterator[Submission | Unread]:
        transcript = Transcript(self.labels)
        take_keyed(transcript, data)
        yield transcript.submission(self.name)

    def _tables(self, tables: Sequence[Table]) -> Iterator[Submission | Unread]:
        sheets = [entries for table in tables if (entries := self._sheet_entries(table))]
        if sheets:
            yield from self._several([entry for sheet in sheets for entry in sheet])
            return
        transcript = Transcript(self.labels)
        for table in tables:
            if len(tables) > 1 and self.labels.alone(table.title):
                transcript.line(None, table.title)
            take_rows(transcript, table.rows, table.separator)
        yield transcript.submission(self.name)

    def _sheet_entries(self, table: Table) -> list["_Entry"]:
        """An entry for each student of a class-wide sheet. None at all for any other table."""
        for n, row in enumerate(table.rows[:_HEADER_WITHIN]):
            if len(row.cells) < 2:
                continue
            if any(own <= set(map(squeezed, row.cells)) for own in _OUR_OWN_TABLES):
                raise UnreadableError("this is a key or a list of grades, and not a hand-in")
            above, below = table.rows[:n], table.rows[n + 1 :]
            if layout := layout_of(row, self.labels):
                groups: dict[tuple[str, ...], list[Row]] = {}
                who: tuple[str, ...] = ()
                for other in below:
                    who = layout.who(other) or who
                    groups.setdefault(who, []).append(other)
                if len(groups) > 1:
                    take = partial(take_rows, separator=table.separator)
                    return [
                        (rows[0].line, "", partial(take, rows=[*above, row, *rows]))
                        for rows in groups.values()
                    ]
            if below and (header := sheet_header(row, self.labels)):
                return [
                    (r.line, header.time_cell(r), partial(_take_sheet_row, above, header, r))
                    for r in below
                    if r.cells != row.cells
                ]
        return []

    def _several(self, entries: Sequence["_Entry"]) -> Iterator[Submission | Unread]:
        if len(entries) > MAX_SHEET_ROWS:
            raise UnreadableError(f"this is over the limit of {MAX_SHEET_ROWS:,} rows; split it")
        times, doubt = read_times([time for _, time, _ in entries], self.due)
        for (line, time_cell, take), time in zip(entries, times, strict=True):
            row = line if len(entries) > 1 else None
            transcript = Transcript(self.labels)
            if time_cell and not time:
                transcript.notes.append(f"The time “{time_cell[:60]}” could not be read.")
            elif doubt and self.due:
                transcript.notes.append(doubt)
                doubt = ""
            try:
                take(transcript)
                yield replace(transcript.submission(self.name), row=row, time=time)
            except UnreadableError as error:
                yield Unread(Submission(self.name, row=row).source, str(error))


# A student's first line in a sheet, the form's time, and how to take down their answers.
_Entry = tuple[int, str, Callable[[Transcript], None]]


def _take_sheet_row(
    above: Sequence[Row], header: SheetHeader, row: Row, transcript: Transcript
) -> None:
    take_rows(transcript, above)
    header.take(transcript, row)


def _document_tables(data: bytes) -> list[Table]:
    parts = document_parts(data)
    if any(name.startswith("word/") for name in parts):
        return [Table(word_rows(parts))]
    if any(name.startswith("xl/") for name in parts):
        return read_workbook(parts)
    raise UnreadableError("this kind of document is not read; save it as .docx, .xlsx or text")


def _markdown_row(row: Row) -> Row:
    text = row.cells[0].strip()
    if not text.startswith("|"):
        return row
    is_rule = not text.strip("|-: ")
    return Row(
        row.line, ("",) if is_rule else tuple(text.removeprefix("|").removesuffix("|").split("|"))
    )

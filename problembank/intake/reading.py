"""A hand-in's name and bytes, read into submissions. Content decides the format, not the name."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from functools import lru_cache

from problembank.files.archives import document_parts, is_zip
from problembank.files.htmltext import html_rows, is_html
from problembank.files.pdfforms import form_values, is_pdf
from problembank.files.rows import Row, Table, text_rows
from problembank.files.rtftext import is_rtf, rtf_rows
from problembank.files.tables import parse_delimited
from problembank.files.text import plain_text
from problembank.files.unreadable import UnreadableError, too_large
from problembank.files.wordtext import word_rows
from problembank.files.workbooks import read_workbook
from problembank.intake.answer_rows import layout_of
from problembank.intake.class_sheet import sheet_header
from problembank.intake.downloads import is_receipt, receipt_entry, sender_of
from problembank.intake.headings import role_of
from problembank.intake.keyed import Pairs, parse_json, parse_nested_yaml
from problembank.intake.labels import Labels
from problembank.intake.portions import HEADER_WITHIN, Portion, keyed_portions, table_portions
from problembank.intake.records import Sender, Submission, Unread
from problembank.intake.times import read_times
from problembank.intake.transcript import Transcript

MAX_FILE_BYTES = 25_000_000
MAX_TEXT_BYTES = 10_000_000
MAX_SHEET_ROWS = 50_000

_FENCE_OR_COMMENT = re.compile(r"^(?:```|#|//).*", re.MULTILINE)
_MARKDOWN_ROW = re.compile(r"^ *\||^[ :]*-+[ :]*\||^\w{2,4} +\|", re.MULTILINE)
_STRAIGHT_QUOTES = str.maketrans("“”„", '"""')
_SEPARATOR_BEFORE_COLON = re.compile(r"^[^:=\n#]{0,60}[,;\t]|:[,;\t]", re.MULTILINE)
_labels = lru_cache(maxsize=8)(Labels)


def read_hand_in(
    name: str, data: bytes, labels: Sequence[str], due: datetime | None = None
) -> list[Submission | Unread]:
    """What a file holds: one item, or one for each row of a class-wide sheet. Never raises.

    `due` only settles whether a form's 03/04/2027 is in March or in April.
    """
    sender, expected = sender_of(name), _labels(tuple(labels))
    try:
        portions = _portions(name, data, expected, sender)
        if len(portions) > MAX_SHEET_ROWS:
            raise UnreadableError(f"this is over the limit of {MAX_SHEET_ROWS:,} rows; split it")
    except UnreadableError as error:
        return [Unread(name, str(error))]
    return list(_submissions(name, portions, expected, sender, due))


def _submissions(
    name: str,
    portions: Sequence[Portion],
    labels: Labels,
    sender: Sender | None,
    due: datetime | None,
) -> Iterator[Submission | Unread]:
    times, doubt = read_times([portion.time for portion in portions], due)
    for portion, time in zip(portions, times, strict=True):
        row = portion.row if len(portions) > 1 else None
        transcript = Transcript(labels)
        if portion.time and not time:
            transcript.notes.append(f"The time “{portion.time[:60]}” could not be read.")
        if doubt and due and portion is portions[0]:
            transcript.notes.append(doubt)
        try:
            portion.take(transcript)
            submission = transcript.submission(name)
            yield replace(submission, row=row, sender=sender, time=sender.time if sender else time)
        except UnreadableError as error:
            yield Unread(Submission(name, row=row).source, str(error))


def _portions(name: str, data: bytes, labels: Labels, sender: Sender | None) -> list[Portion]:
    if len(data) > MAX_FILE_BYTES:
        raise too_large(MAX_FILE_BYTES)
    if is_pdf(data):
        return keyed_portions(Pairs(form_values(data)))
    if is_zip(data):
        return table_portions(_document_tables(data), labels)
    if is_rtf(data):
        return table_portions([Table(rtf_rows(data))], labels)
    text = plain_text(data, MAX_TEXT_BYTES)
    return _text_portions(
        name.lower(), (is_receipt(sender) and receipt_entry(text)) or text, labels
    )


def _document_tables(data: bytes) -> list[Table]:
    parts = document_parts(data)
    if any(name.startswith("word/") for name in parts):
        return [Table(word_rows(parts))]
    if any(name.startswith("xl/") for name in parts):
        return read_workbook(parts)
    raise UnreadableError("this kind of document is not read; save it as .docx, .xlsx or text")


def _text_portions(name: str, text: str, labels: Labels) -> list[Portion]:
    if not text.strip():
        raise UnreadableError("this file is empty; hand it in again")
    if is_html(text):
        return table_portions([Table(html_rows(text))], labels)
    bare = _FENCE_OR_COMMENT.sub("", text).strip()
    is_bracketed = bare.startswith(("{", "["))
    data = parse_json(bare) if is_bracketed else None
    if data is None and is_bracketed:  # TextEdit and Word curl quotes as they are typed.
        data = parse_json(bare := bare.translate(_STRAIGHT_QUOTES))
    if data is None and (is_bracketed or name.endswith((".yaml", ".yml"))):
        data = parse_nested_yaml(bare)
    if data is not None:
        return keyed_portions(data)
    return table_portions([_text_table(name, text, labels)], labels)


def _text_table(name: str, text: str, labels: Labels) -> Table:
    """Text is cut into cells only on evidence: `1a: 1,940 W` is not a row of two."""
    if "|" in text and _MARKDOWN_ROW.search(text):
        return Table(tuple(row for row in map(_markdown_row, text_rows(text)) if row.cells))
    if name.endswith((".csv", ".tsv")):
        return parse_delimited(text)
    if _SEPARATOR_BEFORE_COLON.search(text[:5000]):
        table = parse_delimited(text)
        top = table.rows[:HEADER_WITHIN]
        rows = [row for row in top if len(row.cells) > 1]
        keyed = sum(bool(labels.alone(row.cell(0)) or role_of(row.cell(0))) for row in rows)
        is_headed = any(sheet_header(row, labels) or layout_of(row, labels) for row in rows)
        if is_headed or keyed > len(top) / 2:
            return table
    return Table(text_rows(text))


def _markdown_row(row: Row) -> Row:
    text = row.cells[0].strip()
    if "|" not in text or ":" in text.partition("|")[0].strip("-: "):
        return row
    cells = text.removeprefix("|").removesuffix("|").split("|", maxsplit=1000)
    return Row(row.line, tuple(cells) if text.strip("|-: ") else ())

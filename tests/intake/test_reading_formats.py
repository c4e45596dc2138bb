import io
from datetime import UTC, datetime

import pikepdf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.intake.reading import MAX_FILE_BYTES, read_hand_in
from problembank.intake.records import Stray, Submission, Unread
from tests.intake.documents import (
    docx,
    edited,
    paragraph,
    pdf_form,
    run,
    word_table,
    workbook,
    zipped,
)

LABELS = ["1a", "1b", "2a"]
ANSWERS = {"1a": "871 W", "1b": "74.4 °C", "2a": "0.25"}
FIELDS = {"student": "007", "assignment": "Homework 2", "code": "7K2M-9QXD"}
SAME_ANSWERS = {
    "pairs.csv": "student,007\n1a,871 W\n1b,74.4 °C\n2a,0.25",
    "pairs.txt": "student,007\n1a,871 W\n1b,74.4 °C\n2a,0.25",
    "units.csv": "My work,,\n\nStudent ID:,007,\nPart,Value,Unit\n1a,871,W\n1b,74.4,°C\n2a,0.25,-",
    "bare.csv": "id;007;\n1a;871;W;from the network\n1b;74.4;°C\n2a;0.25;",
    "split.tsv": "student\t007\nProblem\tPart\tAnswer\n1\ta\t871 W\n\tb\t74.4 °C\n2\t\t0.25",
    "headless.csv": "student,007\n1,a,871,W\n1,b,74.4,°C\n2,0.25",
    "long.csv": "student,part,answer,notes\n007,1a,871 W,see 2\n007,1b,74.4 °C,\n007,2a,0.25,",
    "prompts.csv": "id,007\nPart,Question,Answer\n1a,Loss?,871 W\n1b,A wall,74.4 °C\n2a,,0.25",
    "wide.csv": "student,1a,1b,2a\n007,871 W,74.4 °C,0.25",
    "wide units.csv": "id,1a,1a unit,Q1B value,Unit,2\n007,871,W,74.4,°C,0.25",
    "stated units.csv": "student: 007\n1a (W),1b [°C],2a\n871,74.4,0.25",
    "units row.csv": "id,1a,1b,2a\n,W,°C,-\n007,871,74.4,0.25",
    "stacked.csv": "student,code\n007,7K2M-9QXD\npart,answer\n1a,871 W\n1b,74.4 °C\n2a,0.25",
    "any order.csv": "value,unit,part,id\n871,W,1a,007\n74.4,°C,1b,007\n0.25,,2a,007",
    "fenced.md": '```json\n{"id": "007", "1a": "871 W", "1b": "74.4 °C", "2a": 0.25}\n```',
    "one row.csv": "student,007,1a,871,W,1b,74.4 °C,2a,0.25",
    "flat.json": '{"student": "007", "1a": "871 W", "1b": "74.4 \\u00b0C", "2a": 0.25}',
    "nested.json": '{"id": "007", "answers": {"1": {"a": {"value": 871, "unit": "W"}, '
    '"b": [74.4, "°C"]}, "2": 0.25}}',
    "records.json": '{"student": {"id": "007"}, "answers": [{"part": "1a", "value": 871, '
    '"unit": "W"}, {"part": "1b", "answer": "74.4 °C"}, {"label": "2a", "value": 0.25}]}',
    "sloppy.json": '{\n"student": "007",\n"1a": "871 W"\n"1b": "74.4 °C",\n"2a": 0.25,\n}',
    "nested.yaml": "student: 007\nanswers:\n  1a: {value: 871, unit: W}\n  1b: 74.4 °C\n  2a: 0.25",
    "entry.html": "<!DOCTYPE html><title>9z: 1</title><p>student: 007<br>1a:&nbsp;871\nW</p>"
    "<p><b>1b</b>: 74.4 <sup>o</sup>C</p><div>2a: <s>3</s>0.25</div>",
    "lists.html": "<p>student: 007</p><ol><li><ol><li>871 W</li><li><p>74.4 &deg;C</p></li></ol>"
    "</li><li>0.25</li></ol>",
    "table.html": "<table><tr><td>ID</td><td>007</td></tr><tr><td>1a</td><td>871</td><td>W</td>"
    "</tr><tr><th>1b</th><td>74.4 °C</td></tr><tr><td>2a</td><td>0.25</td></tr></table>",
    "wordpad.rtf": r"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Calibri;}}\pard student: 007\par "
    r"1a: {\b 871} W\line 1b: 74.4 \'b0C\par 2a: 0.25\par}",
    "textedit.rtf": "{\\rtf1\\ansi\\cocoartf2761\n\\f0 student: 007\\\nProblem 1\\\n"
    "{\\listtext\ta.\t}871 W\\\n{\\listtext\tb.\t}74.4 \\uc0\\u176 C\\\n2a: 0.25}",
    "table.rtf": r"{\rtf1 id: 007\par\trowd 1a\cell 871\cell W\cell\row\trowd 1b\cell 74.4 \'b0C"
    r"\cell\row\pard 2a: 0.25}",
    "book.xlsx": workbook(
        [["Answers"], [], [None, "student", 7], [None, "1a", 871, "W"], [None, "1b", 74.4, "°C"]],
        {"C3": "000"},
        More=[["2a", 0.25]],
    ),
    "lines.docx": docx("1a: 871 W", "1b: 74.4 °C", "2a: 0.25", header="Student: 007"),
    "numbered.docx": docx(
        "student: 007",
        paragraph("Oven door", 0),
        paragraph("871 W", 1),
        paragraph("74.4 °C", 1),
        paragraph("0.25", 0),
    ),
    "table.docx": docx(
        "student: 007", word_table([["Part", "Answer"], *map(list, ANSWERS.items())])
    ),
    "merged.pdf": pdf_form(FIELDS | ANSWERS),
    "on the field.pdf": pdf_form(FIELDS | ANSWERS, "field"),
    "on the widget.pdf": pdf_form(FIELDS | ANSWERS, "widget"),
}


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def read(content, name="file", **options):
    return read_hand_in(name, as_bytes(content), LABELS, **options)


@pytest.mark.parametrize("name", SAME_ANSWERS)
def test_every_format_gives_the_same_answers(name):
    (submission,) = read(SAME_ANSWERS[name], name)
    assert (submission.claims.student, submission.answers) == ("007", ANSWERS)
    assert (submission.remarks, submission.row) == ((), None)


@pytest.mark.parametrize(
    ("row", "answer"),
    [
        ("1a,1,940 W", "1,940 W"),
        ("1a,1,940,W", "1,940 W"),
        ('1a,"74,4",°C', "74,4 °C"),
        ("1a;74,4;°C", "74,4 °C"),
        ("1a,14,1/m", "14 1/m"),
        ("1a,871 W,kW", "871 W"),
        ("1a,2.5 x 10^3,W", "2.5 x 10^3 W"),
        ("1a,1e3,W", "1e3 W"),
        ("1a,,W", None),
        ("1a,B", "B"),
        ("Part,Value,Unit\n1a,1,940,W", "1,940 W"),
        ("Part,Value,Unit\n1a,,W", None),
        ("Part,Unit,Value\n1a,W,871", "871 W"),
    ],
)
def test_value_and_unit_cells_are_joined(row, answer):
    (submission,) = read(row, "a.csv")
    assert submission.answers.get("1a") == answer


SUPERSCRIPT = '<w:vertAlign w:val="superscript"/>'


@pytest.mark.parametrize(
    "content",
    [
        docx(
            paragraph(run("1a: 2×10") + run("-3", SUPERSCRIPT) + run(" m") + run("2", SUPERSCRIPT))
        ),
        docx(
            paragraph(
                run("1a: ") + run("9", "<w:strike/>") + f"<w:del>{run('8')}</w:del>"
                "<m:oMath><m:r><m:t>2×</m:t></m:r><m:sSup><m:e><m:r><m:t>10</m:t></m:r></m:e>"
                "<m:sup><m:r><m:t>-3</m:t></m:r></m:sup></m:sSup></m:oMath>" + run(" m²")
            )
        ),
        "<p>1a: 2&times;10<sup>-3</sup> m<sup>2</sup></p>",
        r"{\rtf1 1a: 2\'d710{\super -3} m\super 2\nosupersub \par}",
        docx(paragraph(run("1a: 2×10") + run("-3", '<w:position w:val="8"/>') + run(" m²"))),
        r"{\rtf1 1a: 2\'d710{\up8\loch -3} m\up6 2\up0 \par}",
    ],
    ids=["Word", "Word equation", "HTML", "RTF", "Word, raised", "RTF, raised"],
)
def test_a_superscript_stays_a_power(content):
    assert read(content)[0].answers == {"1a": "2×10⁻³ m²"}


def test_a_google_form_gives_a_submission_for_each_row():
    first, second = read(
        "Timestamp,Email Address,Score,What is your student ID?,1a. Find the loss (in W),"
        "Temperature [1b],4c\n"
        "2027/03/04 2:05:09 PM GMT,a@example.edu,0 / 2,007,871,74 °C,\n"
        "2027/03/05 12:00:00 AM GMT-5,b@example.edu,0 / 2,008,,5 K,12 W\n",
        "form.csv",
    )
    assert (first.source, first.claims.email) == ("form.csv, row 2", "a@example.edu")
    assert first.answers == {"1a": "871 W", "1b": "74 °C"}
    assert first.time == datetime(2027, 3, 4, 14, 5, 9, tzinfo=UTC)
    assert second.time == datetime(2027, 3, 5, 5, tzinfo=UTC)
    assert (second.claims.student, second.strays) == ("008", (Stray(3, "4c: 12 W"),))


def test_the_response_counter_of_a_microsoft_form_is_not_a_student_id():
    header = ["ID", "Start time", "Completion time", "Email", "Name", "1a", "Points - 1a"]
    start, end = datetime(2027, 3, 4, 9), datetime(2027, 3, 4, 10)
    rows = [[n, start, end, "anonymous", f"Student 0{n}", "5 W", 0] for n in (1, 2)]
    first, _ = read(workbook([header, *rows]))
    assert (first.claims.student, first.claims.email, first.claims.name) == ("", "", "Student 01")
    assert (first.answers, first.time, first.remarks) == ({"1a": "5 W"}, end, ())


@pytest.mark.parametrize(
    ("dates", "due", "first"),
    [
        (["03/04/2027", "13/04/2027"], None, datetime(2027, 4, 3)),
        (["03/04/2027", "03/14/2027"], None, datetime(2027, 3, 4)),
        (["03/04/2027", "04/04/2027"], None, datetime(2027, 4, 3)),
        (["03/04/2027", "03/04/2027"], datetime(2027, 4, 5, tzinfo=UTC), datetime(2027, 4, 3)),
        (["46480", "46481.5"], None, datetime(2027, 4, 3)),
        (["03.04.27 00:00", "03.04.27"], None, datetime(2027, 4, 3)),
    ],
)
def test_day_and_month_are_settled_by_the_whole_column_and_the_due_date(dates, due, first):
    sheet = "Timestamp,id,1a\n" + "".join(f"{date},007,5 W\n" for date in dates)
    assert read(sheet, due=due)[0].time == first


@pytest.mark.parametrize(
    "content",
    [
        "student,part,answer\n007,1a,5 W\n008,1a,6 W\n007,1b,7 K",
        '[{"student": "007", "1a": "5 W", "1b": "7 K"}, {"student": "008", "1a": "6 W"}]',
    ],
)
def test_several_students_in_one_list_are_kept_apart(content):
    found = {item.claims.student: item.answers for item in read(content)}
    assert found == {"007": {"1a": "5 W", "1b": "7 K"}, "008": {"1a": "6 W"}}


def test_one_bad_row_does_not_lose_the_rest_of_the_class():
    bad, good = read(f"id,1a\n007,{'9' * 3000}\n008,5 W", "form.csv")
    assert (bad.file, good.answers) == ("form.csv, row 2", {"1a": "5 W"})


def test_an_unquoted_comma_never_moves_an_answer_under_another_part():
    mended, refused = read("id,1a,1b\n007,1,940 W,5 K\n008,5 W, roughly,6 K", "form.csv")
    assert mended.answers == {"1a": "1,940 W", "1b": "5 K"}
    assert "more cells than the header" in refused.reason


def test_a_key_repeated_in_json_is_reported():
    assert read('{"1a": "5 W", "1a": "6 W"}')[0].repeated == ("1a",)


def test_a_blank_pdf_is_blank():
    (submission,) = read(pdf_form(FIELDS | dict.fromkeys(LABELS, "")))
    assert submission.is_blank
    assert submission.claims.code == "7K2M-9QXD"


def written_over():
    pdf = pikepdf.open(io.BytesIO(pdf_form(FIELDS | {"1a": ""})))
    pdf.pages[0].Annots.append(pikepdf.Dictionary(Subtype=pikepdf.Name.FreeText, Contents="5 W"))
    pdf.save(stream := io.BytesIO())
    return stream.getvalue()


UNREAD = {
    "print to PDF": pdf_form({}),
    "flattened": pdf_form(FIELDS),
    "as comments": written_over(),
    "has a password": pdf_form(ANSWERS, encryption=pikepdf.Encryption(user="x", owner="x", R=4)),
    "damaged": SAME_ANSWERS["book.xlsx"][:900],
    "picture": b"\xff\xd8\xff\xe0\0\x10JFIF",
    "old Office file": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    "not text": bytes(range(256)),
    "save it as .docx": zipped({"mimetype": "application/vnd.oasis.opendocument.text"}),
    "web page itself": "<!doctype html><p>1a Heat loss at 20 °C <input name='1a'></p>",
    "a key or a list of grades": "student,part,problem,name,value,unit,points\n7,1a,w,Q,871,W,1",
    "XML entities": edited(
        docx("1a: 5"),
        "word/document.xml",
        b"<w:document",
        b'<!DOCTYPE d [<!ENTITY a "b">]><w:document',
    ),
    "limit of 30 MB": edited(docx("1a: 5"), "word/document.xml", b"1a", b" " * 30_000_001),
    "600,000 XML elements": docx("<w:p/>" * 600_000),
    "limit of 25 MB": b" " * (MAX_FILE_BYTES + 1),
    "limit of 20 deep": "[" * 100_000,
    "1,000,000 cells": "id,1a\n" + "," * 1_000_001,
}


@pytest.mark.parametrize("reason", UNREAD)
def test_what_cannot_be_graded_is_unread_by_name_with_the_cause(reason):
    (item,) = read(UNREAD[reason], "work.bin")
    assert (type(item), item.file) == (Unread, "work.bin")
    assert reason in item.reason


@pytest.mark.parametrize("name", SAME_ANSWERS)
def test_a_file_cut_short_anywhere_never_raises(name):
    data = as_bytes(SAME_ANSWERS[name])
    for length in range(0, len(data), max(len(data) // 40, 1)):
        assert read(data[:length], name)


@given(
    st.sampled_from(sorted(SAME_ANSWERS)), st.floats(0, 1), st.integers(0, 9), st.binary(max_size=9)
)
def test_a_damaged_file_never_raises(name, place, cut, patch):
    data = as_bytes(SAME_ANSWERS[name])
    at = int(place * len(data))
    items = read(data[:at] + patch + data[at + cut :], name)
    assert items
    assert all(isinstance(item, Submission | Unread) for item in items)


PIECES = ["1a", "2", "b)", "Problem", "student", "unit", "answer", "5 W", "<p>", *':,;\t\n#|"{}[] ']


@given(
    st.lists(st.sampled_from(PIECES) | st.text(max_size=2)), st.sampled_from(["a.csv", "a.yaml"])
)
def test_any_jumble_of_text_reads_only_as_expected_labels(pieces, name):
    for item in read("".join(pieces), name):
        assert isinstance(item, Unread) or set(item.answers) <= set(LABELS)


def test_a_column_for_a_part_that_is_not_asked_does_not_hide_the_header():
    (found,) = read("Name,1a value,1a unit,9c value\nJane Doe,5,W,7")
    assert found.answers == {"1a": "5 W"}
    assert "9c value: 7" in found.remarks[0]

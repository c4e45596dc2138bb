import csv
import io
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.files.csvfile import csv_bytes
from problembank.files.tables import read_tables
from problembank.files.unreadable import UnreadableError
from tests.intake.documents import edited, workbook

SHEET = "xl/worksheets/sheet1.xml"


def rows(data):
    return [(row.line, *row.cells) for row in read_tables(data)[0].rows]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('a,b\n\n"x\ny",z\n1,2', [(1, "a", "b"), (3, "x\ny", "z"), (5, "1", "2")]),
        ("a;b\n1,5;2,5\n3,5;4", [(1, "a", "b"), (2, "1,5", "2,5"), (3, "3,5", "4")]),
        ("a\tb\nDoe, J\t1", [(1, "a", "b"), (2, "Doe, J", "1")]),
        ("sep=;\na,b;c", [(2, "a,b", "c")]),
        ('a,"b\nc,d', [(1, "a", "b"), (2, "c", "d")]),
        ("=\"007\",'008,'t Hooft", [(1, "007", "008", "'t Hooft")]),
    ],
)
def test_delimited_text_keeps_its_cells_and_line_numbers(text, expected):
    assert rows(text.encode()) == expected


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.1 + 0.2, "General", "0.3"),
        (871.256, "0.0", "871.256"),
        (2.2e-05, "0.00E+00", "2.2e-05"),
        (1940, "#,##0.00", "1940"),
        (-5, "0.00_);[Red](0.00)", "-5"),
        (7, "000", "007"),
        (7, '"S0"00', "S007"),
        (123456789012, "General", "123456789012"),
        (0.853, "0%", "85.3%"),
        (0.9, "0%", "90%"),
        (85, '0"%"', "85%"),
        (871, '0.0" W/m2"', "871 W/m2"),
        (0.25, "# ?/?", "0.25"),
        (datetime(2027, 1, 4), "d-mmm", "1/4"),
        (datetime(2027, 4, 1), "d-mmm", "1/4"),
        (datetime(2027, 1, 4, 9, 30), "m/d/yy h:mm", "2027-01-04 09:30:00"),
    ],
)
def test_a_workbook_cell_reads_as_its_author_meant(value, number_format, text):
    assert rows(workbook([[value]], {"A1": number_format})) == [(1, text)]


def test_a_formula_gives_its_saved_result_and_is_noted_if_it_has_none():
    unsaved = workbook([["=2*3"]])
    assert "without its result" in read_tables(unsaved)[0].rows[0].notes[0]
    assert rows(edited(unsaved, SHEET, b"<v></v>", b"<v>6</v>")) == [(1, "6")]


def test_a_cell_far_down_a_sheet_is_past_the_limit():
    with pytest.raises(UnreadableError, match="limit of 1,000,000 cells"):
        read_tables(edited(workbook([[1]]), SHEET, b'<row r="1"', b'<row r="999999999"'))


@pytest.mark.parametrize(
    ("cell", "written"),
    [
        *(
            (text, f"'{text}")
            for text in ["=1+1", "@SUM(A1)", "+A1", "-1+A1", " =1", "\t1", "-5 W"]
        ),
        *((text, text) for text in ["-5", "-1.5e-3", "+2", "Doe, J", "é\n"]),
        (-0.5, "-0.5"),
        (None, ""),
    ],
)
def test_written_text_cannot_be_a_formula_but_a_negative_number_stays_one(cell, written):
    data = csv_bytes([[cell, "x"]])
    assert data.startswith(b"\xef\xbb\xbf")
    assert list(csv.reader(io.StringIO(data.decode("utf-8-sig")))) == [[written, "x"]]


CELL = st.text('ab1°,;"\n', max_size=5).map("x{}".format)


@given(st.lists(st.tuples(CELL, CELL), max_size=5))
def test_a_table_that_we_write_reads_back(body):
    table = [("id", "name"), *body]
    assert [row[1:] for row in rows(csv_bytes(table))] == table

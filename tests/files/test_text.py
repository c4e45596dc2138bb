import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.files.text import decode, plain_text, read_bytes


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_unicode_is_read_with_or_without_a_mark(encoding, line_end):
    text = "student: 王小明\n1a: −5 °C\n"
    assert decode(text.replace("\n", line_end).encode(encoding)) == text


SIGNS = ["1a: 74 °C", "1a: 74°F\n1b: 5 µm", "1a: 25 W/(m·K)"]
WESTERN = ["José García", "Jürgen Müller", "Zoë Lefèvre\nFrançois", "Núñez", "Björn Åström"]
LEGACY = {
    "cp1252": [*SIGNS, *WESTERN, "2×10³ W/m²·K", "Søren", "O’Brien", "Þórður", "João", "5 ºC"],
    "mac_roman": [*SIGNS, *WESTERN, "Søren", "João", "Martínez", "Renée", "Hernández"],
    "cp850": [*SIGNS, *WESTERN, "5 W/m²"],
    "cp1250": ["Łukasz Wałęsa", "Jiří Dvořák", "Małgorzata, 74 °C", "Kovačić"],
    "cp1254": ["Ayşe Yılmaz", "Çağla Öztürk"],
    "cp1251": ["Иван Петров, 74 °C"],
    "cp1253": ["Γιώργος Παπαδόπουλος"],
    "gbk": ["王小明,74 °C", "张伟\n李娜", "1a: 74 °C", "1a: 74 ℃"],
    "cp932": ["山田太郎,74 ℃", "1a: 5 × 10^3 W"],
    "cp949": ["김민준", "1a: 74°F"],
}


@pytest.mark.parametrize(
    ("encoding", "text"), [(encoding, text) for encoding in LEGACY for text in LEGACY[encoding]]
)
def test_signs_and_names_survive_an_old_code_page(encoding, text):
    assert decode(f"id,{text}\n".encode(encoding)) == f"id,{text}\n"


def test_a_file_edited_in_two_programs_is_read_line_by_line():
    assert decode("José\n".encode() + "74 °C".encode("cp1252")) == "José\n74 °C"


def test_one_stray_byte_does_not_spoil_the_utf8_around_it():
    assert decode("5 W/m², 74 °C, ".encode() + b"Jos\xe9") == "5 W/m², 74 °C, José"


def test_utf8_that_excel_opened_as_windows_text_is_repaired():
    text = "José: −5 °C, 25 W/m²"
    assert plain_text(text.encode().decode("cp1252").encode()) == text


@given(st.binary())
def test_any_bytes_decode_to_text_that_can_be_stored(data):
    assert b"\r" not in decode(data).encode()


def test_reading_a_small_file_does_not_reserve_the_memory_of_its_limit(tmp_path):
    (tmp_path / "small").write_bytes(b"007")
    assert read_bytes(tmp_path / "small", limit=2**60) == b"007"

import os
import zipfile
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.files.errors import InputError
from problembank.intake.gather import gather, unpack
from problembank.intake.reading import MAX_FILE_BYTES, read_hand_in
from problembank.intake.records import HandIn, Unread
from tests.intake.documents import docx, zipped

ATTEMPT = "HW_2_j_doe_attempt_2027-03-04-10-22-33"
RECEIPT = (
    "Name: Jane Doe (j_doe)\nAssignment: HW_2\nDate Submitted: Thursday, March 4, 2027\n\n"
    "Submission Field:\n{}\n\nComments:\nThere are no student comments for this assignment.\n\n"
    "Files:\nNo files were attached to this submission.\n"
)
NO_TEXT = "There is no student submission text data for this assignment."


def laid_out(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def names(items):
    return [item.name if isinstance(item, HandIn) else f"unread {item.file}" for item in items]


def test_folders_and_zips_give_original_bytes_under_their_inner_paths(tmp_path):
    inner = zipped({"a.txt": "1a: 1", "b.docx": docx("1a: 2")})
    laid_out(tmp_path, {"x/007.txt": b"\xff\xfe1\0", "008.zip": inner, "w.bin": docx("1a: 3")})
    found = list(gather([tmp_path]))
    assert names(found) == ["008.zip/a.txt", "008.zip/b.docx", "w.bin", "x/007.txt"]
    assert found[-1].data == b"\xff\xfe1\0"


def test_the_litter_of_macos_and_office_is_left_out(tmp_path):
    litter = ["__MACOSX/._a.txt", ".DS_Store", "x/~$a.docx", "x/Thumbs.db", ".~lock.a.csv#"]
    files = dict.fromkeys([*litter, "a.txt", "b.txt"], b"1a: 5")
    assert names(gather([laid_out(tmp_path, files)])) == ["a.txt", "b.txt"]
    assert names(unpack("all.zip", zipped(files))) == ["a.txt", "b.txt"]


def test_a_builds_own_records_are_not_hand_ins(tmp_path):
    files = ["instructor/issued.json", "instructor/key.csv", "graded/grades.csv", "in/007.txt"]
    assert names(gather([laid_out(tmp_path, dict.fromkeys(files, b"x"))])) == ["in/007.txt"]


def test_an_enclosing_name_is_kept_where_it_may_say_whose_a_file_is(tmp_path):
    moodle = "Jane Doe_12_assignsubmission_file"
    laid_out(tmp_path, {"007/a.txt": b"1", "008/a.txt": b"2", f"{moodle}/b.txt": b"3"})
    assert names(gather([tmp_path / "007", tmp_path / "008/a.txt"])) == ["007/a.txt", "008/a.txt"]
    assert names(gather([tmp_path / moodle])) == [f"{moodle}/b.txt"]
    assert names(unpack("007.zip", zipped({"a.txt": "1"}))) == ["007.zip/a.txt"]


def test_every_missing_path_is_named_before_anything_is_read(tmp_path):
    with pytest.raises(InputError, match=r"(?s)one: there is no such.*two: there is no such"):
        gather([tmp_path / "one", tmp_path / "two"])


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_pipes_and_looping_links_do_not_hang(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    (tmp_path / "loop").symlink_to(tmp_path)
    assert names(gather([tmp_path])) == ["unread pipe"]


def nested(depth):
    return zipped({"in.zip": nested(depth - 1)} if depth > 1 else {"a.txt": "1a: 5"})


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: b"0" * (MAX_FILE_BYTES + 1), "limit of 25 MB"),
        (lambda: nested(3), "limit of 3 deep"),
        (lambda: zipped(dict.fromkeys("abc", b"0" * 9_000_000)), "unpacks to over its limit"),
        (lambda: b"0" * 22_000_000, "100 times its size"),
        (lambda: zipped({"a.txt": "1a: 5"})[:-9], "damaged"),
        (lambda: zipped({}), "empty"),
        (lambda: zipped({"a.txt": "1a: 5"}, zipfile.ZIP_BZIP2), "unzip it first"),
    ],
)
def test_a_file_past_a_limit_is_refused_by_name_and_the_rest_go_on(make, reason):
    refused, kept = unpack("all.zip", zipped({"bad": make(), "good.txt": "1a: 5"}))
    assert refused.file.startswith("bad")
    assert reason in refused.reason
    assert kept == HandIn("good.txt", b"1a: 5")


def test_a_blackboard_receipt_settles_the_username_and_is_then_dropped():
    files = {f"{ATTEMPT}.txt": RECEIPT.format(NO_TEXT), f"{ATTEMPT}_a.txt": "1a: 5 W"}
    (hand_in,) = unpack("gradebook.zip", zipped(files))
    (submission,) = read_hand_in(hand_in.name, hand_in.data, ["1a"])
    assert (submission.sender.name, submission.time) == ("j_doe", datetime(2027, 3, 4, 10, 22, 33))


def test_answers_typed_into_blackboard_are_read_from_the_receipt():
    receipt = RECEIPT.format("<p>1a: 5 W</p><p>1b: 6 K</p>")
    (hand_in,) = unpack(f"{ATTEMPT}.txt", receipt.encode())
    (submission,) = read_hand_in(hand_in.name, hand_in.data, ["1a", "1b"])
    assert submission.answers == {"1a": "5 W", "1b": "6 K"}


def test_the_index_of_a_brightspace_download_is_left_out():
    name = "10001-500001 - Jane Doe - Oct 10, 2025 1022 AM/a.txt"
    assert names(unpack("d.zip", zipped({name: "1a: 5", "index.html": "<p>"}))) == [name]


@given(st.floats(0, 1), st.binary(min_size=1, max_size=6))
def test_a_damaged_zip_never_raises(place, patch):
    data = zipped({"a.txt": "1a: 5 W", "é/b.zip": nested(1)})
    at = int(place * len(data))
    items = unpack("all.zip", data[:at] + patch + data[at + len(patch) :])
    assert all(isinstance(item, HandIn | Unread) for item in items)

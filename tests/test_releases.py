"""What earlier releases stored must open whole, and grade to the same marks."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import problembank
from problembank.course.access import AccessStore
from tests.samples import faults

RELEASES = sorted((Path(__file__).parent / "data/releases").iterdir())
# Worked by hand from how each hand-in was written. After the regrade the parts are worth
# 2, 4, 2, 1, 2 and 1.
MARKS = {
    "001": 12,  # a filled PDF, all right
    "002": 10,  # 1a is a fifth too high, and 1b follows from it
    "003": 2.5,  # half of 1a for a bare number, and 1.5 by override
    "004": 10,  # through the server, with 4a wrong
    "005": 10.8,  # all right, and one day late
    "006": None,
}


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def stored(request, tmp_path):
    return Path(shutil.copytree(request.param, tmp_path / "stored"))


def graded(out, *files):
    problembank.grade(out, files)
    results = json.loads((out / "graded/results.json").read_bytes())
    return {name: student["score"] for name, student in results["students"].items()}, results


def build_again(stored, out):
    course = stored / "course"
    return problembank.build(
        course / "homework.yaml", out, roster=course / "roster.csv", formats=["html"], jobs=1
    )


def numbers_and_codes(out):
    students = json.loads((out / "instructor/issued.json").read_bytes())["students"]
    return {n: (s["code"], [p["given"] for p in s["problems"]]) for n, s in students.items()}


def test_a_stored_build_grades_to_the_same_marks(stored):
    marks, results = graded(stored / "out")
    assert marks == MARKS
    assert results["students"]["002"]["parts"]["1b"]["verdict"] == "carried-forward"
    assert [file["file"] for file in results["unread"]] == ["scan.jpg"]


def test_a_stored_assignment_draws_the_same_numbers_and_its_answer_file_still_counts(stored):
    build_again(stored, stored / "anew")
    assert numbers_and_codes(stored / "anew") == numbers_and_codes(stored / "out")
    assert graded(stored / "anew", stored / "answers")[0]["002"] == MARKS["002"]


def test_a_late_student_can_join_a_stored_build(stored):
    with (stored / "course/roster.csv").open("a") as roster:
        roster.write("007,Student 07,student07@example.edu\n")
    assert build_again(stored, stored / "out").new_sheets == 1
    assert graded(stored / "out")[0] == MARKS | {"007": None}


def test_a_stored_link_still_leads_to_its_student(stored):
    links = AccessStore(stored / "out/instructor").secrets_of(MARKS)
    assert links["004"] == "4f6ef215bb530eb4c3188d974cb46fd1b1e7e636"


def test_a_hand_in_database_from_a_newer_release_asks_for_an_upgrade(stored):
    with closing(sqlite3.connect(stored / "out/instructor/handins.db")) as database:
        database.execute("PRAGMA user_version = 999")
    (fault,) = faults(problembank.grade, stored / "out")
    assert "upgrade" in fault.mend

"""Building into a folder that already holds a build."""

import pytest

from problembank.files.errors import InputError
from tests.sample_course import SEED, Course


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path)
    course.build()
    return course


def times(course):
    return {path.name: path.stat().st_mtime_ns for path in course.handout.iterdir()}


def test_a_second_build_writes_nothing(course):
    before = course.files(), times(course)
    built = course.build()
    assert (built.written, built.updated, built.warnings) == (0, 0, ())
    assert (course.files(), times(course)) == before


def test_a_late_student_is_added_and_nobody_elses_files_are_touched(course):
    before, key = times(course), course.key()
    course.enrol("001", "007", "008")
    assert course.build().new_sheets == 1
    assert before.items() < times(course).items()
    assert key.items() < course.key().items()


def test_a_student_who_has_left_the_roster_keeps_their_sheet_and_key(course):
    before = course.files()
    course.enrol("007")
    course.build()
    assert course.files() == before


def test_a_seed_that_build_made_is_kept(tmp_path):
    course = Course(tmp_path)
    course.edit("homework.yaml", f"seed: {SEED}\n", "")
    course.build()
    before = course.files()
    course.build()
    assert course.files() == before


@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: path.write_text("<!")])
def test_a_lost_or_truncated_sheet_is_made_again_as_it_was(course, damage):
    before = course.files("handout")
    damage(course.handout / "007.html")
    assert course.build().written == 1
    assert course.files("handout") == before


@pytest.mark.parametrize(
    ("file", "old", "new", "shown"),
    [
        ("problems/door.yaml", "An oven door", "A kiln door", "A kiln door"),
        ("homework.yaml", "seed:", "due: 2027-03-01\nseed:", "1 March 2027"),
        ("roster.csv", "Student 007", "Student Seven", "Student Seven"),
    ],
)
def test_mended_wording_and_policy_reach_the_sheets_with_the_same_numbers(
    course, file, old, new, shown
):
    key, blank = course.key(), (course.handout / "007.txt").read_bytes()
    course.edit(file, old, new)
    course.build()
    assert shown in (course.handout / "007.html").read_text(encoding="utf-8")
    assert (course.key(), (course.handout / "007.txt").read_bytes()) == (key, blank)


def test_an_edit_that_no_sheet_shows_rewrites_no_sheet(course):
    before = times(course)
    course.edit("problems/door.yaml", "solve:", "hints: Draw the circuit.\nsolve:")
    assert course.build().updated == 0
    assert times(course) == before


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("problems/door.yaml", "180 to 280", "190 to 280", "T_in has changed"),
        ("problems/door.yaml", "1 / (h * A)", "2 / (h * A)", "--regrade"),
        ("homework.yaml", SEED, "another", "the seed has changed"),
        ("homework.yaml", "[door]", "[door, sheath]", "now they are door, sheath"),
    ],
)
def test_changed_numbers_stop_the_build_and_say_what_differs(course, cli, file, old, new, said):
    before = course.files()
    course.edit(file, old, new)
    result = cli(*course.command, "--format", "html")
    assert result.exit_code == 1
    assert said in result.stderr
    assert "--reissue" in result.stderr
    assert course.files() == before


def test_versions_are_not_mixed_into_a_rosters_build(course):
    with pytest.raises(InputError, match="built for a roster"):
        course.build(versions=2)


def test_a_reissue_replaces_every_file_and_keeps_the_old_record_and_hand_ins(course):
    course.build("pdf", print_file=True)
    course.write("out/instructor/handins.db", "hand-ins")
    course.write("out/handout/notes.txt", "mine")
    before = course.files()
    course.edit("homework.yaml", SEED, "another")
    course.enrol("007")
    course.build("html", reissue=True)
    after = course.files()
    for name in ("handout/007.pdf", "handout/007.txt", "instructor/print.pdf"):
        assert after[name] != before[name]
    assert after["instructor/earlier/issued-1.json"] == before["instructor/issued.json"]
    assert (after["instructor/handins.db"], after["handout/notes.txt"]) == (b"hand-ins", b"mine")
    assert not list(course.handout.glob("008.*"))


def test_a_reissue_of_the_same_numbers_changes_no_code(course):
    before = course.files()
    course.build(reissue=True)
    assert course.files() == before


@pytest.mark.parametrize("reissue", [False, True])
def test_a_filled_in_answer_file_is_never_overwritten(course, reissue):
    course.edit("out/handout/007.txt", "1a: ", "1a: 871 W")
    filled = (course.handout / "007.txt").read_bytes()
    course.edit("homework.yaml", *((SEED, "another") if reissue else ("Homework 2", "Homework 3")))
    (warning,) = course.build(reissue=reissue).warnings
    assert "007.txt: left as it is" in warning
    assert (course.handout / "007.txt").read_bytes() == filled


def test_a_file_that_was_there_first_is_left_alone(tmp_path):
    course = Course(tmp_path)
    course.write("out/handout/007.html", "mine")
    assert len(course.build().warnings) == 1
    assert (course.handout / "007.html").read_text() == "mine"


def test_sheets_are_not_replaced_when_their_record_is_lost(course):
    (course.out / "instructor/issued.json").unlink()
    with pytest.raises(InputError, match="restore it"):
        course.build()


def test_sheets_are_recognised_again_when_the_list_of_written_files_is_lost(course):
    (course.out / "instructor/written.jsonl").unlink()
    built = course.build()
    assert (built.written, built.updated, built.warnings) == (0, 0, ())

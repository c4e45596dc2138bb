import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.course.assignment import read_assignment
from problembank.course.changes import changes
from problembank.course.folder import BuildFolder
from problembank.course.issuing import extend, issue
from problembank.course.record import from_json, to_json
from problembank.course.regrading import corrected
from problembank.course.student import Student
from tests.samples import edited, faults, write_course

CLASS = [Student("007", "Student Seven"), Student("12"), Student("ab")]
HOMEWORK = "title: Homework\nseed: spring\nproblems: [oven-door, oven-door]\n"
QUIZ = """
    title: Quiz
    statement: Choose.
    ask:
      why: {prompt: Why?, right: [p], wrong: [q, r]}
"""


@pytest.fixture
def assignment(tmp_path):
    return lambda *edits, text=HOMEWORK, **more: read_assignment(
        write_course(tmp_path, text, oven_door=edited(*edits), **more)
    )


def test_a_students_numbers_and_code_are_pinned_for_every_release(assignment):
    sheet = issue(assignment(), CLASS).sheets["007"]
    numbers = [[amount.number for amount in item.printed.values()] for item in sheet.items]
    assert sheet.code == "98TD-PBVW"
    assert numbers == [[2.3, 20, 0.07, 10, 235, 28], [1.7, 40, 0.07, 6, 240, 16]]
    assert list(sheet.parts) == ["1a", "1b", "2a", "2b"]


def test_adding_a_student_or_a_problem_moves_nobody_elses_numbers(assignment):
    first = issue(assignment(), CLASS[:1])
    longer = assignment(text=HOMEWORK.replace("[", "[quiz, "), quiz=QUIZ)
    later = issue(longer, CLASS[::-1]).sheets["007"]
    assert [i.printed for i in later.items[1:]] == [i.printed for i in first.sheets["007"].items]
    assert extend(first, assignment(), CLASS).sheets == issue(assignment(), CLASS).sheets


def test_shuffling_relabels_the_parts_but_keeps_the_numbers(assignment):
    students = [Student(str(n)) for n in range(12)]
    plain = issue(assignment(), students)
    mixed = issue(assignment(text=HOMEWORK + "shuffle: yes"), students)
    assert {sheet.parts["1a"].slot for sheet in mixed.sheets.values()} == {0, 1}
    assert all(
        s.item(0).printed == plain.sheets[n].item(0).printed for n, s in mixed.sheets.items()
    )


@pytest.fixture(scope="module")
def varied(tmp_path_factory):
    text = """
        title: Homework
        unit_system: us
        due: 2027-02-01
        time_zone: Asia/Kolkata
        working_space: 3 cm
        problems: [quiz, {problem: oven-door, choices: 3}, {problem: oven-door, points: 1}]
    """
    return read_assignment(write_course(tmp_path_factory.mktemp("course"), text, quiz=QUIZ))


@given(st.text(min_size=1, max_size=8), st.text(max_size=8))
def test_a_record_reads_back_whole(varied, student_id, name):
    issued = issue(varied, [Student(student_id, name)])
    again = from_json(to_json(issued), "issued.json")
    assert (again.sheets, again.settings.model_dump()) == (
        issued.sheets,
        issued.settings.model_dump(),
    )
    assert changes(again, varied) == []


@pytest.mark.parametrize(
    ("damage", "words"),
    [(('"format": 1', '"format": 2'), "upgrade"), (('"code"', '"x"'), "backup"),
     (('"file": "007"', '"file": "../x"'), "backup"), (("}\n}", ""), "backup")],
)  # fmt: skip
def test_a_newer_or_damaged_record_gets_a_clear_message(assignment, damage, words):
    text = to_json(issue(assignment(), CLASS)).replace(*damage)
    assert words in faults(from_json, text, "issued.json")[0].mend


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (("An oven door", "A kiln door", "L / (k * A)", "L/(k*A)  # tidied"), set()),
        (("1.6 to 2.4", "1.6 to 2.5"), {("the given A has changed", True)}),
        (("160[K]", "170[K]"), {("`require` has changed", True)}),
        (("L / (k * A)", "2 * L / (k * A)"), {("the equation for R_panel has changed", False)}),
        (("points: 2", "points: 3"), {("the number of points for T_face has changed", False)}),
    ],
)
def test_only_a_change_to_numbers_or_marking_counts(assignment, edit, expected):
    found = changes(issue(assignment(), CLASS), assignment(*edit))
    assert {(c.text.rpartition(": ")[2], c.moves_numbers) for c in found} == expected


def test_a_regrade_solves_the_issued_givens_and_stays_in_force(assignment, tmp_path):
    folder, issued = BuildFolder(tmp_path / "out"), issue(assignment(), CLASS[:2])
    folder.save(issued)
    as_issued = folder.issued_file.read_bytes()
    doubled = assignment("Q: (T_in - T_air) / (", "Q: 2 * (T_in - T_air) / (", "1.6 to", "0.1 to")
    folder.save_regrade(corrected(issued, doubled))
    assert folder.issued_file.read_bytes() == as_issued
    folder.save(extend(folder.load(), doubled, CLASS))
    key = folder.load().sheets["007"].parts["1a"].key
    assert key.number == pytest.approx(2 * issued.sheets["007"].parts["1a"].key.number)
    assert list(json.loads(folder.issued_file.read_bytes())["students"]) == ["007", "12", "ab"]


def test_a_regrade_keeps_the_options_in_their_printed_places(assignment):
    text = "title: Q\nseed: s\nproblems: [quiz]"
    issued = issue(assignment(text=text, quiz=QUIZ), CLASS)
    swapped = QUIZ.replace("[p]", "[r]").replace("q, r]", "p, q]")
    for name, sheet in corrected(issued, assignment(text=text, quiz=swapped)).sheets.items():
        before = [option.text for option in issued.sheets[name].parts["1a"].key.options]
        assert sheet.parts["1a"].key.right == {before.index("r")}


def test_mended_options_reach_issued_sheets_under_the_same_letters(assignment):
    text = "title: Q\nseed: s\nproblems: [quiz]"
    issued = issue(assignment(text=text, quiz=QUIZ), CLASS)
    mended = assignment(text=text, quiz=QUIZ.replace("[p]", "[P]").replace("q, r]", "r, Q]"))
    assert changes(issued, mended) == []
    for name, sheet in extend(issued, mended, []).sheets.items():
        before, after = issued.sheets[name].parts["1a"].key, sheet.parts["1a"].key
        renamed = {"p": "P", "q": "Q", "r": "r"}
        assert [o.text for o in after.options] == [renamed[o.text] for o in before.options]
        assert after.right == before.right


def test_a_regrade_cannot_use_a_given_that_was_never_issued(assignment):
    issued = issue(assignment(), CLASS)
    (fault,) = faults(corrected, issued, assignment("given:\n", "given:\n  n: 2\n"))
    assert "without this n" in fault.message


def test_a_reissue_keeps_the_old_record_and_changes_every_code(assignment, tmp_path):
    folder, first = BuildFolder(tmp_path / "out"), issue(assignment(), CLASS)
    folder.save(first)
    folder.save(issue(assignment(), CLASS, edition=2))
    assert [old.sheets for old in folder.earlier_editions(folder.load())] == [first.sheets]
    assert all(sheet.code != first.sheets[n].code for n, sheet in folder.load().sheets.items())


def test_two_runs_cannot_hold_one_folder(tmp_path):
    with BuildFolder(tmp_path).locked():
        assert "another" in faults(BuildFolder(tmp_path).locked().__enter__)[0].message

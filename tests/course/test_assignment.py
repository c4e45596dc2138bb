from datetime import UTC, datetime, timedelta

import pytest

from problembank.course.assignment import read_assignment
from problembank.course.issuing import issue, override_warnings
from problembank.course.student import Student
from tests.samples import OVEN_DOOR, edited, faults, write_course


@pytest.fixture
def read(tmp_path):
    def written(problems="[oven-door]", more="", earlier=None, **files):
        text = f"title: Homework\nproblems: {problems}\n{more}"
        return read_assignment(write_course(tmp_path, text, **files), earlier)

    return written


def test_an_entry_adjusts_its_problem(read):
    entry = (
        "{problem: oven-door, points: 6, tolerance: 2%, given: {A: 1 m^2, L: 1 to 2 inch step 1}}"
    )
    first, second = read(f"[{entry}, {{problem: problems/oven-door.yaml, parts: [T_face]}}]").slots
    assert [(p.points, p.tolerance.share) for p in first.problem.parts] == [(2, 0.02), (4, 0.02)]
    assert {first.problem.draw(n).printed["L"].text for n in range(20)} == {"1 inch", "2 inch"}
    assert ([part.name for part in second.problem.parts], second.use) == (["T_face"], 1)


def test_all_faults_of_the_assignment_and_its_problems_come_together(tmp_path):
    text = """\
        title: Homework
        sede: 1
        due: next week
        problems:
          - {problem: oven-door, pionts: 2, parts: [T_fcae]}
          - {pick: 0}
          - oven-dor
          - {problem: oven-door, given: {A: 3 kg}}
          - broken
          - impossible
          - {pick: 2, tag: no such tag}
    """
    broken, impossible = edited("L / (k", "l / (k"), edited("160[K]", "900[K]")
    found = faults(
        read_assignment, write_course(tmp_path, text, broken=broken, impossible=impossible)
    )
    assert [f.line for f in found if f.file.endswith("homework.yaml")] == [2, 3, 5, 5, 6, 7, 8, 11]
    assert [f.file.rpartition("problems")[2][1:] for f in found[8:]] == [
        "broken.yaml",
        "impossible.yaml",
    ]
    assert all(fault.mend for fault in found)


def test_a_broken_require_under_an_override_is_only_a_warning(read):
    (warning,) = override_warnings(read("[{problem: oven-door, given: {T_in: 90 degC}}]"))
    assert "160[K]" in warning


def test_a_missing_seed_is_made_once_and_a_numeric_one_is_text(read):
    first = read()
    assert first.seed != read().seed
    assert read(earlier=issue(first, [])).seed == first.seed
    assert read(more="seed: 007").seed == "007"


def test_picks_stay_as_issued_when_the_bank_grows(read):
    def doors(count):
        return {f"door_{n}": OVEN_DOOR.replace("plane wall", "door") for n in range(count)}

    pick = "[door-0, {pick: 2, tag: door}]"
    first = read(pick, "seed: a", **doors(4))
    later = read(pick, "seed: a", issue(first, [Student("1")]), **doors(40))
    ids = [slot.problem.id for slot in first.slots]
    assert len(set(ids)) == 3 and ids == [slot.problem.id for slot in later.slots]
    assert ids != [slot.problem.id for slot in read(pick, "seed: a").slots]


@pytest.mark.parametrize(
    ("lines", "utc"),
    [
        ("due: 2027-02-01 9:00\ntime_zone: America/Chicago", (2027, 2, 1, 15, 0)),
        ("time_zone: Europe/Paris\ndue: 2027-07-01", (2027, 7, 1, 21, 59)),
        ("due: 2027-02-01T17:00+05:30", (2027, 2, 1, 11, 30)),
    ],
)
def test_a_due_time_is_read_in_its_zone(read, lines, utc):
    assert read(more=lines).settings.due == datetime(*utc, tzinfo=UTC)


@pytest.mark.parametrize(
    ("penalty", "after", "lost"),
    [("20%", 59, 0), ("20%", 61, 0.2), ("10% per day", 3600, 0.1), ("10%/day", 90_000, 0.2),
     ("30% per hour", 90_000, 1)],
)  # fmt: skip
def test_a_late_penalty_starts_when_the_due_minute_ends(read, penalty, after, lost):
    settings = read(more=f"due: 2027-02-01 17:00Z\nlate_penalty: {penalty}").settings
    late_by = settings.lateness(settings.due + timedelta(seconds=after))
    assert settings.penalty(late_by) == pytest.approx(lost)


def test_carrying_forward_can_be_switched_off_with_a_word(read):
    assert read(more="carry_forward: False").settings.carry_forward == 0

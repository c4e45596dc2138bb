import statistics

import pytest

from tests.graded_course import GradedCourse, right

CLASS = tuple(f"s{n}" for n in range(8))


def parts(course, papers):
    course.grade({f"{s}.txt": course.text(s, p) for s, p in zip(CLASS, papers, strict=True)})
    return {part.label: part for part in course.graded.analysis.parts}


def test_each_part_has_its_difficulty_discrimination_and_commonest_mistakes(tmp_path):
    slips = [{"1a": "1000 W"}, {"1a": "1 kW"}, {"1a": "-667 W"}]
    papers = [right(4), right(4), right(3), right(2), right(1), *slips]
    first = parts(GradedCourse(tmp_path, students=CLASS).issue(), papers)["1a"]
    assert first.difficulty == 5 / 8
    expected = statistics.correlation([1, 1, 1, 1, 1, 0, 0, 0], [3, 3, 2, 1, 0, 0, 0, 0])
    assert first.discrimination == pytest.approx(expected)
    assert first.mistakes == (("You left out the *air film*.", 2), ("Wrong sign", 1))
    assert not first.doubt


@pytest.mark.parametrize(
    ("label", "answer", "words"),
    [
        ("1a", lambda key, n: f"{key * 1.5} W", "1.50 times their keys"),
        ("1a", lambda key, n: "12 W", "gave about 12.0"),
        ("1a", lambda key, n: f"{-key} W", "Wrong sign"),
        ("1b", lambda key, n: f"{key + 7} K", "above their keys"),
        ("1a", lambda key, n: f"{key * (1.1 + n / 7)} W", "Hardly anyone"),
    ],
)
def test_a_class_that_agrees_against_the_key_brings_a_warning(tmp_path, label, answer, words):
    course = GradedCourse(tmp_path, "door", students=CLASS).issue()
    keys = [sheet.parts[label].key.band.key for sheet in course.issued.sheets.values()]
    found = parts(course, [{label: answer(key, n)} for n, key in enumerate(keys)])
    assert [part.label for part in found.values() if part.doubt] == [label]
    assert words in course.output("report.html")


def test_answers_that_only_follow_an_error_cast_no_doubt_on_their_own_key(tmp_path):
    course = GradedCourse(tmp_path, students=CLASS).issue()
    found = parts(course, [{"1a": "800 W", "1b": "60 °C"}] * 8)
    assert (bool(found["1a"].doubt), bool(found["1b"].doubt)) == (True, False)


def test_shuffled_sheets_are_counted_by_problem_and_not_by_label(tmp_path):
    course = GradedCourse(tmp_path, "wall, door", "shuffle: true", CLASS).issue()
    labels = [sheet.item(0).parts[0].label for sheet in course.issued.sheets.values()]
    found = parts(course, [{label: "666.7 W"} for label in labels])
    assert set(labels) == {"1a", "2a"}
    assert (found["1a"].difficulty, found["2a"].difficulty) == (1, 0)
    header, *rows = course.table()
    assert {row[header.index("1a")] for row in rows} == {"1"}

"""The folder changes while the server runs."""

import pytest

from tests.graded_course import RIGHT, right
from tests.served_course import SOLUTIONS, field, words


def test_an_added_student_gets_a_link_and_nobody_elses_changes(served):
    course = served()
    before = course.links
    course.enrol("007", "008", "009")
    course.issue().get("/")
    assert course.links.items() > before.items()
    assert "Handed in" in words(course.type(RIGHT, "009"))


def test_a_regrade_changes_the_marks_at_once(served):
    course = served("show_marks: at once")
    assert "0 out of 4" in words(course.type({"1d": "4800 kJ"}))
    course.edit("problems/wall.yaml", "E: Q * t", "E: 2 * Q * t")
    course.grade(regrade=course.assignment)
    assert "1 out of 4" in course.page()


def reissue(course):
    course.edit("problems/wall.yaml", "A: 2 m^2", "A: 4 m^2")
    return course.issue(edition=2)


def test_a_reissue_keeps_links_and_history_and_starts_attempts_and_release_afresh(served):
    course = served("attempts: 1")
    course.type(RIGHT)
    course.act("/release", release="marks")
    before, page = course.links, reissue(course).page()
    assert "1 attempt left" in page and "Hand-in 1" in page and "out of" not in page
    course.type({"1a": "1333 W"})
    assert course.links == before and course.scores()["007"] == 1


def test_answers_typed_before_a_reissue_come_back_on_the_new_sheet(served):
    course = served()
    code = field(course.get(course.links["007"]), "code")
    reply = reissue(course).type({"1a": "666.7 W", "2a": "5 K"}, code=code)
    assert reply.status_code == 422 and "reissued" in words(reply) and "5 K" in words(reply)
    assert field(reply, "1a") == "666.7 W" and field(reply, "code") != code


@pytest.mark.parametrize(("has_seen_solutions", "score"), [(False, 4), (True, None)])
def test_an_old_sheet_may_be_handed_in_unless_its_solutions_were_seen(
    served, has_seen_solutions, score
):
    course = served()
    old = course.text("007", RIGHT, code=True)
    course.act("/release", release="solutions" if has_seen_solutions else "marks")
    course.page()
    assert reissue(course).upload(old).status_code == 422
    course.upload(old, confirm="yes")
    assert course.scores()["007"] == score


@pytest.mark.parametrize("restarts", [False, True])
def test_faulty_overrides_stop_no_hand_in_and_the_last_sound_ones_hold(served, caplog, restarts):
    course = served("attempts: 1\nshow_marks: at once\nshow_solutions: at once")
    course.override("students: {'007': {attempts: 2, parts: {1d: 1}}}")
    course.type(right(1))
    course.override("students: [oops")
    page = words((course.start() if restarts else course).type(right(2)))
    assert "Handed in" in page and "out of" not in page and SOLUTIONS not in page
    assert "overrides.yaml:" in words(course.get(course.home)) and "overrides.yaml:" in caplog.text
    assert course.get(f"{course.home}/files/grades.csv").status_code == 409
    course.override("")
    assert "2 out of 4" in course.page()


def test_a_damaged_record_stops_no_hand_in(served):
    course = served()
    course.write("out/instructor/issued.json", "{")
    assert "Handed in" in words(course.type(RIGHT))
    assert "this record is damaged" in words(course.get(course.home))


def test_a_dismissed_hand_in_stays_in_the_history(served):
    course = served()
    course.upload("1a: 5 W")
    course.override(f"dismiss: [receipt {course.store.uploads('007')[0].receipt}]")
    assert "Set aside by the instructor" in course.page()

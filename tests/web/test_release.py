"""When marks and solutions show, and when hand-ins close."""

from datetime import UTC, datetime, timedelta
from itertools import product

import pytest

from problembank.course.admission import Release, admission
from problembank.course.overrides import StudentOverride
from problembank.course.settings import Settings, When
from tests.graded_course import RIGHT, right
from tests.served_course import SOLUTIONS, in_hours, words


def test_solutions_are_never_shown_to_a_student_who_may_still_hand_in():
    now, hour = datetime(2027, 2, 1, tzinfo=UTC), timedelta(hours=1)
    times, shown = [None, str(now - hour), str(now + hour)], 0
    for marks, solutions, due, penalty in product(When, When, times, ["0%", "10%"]):
        settings = Settings(
            title="T", show_marks=marks, show_solutions=solutions, due=due, late_penalty=penalty
        )
        for extension, release, used, seen in product(times, Release, range(3), [False, True]):
            own = StudentOverride(extension=extension, attempts=2)
            found = admission(
                settings, own, now, release=release, used=used, has_seen_solutions=seen
            )
            shown += found.shows_solutions
            assert found.closed or not found.shows_solutions
            if extension == times[2] and used < 2 and not seen:
                assert not found.closed
    assert shown


def test_the_defaults_show_the_same_page_for_a_right_and_a_wrong_answer(served):
    course = served(f"due: {in_hours(-1)}\nattempts: 2")
    for student, answer in {"007": "666.7 W", "008": "1000 W"}.items():
        course.type({"1a": answer}, student)
        course.type({"1b": "1 K"}, student)
        source = course.get(course.links[student]).text
        for sign in ("orrect", "out of", "air film", "· counts", "53.3", "2400", SOLUTIONS):
            assert sign not in source
        assert course.post(course.links[student] + "/solutions", {}).status_code == 403


def test_a_release_shows_marks_then_solutions_and_lasts_over_a_restart(served):
    course = served()
    course.type({"1a": "1000 W", "1d": "2400 kJ"})
    course.act("/release", release="marks")
    page = course.start().page()
    assert "1 out of 4" in page and "air film" in page
    assert SOLUTIONS not in page and "666.7" not in page
    assert course.type(RIGHT).status_code == 403
    course.act("/release", release="solutions")
    assert SOLUTIONS in course.page() and "666.7" in course.page()


def test_a_running_extension_keeps_hand_ins_open_and_the_release_back(served):
    course = served()
    course.act("/student?id=007", extension=in_hours(5))
    course.act("/release", release="solutions")
    page = words(course.type(right(2)))
    assert "Handed in" in page and "out of" not in page and SOLUTIONS not in page
    assert SOLUTIONS in course.page("008")


def test_withdrawing_a_release_reopens_only_for_those_who_saw_no_solutions(served):
    course = served()
    course.act("/release", release="solutions")
    course.page("007")
    course.act("/release", release="nothing")
    assert SOLUTIONS not in course.page("007")
    assert [course.type(RIGHT, s).status_code for s in ("007", "008")] == [403, 200]
    assert "has been shown the worked" in words(
        course.act("/student?id=007", extension=in_hours(1))
    )
    assert course.type(RIGHT).status_code == 200


def test_solutions_at_once_cost_the_remaining_attempts(served):
    course = served("show_marks: at once\nshow_solutions: at once")
    assert course.post(course.links["007"] + "/solutions", {}).status_code == 403
    page = words(course.type(right(2)))
    assert "2 out of 4" in page and SOLUTIONS not in page
    assert SOLUTIONS in words(course.post(course.links["007"] + "/solutions", {}))
    assert course.start().type(RIGHT).status_code == 403


@pytest.mark.parametrize(
    ("hours", "penalty", "status", "shown"),
    [(1, "0%", 200, False), (-1, "0%", 403, True), (-1, "20%", 200, False)],
)
def test_solutions_after_the_due_time_close_hand_ins_unless_late_work_has_a_price(
    served, hours, penalty, status, shown
):
    course = served(f"due: {in_hours(hours)}\nlate_penalty: {penalty}\nshow_solutions: after due")
    assert (course.type(RIGHT).status_code, SOLUTIONS in course.page()) == (status, shown)

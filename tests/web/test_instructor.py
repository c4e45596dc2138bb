import csv

import pytest

from tests.graded_course import RIGHT, right
from tests.served_course import field, words


def test_downloads_are_the_files_that_grade_writes(served):
    course = served()
    course.type(right(3))
    course.grade({"008.txt": course.text("008", right(1))}, gradebook="canvas")
    for name in ("grades.csv", "gradebook-canvas.csv"):
        assert course.get(f"{course.home}/files/{name}").data == course.files()[f"graded/{name}"]
    assert "Handed in2 of 2" in words(course.get(course.home))
    assert "Commonest mistakes" in words(course.get(f"{course.home}/report"))


def test_every_attempt_is_listed_with_its_original_as_a_download(served):
    course = served()
    course.upload("<p>1a: 5 W</p><script>alert(1)</script>", name="page.html")
    course.type(RIGHT)
    page = words(course.get(f"{course.home}/student?id=007"))
    assert "Hand-in 2 · 4 out of 4 · counts" in page and "Hand-in 1 · 0 out of 4" in page
    original = course.get(f"{course.home}/hand-ins/1")
    assert original.data.startswith(b"<p>1a") and original.mimetype == "application/octet-stream"
    assert original.headers["Content-Disposition"].startswith("attachment")


def test_overrides_set_on_the_page_reach_grade_and_can_be_removed(served):
    course = served("attempts: 1")
    course.type(right(1))
    course.act("/student?id=007", attempts="2", comment="See me:\r\n# soon")
    assert course.type(right(2)).status_code == 200
    saved = course.act("/student?id=007", **{"parts 1d score": "0.5"})
    assert course.scores()["007"] == 2.5 and "See me: # soon" in words(saved)
    was = field(saved, "was parts 1d score")
    course.act("/student?id=007", **{"parts 1d score": "", "was parts 1d score": was})
    assert course.scores()["007"] == 2


def test_a_page_left_open_does_not_undo_an_edit_to_the_file(served):
    course = served()
    course.override("students: {'007': {score: 3}}  # agreed in person\n")
    course.act("/student?id=007", score="", comment="Fine")
    assert course.scores()["007"] == 3
    assert b"agreed in person" in course.files()["instructor/overrides.yaml"]


def test_a_faulty_override_is_refused_with_the_form_as_it_was_typed(served):
    course = served()
    reply = course.act("/student?id=007", extension="next week", comment="Unwell")
    assert reply.status_code == 422 and "cannot read the time next week" in words(reply)
    assert field(reply, "extension") == "next week" and "Unwell" in words(reply)
    assert not (course.out / "instructor/overrides.yaml").exists()


def test_a_new_link_ends_the_old_one_and_keeps_the_work(served):
    course = served()
    course.type(RIGHT)
    before = course.links
    course.act("/link?id=007")
    assert course.get(before["007"]).status_code == 404
    assert course.links["008"] == before["008"] and "Hand-in 1" in course.start().page()


def test_the_instructors_own_address_can_be_replaced(served):
    course = served()
    old = course.home
    assert "new address" in words(course.act("/link"))
    assert (course.get(old).status_code, course.get(course.start().home).status_code) == (404, 200)


@pytest.mark.parametrize("route", ["/release", "/student?id=007", "/link?id=007", "/link"])
def test_an_action_needs_the_pages_own_token_and_must_come_from_this_site(served, route):
    course = served()
    before, form = course.files(), {"release": "solutions", "score": "4"}
    token = field(course.get(course.home), "token")
    for more, site in [
        ({}, "same-origin"),
        ({"token": "é"}, "none"),
        ({"token": token}, "cross-site"),
    ]:
        headers = {"Sec-Fetch-Site": site}
        reply = course.client.post(course.home + route, data=form | more, headers=headers)
        assert reply.status_code == 403
    assert course.files() == before


def test_a_students_own_text_stays_text_on_every_page(served):
    course, markup = served(), "<img src=x>"
    course.write("roster.csv", f"id,name\na/b&c?d,=1+{markup}\n")
    course.issue().start()
    course.upload(f"1a: {markup}", "a/b&c?d", name=f"{markup}.txt", confirm="yes")
    saved = course.act("/student?id=a/b%26c%3Fd", comment=markup)
    urls = (course.home, f"{course.home}/report", course.links["a/b&c?d"])
    for reply in (saved, *map(course.get, urls)):
        assert reply.status_code == 200 and markup not in reply.text and markup in words(reply)
    rows = csv.reader(course.get(f"{course.home}/files/links.csv").text.splitlines())
    assert [row[2] for row in rows] == ["name", f"'=1+{markup}"]

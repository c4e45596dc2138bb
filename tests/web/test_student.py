import io
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.files.errors import refusal
from problembank.web import rates
from problembank.workflows.handing_in import typed_file
from tests.graded_course import RIGHT, right
from tests.intake.documents import zipped
from tests.served_course import BROWSER, ServedCourse, field, in_hours, words


def test_typed_answers_get_a_receipt_and_the_same_marks_from_grade(served):
    course = served()
    receipt = re.search(r"Your receipt is (\S+),", words(course.type(right(3))))[1]
    assert f"Receipt {receipt}" in course.start().page()
    assert course.scores() == {"007": 3, "008": None}


def test_a_bare_post_of_a_file_hands_in_and_keeps_its_bytes(served):
    course = served()
    data = course.text("007", RIGHT).encode("utf-16")
    reply = course.upload(data, name="work/../hw 2.txt")
    (stored,) = course.store.uploads("007")
    assert (reply.status_code, stored.name, course.store.data(stored)) == (200, "hw 2.txt", data)
    assert f"Receipt: {stored.receipt}" in reply.text
    assert course.scores()["007"] == 4


def test_a_file_sent_with_no_name_hands_in(served):
    course = served()
    assert course.client.post(course.links["007"], data={"file": "1a: 666.7 W"}).status_code == 200
    assert course.scores()["007"] == 1


def test_ticked_choices_are_marked_and_come_back_ticked(served):
    course = served(problems="sheath")
    options = course.issued.sheets["007"].parts["1a"].key.options
    ticks = ["ABCD"[n] for n, each in enumerate(options) if re.search("resist|area", each.text)]
    page = course.type({"1a": ticks})
    assert sorted(re.findall(r'value="([A-D])" checked', page.text)) == sorted(ticks)
    assert course.scores()["007"] == 1


def test_an_unreadable_answer_is_pointed_out_at_no_cost_and_can_be_confirmed(served):
    course = served("attempts: 1\nshow_marks: at once")
    typed = {**right(1), "1b": '53 or "54" <b>°C'}
    queried = course.type(typed)
    assert queried.status_code == 422 and course.store.uploads("007") == []
    assert {label: field(queried, label) for label in typed} == typed
    assert "1b: “53 or" in words(queried) and "orrect" not in words(queried)
    assert "1 out of 4" in words(course.type(typed, confirm="yes"))


def test_curl_is_told_how_to_confirm(served):
    course = served()
    queried = course.upload("1a: lots\n1b: 53.3 °C")
    assert queried.status_code == 422 and "1a" in queried.text and "confirm=yes" in queried.text
    assert course.upload("1a: lots\n1b: 53.3 °C", confirm="yes").status_code == 200
    assert course.scores()["007"] == 1


def test_a_queried_upload_fills_the_boxes_and_is_confirmed_without_sending_it_again(served):
    course = served()
    queried = course.upload("1a: lots\n1b: 53.3 °C", headers=BROWSER)
    assert field(queried, "1b") == "53.3 °C"
    confirmation = {"held": field(queried, "held"), "confirm": "yes"}
    assert course.type(confirmation, "008").status_code == 422
    assert course.start().type(confirmation).status_code == 200
    assert course.store.data(*course.store.uploads("007")) == "1a: lots\n1b: 53.3 °C".encode()


def test_a_line_that_matches_no_part_is_pointed_out_if_an_answer_is_missing(served):
    assert "7z: 53 °C" in served().upload("1a: 666.7 W\n7z: 53 °C").text


@pytest.mark.parametrize("claim", ["student", "code"])
def test_a_classmates_file_is_queried_and_can_only_count_for_the_links_owner(served, claim):
    course = served()
    theirs = {"student": "008", "code": course.issued.sheets["008"].code}[claim]
    text = f"{claim}: {theirs}\n1a: 666.7 W"
    queried = course.upload(text)
    assert queried.status_code == 422 and "another student" in queried.text
    assert "008" not in queried.text
    course.upload(text, confirm="yes")
    assert course.scores() == {"007": 1, "008": None}


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("assignment: Homework 3\n1a: 666.7 W", "is for “Homework 3”"),
        (b"\x89PNG\r\n", "picture"),
        (b"", "empty"),
        ("student: 007\n1a:\n1b:\n", "no answers"),
        (zipped({"one.txt": "1a: 1 W", "two.txt": "1a: 2 W"}), "several sets"),
        (zipped({f"copy{n}.txt": "1a: 1 W" for n in range(21)}), "over 20 files"),
    ],
    ids=["another assignment", "picture", "empty", "blank", "two tries", "crowded zip"],
)
def test_a_file_that_cannot_be_marked_is_refused_even_if_confirmed(served, content, said):
    course = served()
    reply = course.upload(content, confirm="yes")
    assert reply.status_code == 422 and said in reply.text
    assert course.store.uploads("007") == []


@pytest.mark.parametrize("size", [10_000_001, 12_000_000])
def test_an_upload_over_the_limit_is_refused_in_plain_words(served, size):
    reply = served().upload(b"1" * size, headers=BROWSER)
    assert reply.status_code == 413 and "limit of 10 MB" in words(reply)


def test_a_large_upload_under_the_limit_is_taken(served):
    data = zipped({"answers.txt": "1a: 666.7 W"})
    with zipfile.ZipFile(padded := io.BytesIO(data), "a") as archive:
        archive.writestr("photo.png", b"\x89PNG" + bytes(9_900_000))
    assert served().upload(padded.getvalue(), name="hw.zip").status_code == 200


def test_many_at_once_cannot_beat_the_attempt_limit(served):
    course = served("attempts: 2")
    with ThreadPoolExecutor(10) as pool:
        replies = pool.map(lambda n: course.upload(f"1a: {n} W").status_code, range(10))
    assert sorted(replies) == [200] * 2 + [403] * 8
    assert len(course.store.uploads("007")) == 2


def test_a_second_click_costs_no_attempt_but_a_second_hand_in_does(served):
    course = served("attempts: 2")
    first, second = (words(course.type(right(1), turn=0)) for _ in range(2))
    assert first == second and "1 attempt left" in second
    assert "no attempts are left" in words(course.type(right(1), turn=1))


def test_late_work_is_taken_with_its_penalty_unless_an_extension_covers_it(served):
    course = served(f"due: {in_hours(-30)}\nlate_penalty: 10% per day")
    course.override(f"students: {{'008': {{extension: '{in_hours(1)}'}}}}")
    assert "is late" in course.page("007") and "is late" not in course.page("008")
    assert "after the due time" in course.upload(course.text("007", RIGHT)).text
    course.type(RIGHT, "008")
    assert course.scores() == {"007": 3.2, "008": 4}


@pytest.mark.parametrize(
    ("obstacle", "status"), [("closed", 403), ("renewed", 404), ("rate", 429), ("disk", 503)]
)
def test_no_refusal_loses_what_was_typed(served, monkeypatch, obstacle, status):
    course = served()
    link = course.links["007"]

    def full_disk(*_, **__):
        raise refusal("handins.db", "the disk is full")

    {
        "closed": lambda: course.act("/release", release="marks"),
        "renewed": lambda: course.act("/link?id=007"),
        "rate": lambda: monkeypatch.setattr(rates.Meter, "wait", lambda *_: 5),
        "disk": lambda: monkeypatch.setattr(course.room.store, "add_upload", full_disk),
    }[obstacle]()
    reply = course.post(link, {"1a": "123.4 W"})
    assert reply.status_code == status and "123.4 W" in words(reply)
    assert course.store.uploads("007") == []


def test_rates_are_counted_by_link_and_by_kind(served, monkeypatch):
    monkeypatch.setattr(rates, "READINGS", rates.Rate(2, 3600, "2 readings an hour"))
    course = served()
    replies = [course.client.post(course.links[s] + "/reading") for s in ["007"] * 3 + ["008"]]
    assert [reply.status_code for reply in replies] == [200, 200, 429, 200]
    assert "2 readings an hour" in replies[2].text and int(replies[2].headers["Retry-After"]) > 0
    assert course.type(RIGHT).status_code == 200


def test_a_link_whose_files_are_slow_to_read_must_wait(served, monkeypatch):
    course, clock = served(), iter(range(0, 1000, 40))
    monkeypatch.setattr("time.thread_time", lambda: next(clock))
    replies = [course.upload("1a: 5 W", student) for student in ("007", "007", "008")]
    assert [reply.status_code for reply in replies] == [200, 429, 200]


def test_an_allowance_comes_back_evenly():
    times = iter([0, 0, 0, 0, 19, 20])
    meter, rate = rates.Meter(lambda: next(times)), rates.Rate(3, 60, "")
    assert [meter.wait("link", rate) for _ in range(6)] == [0, 0, 0, 20, 1, 0]


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("0.667 Kw", "Read as 0.667 kW."),
        ("0.63 Kw", "Read as 0.63 kW."),
        ("666.7 kg", "Read as 666.7 kg."),
        ("666.7", "Read as 666.7, with no unit."),
    ],
)
def test_a_live_reading_says_nothing_of_what_is_right(served, typed, read):
    course = served("show_marks: at once")
    reply = course.client.post(course.links["007"] + "/reading", data={"1a": typed})
    assert {**reply.json["1a"], "text": " ".join(reply.json["1a"]["text"].split())} == {
        "text": read,
        "readable": True,
    }


def test_the_pdf_is_offered_only_if_it_was_built(served):
    course = served()
    assert "PDF</a>" not in course.get(course.links["007"]).text
    assert course.get(course.links["007"] + "/sheet.pdf").status_code == 404
    course.write("out/handout/007.pdf", "%PDF of 007")
    assert "Download the PDF" in course.page()
    assert course.get(course.links["007"] + "/sheet.pdf").data == b"%PDF of 007"


@pytest.fixture(scope="module")
def shared_course(tmp_path_factory):
    return ServedCourse(tmp_path_factory.mktemp("course")).start()


@given(st.text(max_size=40))
def test_whatever_is_typed_reaches_the_grader_as_typed(shared_course, text):
    record, typed = shared_course.room.now().record, {"1a": text.strip(), "1b": "1 K"}
    read = record.grader.read_upload("007", *typed_file(record.issued.sheets["007"], typed))
    assert read.answers.get("1a", "").split() == text.split()

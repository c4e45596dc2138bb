"""The servers in a real browser, each as a process of its own."""

import csv

import pytest
from playwright.sync_api import expect

from tests.sample_course import solve_door
from tests.served_course import ServedCourse, running

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = ServedCourse(
        tmp_path_factory.mktemp("served"),
        problems="door, sheath, double-pane-window",
        settings="attempts: 3",
        students=("007", "008", "009"),
    )
    course.build()
    with course.process() as server:
        course.url = server.url
        yield course


@pytest.fixture
def check(serious_faults, scrolls_sideways):
    def check(page):
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        assert serious_faults(page) == [] and not scrolls_sideways(page)

    return check


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).click()


def release(page, course, what):
    page.goto(course.url)
    page.check(f"[value={what}]")
    press(page, "Save release")


def test_from_link_to_hand_in_to_feedback_to_gradebook(course, phone, check):
    page, requests = phone, []
    page.on("request", lambda request: requests.append(request))
    page.goto(course.links["007"])
    loss, face = solve_door(page.inner_text(".problem"))
    page.fill("#answer-1a", f"{loss / 1000:.3f} Kw")
    expect(page.locator("#reading-1a")).to_have_text(f"Read as {round(loss / 1000, 3):g} kW.")
    page.fill("#answer-1b", "about warm")
    page.get_by_label("Fourier").check()
    press(page, "Hand in these answers")
    expect(page.get_by_role("alert")).to_contain_text("No attempt was used")
    check(page)

    page.fill("#answer-1b", f"{face * 1.8 + 32:.1f} °F")
    press(page, "Hand in these answers")
    expect(page.locator(".success")).to_contain_text("Your receipt is")
    expect(page.locator(".terms")).to_contain_text("2 attempts left")
    assert "Correct" not in page.content()
    check(page)

    release(page, course, "solutions")
    check(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Moodle").click()
    rows = list(csv.reader(download.value.path().read_text(encoding="utf-8").splitlines()))
    assert [(row[0], row[-1]) for row in rows[1:]] == [("007", "4")]

    page.goto(course.links["007"])
    expect(page.locator(".total")).to_contain_text("4 out of")
    for url in (course.links["007"], f"{course.url}/report", f"{course.url}/student?id=007"):
        page.goto(url)
        check(page)
    release(page, course, "nothing")
    assert course.scores()["007"] == 4
    origin = course.url.partition("/i/")[0]
    assert all(each.url.startswith(origin) and not each.headers.get("referer") for each in requests)


def test_a_file_is_handed_in_by_keyboard_with_no_javascript(course, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(course.links["008"])
    page.set_input_files("#file", {"name": "a.txt", "mimeType": "", "buffer": b"1a: lots\n1b: 5 K"})
    for name in ("Hand in this file", "Hand in the file as it is"):
        with page.expect_navigation():
            page.get_by_role("button", name=name).press("Enter")
    assert "Your receipt is" in page.inner_text("main")
    assert course.store.data(*course.store.uploads("008")) == b"1a: lots\n1b: 5 K"


def test_a_draft_outlives_a_reload_and_enter_spends_no_attempt(course, page, check):
    page.goto(course.links["009"])
    page.fill("#answer-1a", "5 W")
    page.press("#answer-1a", "Enter")
    expect(page.locator("#answer-1b")).to_be_focused()
    page.reload()
    expect(page.locator("#answer-1a")).to_have_value("5 W")
    assert course.store.uploads("009") == []
    page.goto(course.links["009"][:-1])
    check(page)


def test_practice_from_the_list_to_the_solution_and_again(phone, check):
    page = phone
    with running("practice", "--chapter", 2) as server:
        page.goto(server.url)
        check(page)
        page.click("[href$=double-pane-window]")
        first = page.url
        page.fill("#answer-a", "99 k/w")
        expect(page.locator("#reading-a")).to_have_text("Read as 99 K/W.")
        for name, shown in {
            "Check my answers": "Not correct",
            "Take a hint": "Hint 1 of",
            "Show the solution": "Worked solution",
        }.items():
            page.get_by_role("button", name=name).click()
            expect(page.locator("main")).to_contain_text(shown)
        check(page)
        page.get_by_role("link", name="Try again with new numbers").click()
        expect(page.locator("#answer-a")).to_have_value("")
        assert page.url != first

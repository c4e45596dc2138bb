"""A worked solution, the catalog and the preview, in a real browser."""

import pytest
from playwright.sync_api import expect

from problembank.workflows.catalog import catalog
from problembank.workflows.solve import solve
from tests.samples import OVEN_DOOR, edited
from tests.served_course import running
from tests.small_bank import use_small_bank

OVERFLOWING = """[...document.querySelectorAll('.working')]
    .filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.textContent)"""


@pytest.fixture
def gallery(tmp_path, monkeypatch):
    use_small_bank(tmp_path, monkeypatch)
    return catalog(tmp_path / "catalog.html").path.as_uri()


@pytest.fixture
def previewed(tmp_path):
    """The problem's file, and the address at which the real command serves it."""
    file = tmp_path / "door.yaml"
    file.write_text(OVEN_DOOR, encoding="utf-8")
    with running("preview", file) as server:
        yield file, server.url


def test_a_solution_is_accessible_and_nothing_overflows_at_any_width(
    page, tmp_path, serious_faults, scrolls_sideways
):
    solve("pin-fin-convective-tip", unit_system="us", out=tmp_path / "fin.html")
    page.goto((tmp_path / "fin.html").as_uri())
    page.evaluate("document.fonts.ready")
    for width in (1200, 720, 680, 420, 320):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate(OVERFLOWING) == []
        assert not scrolls_sideways(page)
        assert page.locator(".working:visible").count() == page.locator(".step").count()
    assert serious_faults(page) == []


def test_the_catalog_filters_by_word_chapter_and_difficulty(page, gallery):
    page.goto(gallery)
    ids = page.locator(".card:visible summary code")
    page.get_by_label("Search").fill("FIN convective-tip")
    expect(ids).to_have_text(["pin-fin-convective-tip"])
    expect(page.get_by_role("status")).to_have_text("1 of 3 problems")
    page.get_by_label("Search").fill("")
    page.get_by_label("Chapter").select_option("6")
    expect(ids).to_have_text(["tubular-heater-surface-temperature"])
    page.get_by_label("Difficulty").select_option("easy")
    expect(ids).to_have_count(0)


def test_a_link_opens_one_problem_of_the_catalog_on_a_phone(
    phone, gallery, serious_faults, scrolls_sideways
):
    phone.goto(f"{gallery}#problem-tubular-heater-surface-temperature")
    expect(phone.locator(".solution:visible")).to_have_count(1)
    assert phone.evaluate(OVERFLOWING) == []
    assert not scrolls_sideways(phone)
    assert serious_faults(phone) == []


def test_the_preview_follows_the_file_and_draws_new_numbers(page, previewed, serious_faults):
    file, address = previewed
    assert address.startswith("http://127.0.0.1:")
    page.goto(address)
    assert serious_faults(page) == []
    first = page.locator(".problem").text_content()
    page.get_by_role("link", name="New numbers").click()
    expect(page.locator(".problem")).not_to_have_text(first, timeout=20_000)
    file.write_text(edited("k * A", "k * B"), encoding="utf-8")
    expect(page.get_by_role("alert")).to_contain_text("uses B", timeout=20_000)
    assert serious_faults(page) == []
    file.write_text(edited("an oven door", "a kiln door"), encoding="utf-8")
    expect(page.locator("h1")).to_contain_text("a kiln door", timeout=20_000)
    expect(page.get_by_text("Seed 1")).to_be_visible()

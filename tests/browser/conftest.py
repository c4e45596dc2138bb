"""A real Chromium for the tests in this folder, which are all marked `browser`."""

import os
import shutil
from pathlib import Path

import pytest

PHONE = {"width": 360, "height": 740}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.is_relative_to(Path(__file__).parent):
            item.add_marker(pytest.mark.browser)


@pytest.fixture(scope="session")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        reason = "the browser tests need Chromium on PATH (on Debian: apt install chromium)"
        if os.environ.get("PROBLEMBANK_REQUIRE_BROWSER") == "1":
            pytest.fail(reason, pytrace=False)
        pytest.skip(reason)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable)
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser):
    """Open a page in a fresh profile. A script error or a blocked resource fails the test."""
    contexts, errors = [], []

    def note_violation(message):
        if "Content Security Policy" in message.text:
            errors.append(message.text)

    def open_page(**options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", note_violation)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def phone(new_page):
    return new_page(viewport=PHONE, has_touch=True)


@pytest.fixture(scope="session")
def serious_faults():
    """List what axe-core finds serious or critical on a page."""
    from axe_playwright_python.sync_playwright import Axe

    axe = Axe()

    def find(page):
        return [
            f"{violation['id']}: {node['html'][:200]}"
            for violation in axe.run(page).response["violations"]
            if violation["impact"] in ("serious", "critical")
            for node in violation["nodes"]
        ]

    return find


@pytest.fixture(scope="session")
def scrolls_sideways():
    """Tell whether a page is wider than its window."""
    return lambda page: page.evaluate("document.documentElement.scrollWidth > window.innerWidth")

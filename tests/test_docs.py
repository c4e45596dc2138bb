"""The manual's examples, run as written."""

import re
import shlex
from pathlib import Path

import pytest

import problembank

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:Save this as `(\S+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


WHOLE_FILES = [
    pytest.param(text, id=f"{page.stem}-{number}")
    for page in PAGES
    if page.stem != "tutorial"
    for number, (_, language, text) in enumerate(blocks(page))
    if language == "yaml" and text.startswith("title:")
]


@pytest.mark.parametrize("text", WHOLE_FILES)
def test_an_example_file_passes_a_strict_check(text, tmp_path):
    (tmp_path / "example.yaml").write_text(text, encoding="utf-8")
    reports = problembank.check(tmp_path / "example.yaml")
    assert reports and all(report.passes(strict=True) for report in reports), reports


def test_the_tutorial_runs_from_start_to_finish(tmp_path, monkeypatch, cli):
    monkeypatch.chdir(tmp_path)
    for name, language, text in blocks(ROOT / "docs/tutorial.md"):
        if name:
            Path(name).write_text(text, encoding="utf-8")
        for line in text.splitlines() if language == "console" else ():
            program, *arguments = shlex.split(line.removeprefix("$ "))
            if program == "cd":
                monkeypatch.chdir(arguments[0])
                continue
            if arguments[0] == "grade":
                Path("answers").mkdir()
                blank = Path("week-1/handout/001.txt").read_text(encoding="utf-8")
                Path("answers/001.txt").write_text(blank.replace("1a:", "1a: 450 kJ"), "utf-8")
            result = cli(*arguments)
            assert result.exit_code == 0, result.output
    assert "450" in Path("week-1/graded/feedback/001.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_every_link_between_pages_leads_somewhere(page):
    prose = BLOCK.sub("", page.read_text(encoding="utf-8"))
    for file, anchor in re.findall(r"\]\((?!https?:)([\w./-]*)#?([\w-]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_library_example_runs_and_every_public_name_is_documented():
    page = ROOT / "docs/library.md"
    exec(blocks(page)[0][2], {})
    text = page.read_text(encoding="utf-8")
    assert all(f"`{name}" in text and getattr(problembank, name) for name in problembank.__all__)


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []

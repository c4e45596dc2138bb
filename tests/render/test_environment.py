import re

import pytest

from problembank.files.errors import InputError
from problembank.render.assets import Assets
from problembank.render.environment import Medium, Pages


@pytest.fixture
def course(tmp_path):
    def with_templates(files):
        (tmp_path / "templates").mkdir()
        for name, text in files.items():
            (tmp_path / "templates" / name).write_text(text, encoding="utf-8")
        return tmp_path

    return with_templates


def test_values_are_escaped(course):
    pages = Pages(course=course({"a.html": "{{ name }}"}))
    assert pages.render("a.html", name="<b>") == "&lt;b&gt;"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_course_template_is_read_however_an_editor_saved_it(course, encoding):
    folder = course({})
    (folder / "templates/a.html").write_text("École d’été, 20 °C", encoding=encoding)
    assert Pages(course=folder).render("a.html") == "École d’été, 20 °C"


def test_an_offline_page_names_no_other_file(course):
    folder = course({"course.css": "h1 { background: url(logo.svg) }", "logo.svg": "<svg/>"})
    page = Pages(Medium.FILE, folder).render("base.html")
    assert set(re.findall(r"url\((.{5})", page)) == {"data:"}
    assert "image/svg+xml" in page
    assert "<link" not in page


def test_a_served_page_links_to_assets_that_can_all_be_found():
    pages = Pages(Medium.SERVED)
    page = pages.render("base.html")
    names = re.findall(r'href="/static/(.*?)"', page)
    fonts = re.findall(r"url\((.*?)\)", pages.assets.find("fonts.css").text)
    assert "<style" not in page
    assert names and fonts and all(map(pages.assets.find, names + fonts))


def test_a_course_template_can_extend_the_one_that_it_replaces(course):
    mine = '{% extends "built-in/base.html" %}{% block banner %}Our school{% endblock %}'
    page = Pages(course=course({"base.html": mine})).render("base.html")
    assert "Our school<main>" in page


@pytest.mark.parametrize(
    "mistake",
    ["{% if %}", "{{ nobody }}", "{{ ''.__class__.__mro__ }}", "{% include '../secret.txt' %}"],
)
def test_a_fault_in_a_course_template_is_refused_with_its_line(course, mistake):
    folder = course({"a.html": f"fine\n{mistake}"})
    (folder / "secret.txt").write_text("secret")
    with pytest.raises(InputError, match=r"a\.html:2: "):
        Pages(course=folder).render("a.html")


@pytest.mark.parametrize("name", ["../out.css", "/out.css", "..\\out.css", "base.html", "a\0.css"])
def test_only_assets_inside_the_templates_folder_are_found(course, name):
    folder = course({})
    (folder / "out.css").write_text("")
    assert Assets(folder).find(name) is None

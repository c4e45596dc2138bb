import socket

import pytest
from lxml import html

from problembank.web.hosting import Site
from problembank.web.preview import preview_app
from tests.samples import OVEN_DOOR, edited, line_of


@pytest.fixture
def door(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "door.yaml").write_text(OVEN_DOOR, encoding="utf-8")
    return tmp_path / "door.yaml"


@pytest.fixture
def client(door):
    return preview_app("door.yaml", Site()).test_client()


def text_of(response, css_class):
    return " ".join(
        each.text_content() for each in html.fromstring(response.text).find_class(css_class)
    )


def test_the_page_has_the_problem_its_solution_and_a_histogram_of_each_answer(client):
    response = client.get("/")
    assert "An oven door" in text_of(response, "problem")
    assert "Answer b" in text_of(response, "solution")
    assert response.text.count("Histogram of part") == 2
    assert "script-src 'self'" in response.headers["Content-Security-Policy"]


def test_the_seed_and_the_unit_system_are_in_the_address(client):
    queries = ("", "?seed=1", "?seed=1&units=us", "?seed=x&units=cubits")
    first, second, us, unreadable = (text_of(client.get(f"/{q}"), "problem") for q in queries)
    assert first != second
    assert "°F" in us
    assert unreadable == first


def test_the_findings_of_check_are_shown(client, door):
    door.write_text(edited("{{ h }}", "some value"), encoding="utf-8")
    assert "error: " in text_of(client.get("/"), "error")


def test_an_answer_that_never_varies_still_has_a_histogram(client, door):
    door.write_text(edited("T_air + Q * R_film", "300[K]"), encoding="utf-8")
    assert client.get("/").text.count("Histogram of part") == 2


@pytest.mark.parametrize("broken", [OVEN_DOOR.replace("k * A", "k * <B>"), "title: [", "", None])
def test_an_error_is_shown_in_the_page_until_the_file_is_mended(client, door, broken):
    stamp = client.get("/stamp").text
    door.unlink() if broken is None else door.write_text(broken, encoding="utf-8")
    response = client.get("/")
    assert response.status_code == 200
    assert "door.yaml" in text_of(response, "error")
    assert "<B>" not in response.text
    assert client.get("/stamp").text != stamp
    door.write_text(OVEN_DOOR, encoding="utf-8")
    assert "Answer b" in client.get("/").text


def test_an_error_names_its_line(client, door):
    door.write_text(edited("1 / (h * A)", "1 / (h * B)"), encoding="utf-8")
    assert f"door.yaml:{line_of('R_film:')}: R_film uses B" in text_of(client.get("/"), "error")


def test_only_this_machines_names_and_only_assets_are_served(client):
    assert client.get("/", headers={"Host": "example.org"}).status_code == 400
    assert client.get("/static/solution.css").status_code == 200
    assert client.get("/static/../door.yaml").status_code == 404


def test_a_missing_file_or_a_busy_port_is_refused(cli, door):
    assert "there is no such file" in cli("preview", "other.yaml").stderr
    with socket.create_server(("127.0.0.1", 0)) as busy:
        result = cli("preview", door, "--port", busy.getsockname()[1])
    assert result.exit_code == 1
    assert "choose another with --port" in result.stderr

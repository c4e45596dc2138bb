import pytest

from problembank.web.hosting import Site
from problembank.web.practice import practice_app
from problembank.workflows.practice import PracticeBank
from tests.graded_course import WALL
from tests.sample_course import DOOR, solve_door
from tests.served_course import field, words


@pytest.fixture
def client(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "problems").mkdir()
    for name, text in {"door": DOOR, "wall": f"{WALL}hints: [First hint., Second hint.]\n"}.items():
        (tmp_path / f"problems/{name}.yaml").write_text(f"chapter: 40\n{text}", encoding="utf-8")
    return practice_app(PracticeBank([40]), Site()).test_client()


def test_only_the_chosen_chapters_are_served(client):
    assert client.get("/").text.count("/problems/") == 2
    assert client.get("/problems/double-pane-window/1").status_code == 404


def test_each_try_has_fresh_numbers_and_is_marked_against_them(client):
    assert len({client.get("/problems/door").location for _ in range(5)}) > 1
    solved = {
        url: solve_door(words(client.get(url))) for url in ("/problems/door/1", "/problems/door/2")
    }
    assert len(set(solved.values())) == 2
    for url, (loss, face) in solved.items():
        page = words(client.post(url, data={"a": f"{loss / 1000} kW", "b": f"{face + 30} °C"}))
        assert "Correct 1 of 1" in page and "Not correct 0 of 2" in page


def test_hints_come_one_at_a_time_and_the_solution_only_when_asked_for(client):
    url, typed = "/problems/wall/1", {"a": "1000 W"}
    first = client.post(url, data={**typed, "show": "hint"})
    assert "First hint" in first.text and "Second hint" not in first.text
    assert field(first, "a") == "1000 W" and "orrect" not in words(first)
    second = client.post(url, data={**typed, "show": "hint", "hints": field(first, "hints")})
    assert "Second hint" in second.text and "Take a hint" not in second.text
    checked = words(client.post(url, data={**typed, "show": "marks"}))
    assert "air film" in checked and "666.7" not in checked
    assert "666.7" in words(client.post(url, data={"show": "solution"}))


def test_an_unknown_chapter_is_refused_with_those_that_exist(cli):
    result = cli("practice", "--chapter", 99)
    assert result.exit_code == 1 and "use one of: 1, 2" in result.stderr

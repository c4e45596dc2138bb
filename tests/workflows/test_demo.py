import csv
import json

import pytest


@pytest.fixture(scope="module")
def demo(tmp_path_factory, cli):
    folder = tmp_path_factory.mktemp("demo")
    return folder, cli("demo", folder)


def test_the_demo_grades_right_wrong_and_untidy_answers_and_names_real_files(demo):
    folder, result = demo
    students = json.loads((folder / "graded/results.json").read_bytes())["students"]
    verdicts = {name: {p["verdict"] for p in s["parts"].values()} for name, s in students.items()}
    assert verdicts["001"] == verdicts["002"] == verdicts["004"] == {"correct"}
    assert "wrong" in verdicts["003"] and "carried-forward" in verdicts["005"]
    assert "no-unit" in verdicts["006"] and {"unreadable", "blank"} < verdicts["007"]
    rows = list(csv.DictReader((folder / "graded/grades.csv").read_text("utf-8-sig").splitlines()))
    assert (rows[-1]["score"], rows[-1]["status"]) == ("", "missing")
    named = result.stdout.partition("Open these:")[2].split(str(folder))[1:]
    assert len(named) == 5 and all((folder / each.split()[0][1:]).is_file() for each in named)
    assert all(
        "Simulated" in f.read_text("utf-8") for f in (folder / "simulated-answers").iterdir()
    )


def test_the_demo_can_be_run_again(demo, cli):
    folder, first = demo
    assert cli("demo", folder).stdout == first.stdout


def test_the_demo_keeps_out_of_a_real_build(tmp_path, cli):
    (tmp_path / "a.yaml").write_text("title: Real\nproblems: [buried-pipe]\n")
    cli("build", tmp_path / "a.yaml", "--versions", 1, "--out", tmp_path, "--format", "html")
    before = sorted(tmp_path.rglob("*"))
    assert cli("demo", tmp_path).exit_code == 1
    assert sorted(tmp_path.rglob("*")) == before

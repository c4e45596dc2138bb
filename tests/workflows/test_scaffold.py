import json

import jsonschema
import pytest
import yaml

import problembank
from tests.samples import faults


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))


@pytest.fixture
def course(tmp_path, monkeypatch, cli):
    assert cli("init", tmp_path, "--ready").exit_code == 0
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_init_again_keeps_what_the_instructor_changed(course):
    (course / "roster.csv").write_text("id\n9\n")
    assert problembank.init(course, ready=True) == []
    assert (course / "roster.csv").read_text() == "id\n9\n"


def test_every_assignment_that_init_writes_builds_as_it_is(course, cli):
    assignments = sorted(course.glob("*.yaml"))
    assert len(assignments) == 11
    for file in assignments:
        built = cli(
            "build",
            file,
            "--roster",
            "roster.csv",
            "--out",
            file.stem,
            "--format",
            "html",
            "--jobs",
            1,
        )
        assert built.exit_code == 0, built.output
        assert "warning" not in built.stderr.lower()
        assert (course / file.stem / "handout/001.html").exists()


def test_a_new_problem_passes_a_strict_check_blank_or_copied(course, cli):
    assert cli("new", "blank").exit_code == 0
    assert cli("new", "glazing", "--from", "double-pane-window").exit_code == 0
    assert "3 problems: 0 errors, 0 warnings" in cli("check", "problems", "--strict").stdout
    assert (
        problembank.load_problem("glazing").title
        == problembank.load_problem("double-pane-window").title
    )


@pytest.mark.parametrize("problem_id", ["cool-box", "../escape", "double-pane-window"])
def test_new_never_overwrites_escapes_or_hides_a_problem(course, problem_id):
    before = {path: path.read_bytes() for path in course.rglob("*.yaml")}
    assert faults(problembank.new, problem_id)[0].mend
    assert {path: path.read_bytes() for path in course.rglob("*.yaml")} == before


def test_the_schemas_accept_every_shipped_file_and_reject_a_misspelt_key(course):
    problem, assignment = (
        jsonschema.Draft202012Validator(json.loads((course / f"schemas/{kind}.json").read_text()))
        for kind in ("problem", "assignment")
    )
    for entry in problembank.list_problems():
        problem.validate(as_an_editor_reads(entry.path))
    for file in course.glob("*.yaml"):
        assignment.validate(as_an_editor_reads(file))
    assert not problem.is_valid(
        as_an_editor_reads(course / "problems/cool-box.yaml") | {"hnts": []}
    )

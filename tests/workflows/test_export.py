import os
import shutil
import subprocess
import sys

import pytest

from problembank.files.errors import InputError
from problembank.lms import illustrating
from problembank.render.figures.raster import png
from problembank.workflows.export import export
from tests.lms.exporting import FORMATS, PROBLEMS, SUFFIXES, exported, import_file, imported


@pytest.fixture
def course(tmp_path, monkeypatch):
    shutil.copytree(PROBLEMS, tmp_path / "problems")
    (tmp_path / "homework.yaml").write_text(
        "title: Homework 2\ndue: 2027-02-01\nproblems:\n"
        "  - {problem: oven, points: 6, parts: [Q], tolerance: 5%, given: {L: 33 mm}}\n"
        "  - choices\n"
    )
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_command_says_what_it_wrote_what_was_lost_and_where_to_click(cli, course):
    result = cli("export", "homework.yaml", "--to", "canvas", "--variants", 2, "--out", "a/q.zip")
    assert result.exit_code == 0
    for words in ("2 variants", "6 points", "named mistakes", "due time", "Import Course Content"):
        assert words in " ".join(result.stdout.split())
    assert "warning: choices: in Canvas, ticking every option" in result.stderr
    assert len(import_file("canvas", course / "a/q.zip")) == 2 * 6


def test_an_assignments_parts_points_tolerance_and_givens_are_used(course):
    question = imported(course, "moodle", course / "homework.yaml", variants=1)[0]
    (gap,) = question.gaps
    assert (gap.points, question.group) == (6, "$course$/top/Homework 2/oven")
    assert "33 mm" in question.text
    passing = [n for n in range(300, 1500) if gap.share(n) == 1]
    assert passing[-1] / passing[0] == pytest.approx(1.05 / 0.95, abs=0.01)


@pytest.mark.parametrize(
    ("sources", "names"),
    [
        (["oven", "problems/choices.yaml"], ["oven", "choices"]),
        (["."], ["awkward", "choices", "extremes", "figured", "oven"]),
    ],
)
def test_problems_are_named_by_id_file_or_folder(course, sources, names):
    result = export(*sources, to="blackboard", out="q.zip", variants=1)
    assert [name for name, _ in result.points] == names


def test_another_process_writes_the_same_bytes(tmp_path):
    script = (
        "import sys, pathlib; from tests.lms.exporting import FORMATS, PROBLEMS, exported\n"
        "for to in FORMATS: exported(pathlib.Path(sys.argv[1], to), to, PROBLEMS, variants=2)"
    )
    environment = {**os.environ, "PYTHONHASHSEED": "1", "TZ": "Asia/Tokyo"}
    command = [sys.executable, "-c", script, str(tmp_path)]
    subprocess.run(command, check=True, env=environment, cwd=PROBLEMS.parents[2])
    for to in FORMATS:
        here = exported(tmp_path, to, PROBLEMS, variants=2).file
        assert here.read_bytes() == (tmp_path / to / f"out{SUFFIXES[to]}").read_bytes()


def test_more_variants_keep_the_first_and_another_seed_changes_them(tmp_path):
    def texts(**options):
        return [question.text for question in imported(tmp_path, "moodle", "oven", **options)]

    few, many = texts(variants=3), texts(variants=400)
    assert many[:3] == few != texts(variants=3, seed="other")
    assert len(set(many)) == 400


def test_a_problem_with_few_sets_of_numbers_uses_them_all_before_it_repeats(tmp_path):
    questions = imported(tmp_path, "moodle", "choices", variants=12)
    assert len(questions) == 12
    assert len({question.text for question in questions[:5]}) == 5


def test_each_distinct_picture_is_drawn_once(tmp_path):
    png.cache_clear()
    exported(tmp_path, "canvas", "figured", variants=30)
    assert png.cache_info().misses == 2


def test_a_failed_export_leaves_the_earlier_file(tmp_path, monkeypatch):
    def interrupted(drawing):
        raise KeyboardInterrupt

    file = exported(tmp_path, "moodle", "oven").file
    before = file.read_bytes()
    monkeypatch.setattr(illustrating, "png", interrupted)
    with pytest.raises(KeyboardInterrupt):
        exported(tmp_path, "moodle", "oven", "figured")
    assert ([*tmp_path.iterdir()], file.read_bytes()) == ([file], before)


def test_a_problem_that_never_shows_a_needed_given_does_not_go_out(course):
    source = course / "problems/oven.yaml"
    source.write_text(source.read_text(encoding="utf-8").replace("{{ h }}", "unknown"))
    with pytest.raises(InputError, match="never shows"):
        export("oven", to="moodle", out="q.xml")
    assert not (course / "q.xml").exists()


def test_a_name_that_the_importer_would_refuse_is_pointed_out(course):
    assert ".tar.gz" in export("oven", to="openedx", out="q.zip", variants=1).warnings[-1]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("ovne chioces --to moodle --out q.xml", 1, ["did you mean oven", "did you mean choices"]),
        ("missing.yaml --to moodle --out q.xml", 1, ["missing.yaml"]),
        ("oven homework.yaml --to moodle --out q.xml", 1, ["exported alone"]),
        ("homework.yaml --to moodle --out homework.yaml", 1, ["must not replace"]),
        ("oven --to moodle --out problems", 1, ["this is a folder"]),
        ("oven --to gift --out q.xml", 2, ["moodle"]),
        ("oven --to moodle --variants 0 --out q.xml", 2, ["--variants"]),
        ("oven --to moodle --whole-quizzes --out q.xml", 2, ["only with --to canvas"]),
    ],
)
def test_a_faulty_request_writes_nothing(cli, course, arguments, status, words):
    result = cli("export", *arguments.split())
    assert result.exit_code == status
    assert all(each in result.stderr for each in words)
    assert sorted(path.name for path in course.iterdir()) == ["homework.yaml", "problems"]


@pytest.mark.parametrize(
    ("options", "words"),
    [({"to": "modle"}, "did you mean moodle"), ({"to": "moodle", "variants": 0}, "1 to 10,000")],
)
def test_the_library_refuses_what_the_command_would(course, options, words):
    with pytest.raises(InputError, match=words):
        export("oven", out="q.xml", **options)

import json
import subprocess
import sys
from pathlib import Path

import pytest

from problembank.files.errors import InputError
from tests.graded_course import GradedCourse, right

# Runs `grade`, after a line that arranges the fault.
_RUN = "import os, sys; {}; from problembank.cli.main import main; main()"
_DIE_BEFORE_RENAMING = (
    "import pathlib; old = pathlib.Path.replace; pathlib.Path.replace = "
    "lambda a, b: os._exit(9) if b.name == 'results.json' else old(a, b)"
)
_DIE_BEFORE_COMMITTING = (
    "from problembank.course import handins as h; old = h._insert; "
    "h._insert = lambda *a: (old(*a), os._exit(9))"
)
_FILL_THE_DISK = "import resource as r; r.setrlimit(r.RLIMIT_FSIZE, ({0}, {0}))"


@pytest.fixture
def course(tmp_path):
    course = GradedCourse(tmp_path, students=("007", "008", "009")).issue()
    course.grade({"007.txt": course.text("007", right(1))}, feedback=True)
    course.write("late/008.txt", course.text("008", right(2)))
    return course


def start(course, folder, fault="pass"):
    command = [sys.executable, "-B", "-c", _RUN.format(fault), "grade", course.out, folder]
    return subprocess.Popen(command, cwd=course.folder, stdout=-1, stderr=-1, text=True)


def finish(course):
    assert course.scores(folder="late", feedback=True) == {"007": 1, "008": 2, "009": None}
    assert not [name for name in course.files() if "partial" in name]


@pytest.mark.parametrize("fault", [_DIE_BEFORE_RENAMING, _DIE_BEFORE_COMMITTING])
def test_a_killed_run_loses_nothing_and_a_second_finishes_the_job(course, fault):
    run = start(course, "late", fault)
    run.communicate()
    assert run.returncode == 9
    assert json.loads(course.output("results.json"))["students"]["007"]["score"] == 1
    finish(course)


@pytest.mark.skipif(sys.platform == "win32", reason="it has no limit on the size of files")
@pytest.mark.parametrize("room", [1_000, 100_000])
def test_a_full_disk_gets_a_message_and_leaves_no_half_written_file(course, room):
    run = start(course, "late", _FILL_THE_DISK.format(room))
    message = run.communicate()[1]
    assert (run.returncode, "space" in message, "Traceback" in message) == (1, True, False)
    pages = [data for name, data in course.files("graded").items() if name.endswith(".html")]
    assert [page.rstrip()[-7:] for page in pages] == [b"</html>"] * 2
    finish(course)


def test_a_file_locked_by_excel_does_not_stop_the_others(course, monkeypatch):
    rename = Path.replace

    def locked(scratch, path):
        if path.name == "grades.csv":
            raise PermissionError(13, "Permission denied")
        return rename(scratch, path)

    with monkeypatch.context() as patch, pytest.raises(InputError, match=r"(?s)grades.csv.*Excel"):
        patch.setattr(Path, "replace", locked)
        course.grade(folder="late")
    assert json.loads(course.output("results.json"))["students"]["008"]["score"] == 2
    finish(course)


def test_two_runs_at_once_both_count(course):
    course.write("later/009.txt", course.text("009", right(3)))
    runs = [start(course, "late"), start(course, "later")]
    assert [(run.communicate()[1], run.returncode) for run in runs] == [("", 0)] * 2
    assert [row[1] for row in course.table()[1:]] == ["1", "2", "3"]

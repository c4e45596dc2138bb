"""A build that is killed, interrupted, locked out or short of disk loses nothing."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from pypdf import PdfReader

from problembank.course.folder import BuildFolder
from problembank.files.errors import InputError
from tests.sample_course import SEED, Course

CLASS = tuple(f"s{number:02}" for number in range(13))


class Stop(BaseException):
    """Ends a run at once, as a kill would."""


def lasting(course):
    return {n: c for n, c in course.files().items() if not n.endswith(("written.jsonl", ".lock"))}


def fail_on(monkeypatch, should_fail, error):
    """Make the step that puts a file in place raise."""
    put_in_place = Path.replace

    def replace(scratch, target):
        if should_fail(target):
            raise error
        return put_in_place(scratch, target)

    monkeypatch.setattr(Path, "replace", replace)


@pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals")
@pytest.mark.parametrize("signal_name", ["SIGKILL", "SIGINT"])
def test_a_stopped_build_leaves_no_worker_and_the_next_run_finishes_it(tmp_path, signal_name):
    course = Course(tmp_path, students=CLASS)
    run = subprocess.Popen(
        [sys.executable, "-m", "problembank", *course.command, "--format", "pdf", "--jobs", "2"],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while run.poll() is None and not list(course.handout.glob("*.pdf")):
        time.sleep(0.01)
    run.send_signal(getattr(signal, signal_name))
    _, errors = run.communicate(timeout=60)  # workers share this pipe, so it waits for them too
    assert run.returncode != 0
    assert "Traceback" not in errors
    done = {name: content for name, content in course.files("handout").items() if "/." not in name}
    assert course.build("pdf").warnings == ()
    assert done.items() <= course.files("handout").items()
    assert len(list(course.handout.iterdir())) == 2 * len(CLASS)
    assert all(PdfReader(path).get_fields() for path in course.handout.glob("*.pdf"))


@pytest.mark.parametrize("files_written", range(7))
def test_a_reissue_stopped_at_any_file_is_finished_by_the_same_command(
    tmp_path, monkeypatch, files_written
):
    whole, stopped = Course(tmp_path / "whole"), Course(tmp_path / "stopped")
    for course in (whole, stopped):
        course.build()
        course.edit("homework.yaml", SEED, "another")
    whole.build(reissue=True)
    turns = iter(range(100))
    with monkeypatch.context() as patch, pytest.raises(Stop):
        fail_on(patch, lambda _: next(turns) == files_written, Stop())
        stopped.build(reissue=True)
    assert stopped.build(reissue=True).warnings == ()
    assert lasting(stopped) == lasting(whole)


@pytest.mark.parametrize(
    ("name", "error", "mend"),
    [
        ("issued.json", OSError(errno.ENOSPC, "No space left on device"), "free some disk space"),
        ("009.html", OSError(errno.ENOSPC, "No space left on device"), "free some disk space"),
        ("key.csv", PermissionError(errno.EACCES, "Permission denied"), "open in Excel"),
    ],
)
def test_a_file_that_cannot_be_written_is_named_and_a_second_run_finishes(
    tmp_path, monkeypatch, name, error, mend
):
    course = Course(tmp_path)
    course.build()
    before = course.files("handout")
    course.enrol("007", "008", "009")
    with monkeypatch.context() as patch, pytest.raises(InputError, match=f"{name}.*\n.*{mend}"):
        fail_on(patch, lambda target: target.name == name, error)
        course.build()
    assert ("007", "1a") in course.key()
    assert course.build().warnings == ()
    assert before.items() < course.files("handout").items()
    assert ("009", "1a") in course.key()


def test_a_second_run_in_the_same_folder_is_turned_away(tmp_path):
    course = Course(tmp_path)
    with BuildFolder(course.out).locked(), pytest.raises(InputError, match="another problembank"):
        course.build()
    assert not course.handout.exists()

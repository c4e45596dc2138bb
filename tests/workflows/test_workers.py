import math
import os
import subprocess
import sys

import pytest

from problembank.files.errors import ProblembankError
from problembank.workflows.workers import run_all


@pytest.mark.parametrize("processes", [1, 2])
def test_every_task_is_done_once(processes):
    assert sorted(run_all(abs, range(-50, 0), processes)) == list(range(1, 51))


def test_a_job_that_prints_does_not_garble_its_results():
    assert list(run_all(print, ["a", "b"], 2)) == [None, None]


def test_an_error_in_a_worker_reaches_the_caller():
    with pytest.raises(RuntimeError, match="ValueError"):
        list(run_all(math.sqrt, [1, -1], 2))


def test_a_worker_that_dies_is_reported_plainly():
    with pytest.raises(ProblembankError, match="run the command again"):
        list(run_all(os._exit, [1, 1, 1], 2))


def test_workers_do_not_run_the_callers_script_again(tmp_path):
    script = tmp_path / "unguarded.py"
    script.write_text(
        "from problembank.workflows.workers import run_all\n"
        "print(sum(run_all(abs, [-1, -2, -3], 2)))\n"
    )
    run = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    assert (run.stdout, run.stderr) == ("6\n", "")

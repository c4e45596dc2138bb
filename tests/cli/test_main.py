import os
import subprocess
import sys

import pytest

from problembank.cli.main import problembank

COMMANDS = problembank.list_commands(None)


@pytest.mark.parametrize("name", COMMANDS)
def test_every_commands_help_has_an_example(cli, name):
    assert f"problembank {name}" in cli(name, "--help").stdout.partition("Example")[2]


def test_no_summary_is_cut_short_in_the_list_of_commands(cli):
    assert "..." not in cli("--help").stdout.partition("Commands:")[2]


def test_wrong_usage_exits_2_and_bad_input_exits_1(cli):
    assert [cli(*a).exit_code for a in (["nonsense"], ["build"], ["solve", "nonsense"])] == [
        2,
        2,
        1,
    ]


def test_help_and_list_load_no_heavy_library():
    script = (
        "import sys; from problembank.cli.main import problembank\n"
        "for word in ('--help', 'list'): problembank([word], standalone_mode=False)\n"
        "print({'numpy', 'pint', 'weasyprint', 'flask', 'pydantic'} & sys.modules.keys())"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert done.stdout.splitlines()[-1] == b"set()"


def test_a_console_that_is_not_utf_8_stops_nothing():
    command = [sys.executable, "-m", "problembank", "solve", "pipe-convection-and-radiation"]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp437"}
    )
    assert (done.returncode, done.stderr) == (0, b"")
    text = done.stdout.decode("cp437")
    assert "°C" in text and "10^-8" in text and "?" not in text


def test_running_out_of_memory_is_said_plainly(cli, monkeypatch):
    def exhausted(*arguments, **options):
        raise MemoryError

    monkeypatch.setattr("problembank.workflows.problems.list_problems", exhausted)
    result = cli("list")
    assert result.exit_code == 1 and "out of memory" in result.stderr

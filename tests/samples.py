"""Small problems and courses for tests."""

from pathlib import Path
from textwrap import dedent

import pytest
import yaml

from problembank.bank.loading import parse_problem
from problembank.files.errors import InputError

OVEN_DOOR = (Path(__file__).parent / "data/oven-door.yaml").read_text(encoding="utf-8")


def problem(text, problem_id="sample"):
    return parse_problem(dedent(text), problem_id)


def edited(*pairs, text=OVEN_DOOR):
    """The text with each (old, new) pair replaced."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def oven_door(*pairs):
    return problem(edited(*pairs), "oven-door")


def tiny(given, solve, ask, **more):
    """A problem whose statement shows every given."""
    statement = "Given " + ", ".join(f"{{{{ {name} }}}}" for name in given)
    ask = {
        n: {"prompt": "Find it.", **({"unit": a} if isinstance(a, str) else a)}
        for n, a in ask.items()
    }
    data = {"title": "Tiny", "given": given, "statement": statement, "solve": solve, "ask": ask}
    return problem(yaml.safe_dump(data | more, sort_keys=False, allow_unicode=True))


def faults(action, *arguments):
    with pytest.raises(InputError) as caught:
        action(*arguments)
    return caught.value.faults


def line_of(fragment, text=OVEN_DOOR):
    return text[: text.index(fragment)].count("\n") + 1


def write_course(folder, assignment, **problems):
    """An assignment file, beside a `problems/` folder that holds the oven door and these."""
    (folder / "problems").mkdir(parents=True, exist_ok=True)
    for name, text in {"oven_door": OVEN_DOOR, **problems}.items():
        file = folder / "problems" / f"{name.replace('_', '-')}.yaml"
        file.write_text(dedent(text), encoding="utf-8")
    (folder / "homework.yaml").write_text(dedent(assignment), encoding="utf-8")
    return folder / "homework.yaml"

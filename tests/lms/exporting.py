"""Export the problems kept beside these tests, and import the result."""

from importlib import import_module
from pathlib import Path

from problembank.workflows.export import export

PROBLEMS = Path(__file__).parent / "problems"
SUFFIXES = {
    "moodle": ".xml",
    "canvas": ".zip",
    "qti21": ".zip",
    "blackboard": ".zip",
    "brightspace": ".csv",
    "openedx": ".tar.gz",
}
FORMATS = list(SUFFIXES)
TYPED = [name for name in FORMATS if name != "brightspace"]
ONE_PART = ["canvas", "blackboard", "brightspace"]


def exported(folder, to, *sources, variants=3, **options):
    files = (PROBLEMS / f"{s}.yaml" if isinstance(s, str) else s for s in sources)
    return export(*files, to=to, out=folder / f"out{SUFFIXES[to]}", variants=variants, **options)


def import_file(to, path):
    return import_module(f"tests.lms.importers.{to}").read(path)


def imported(folder, to, *sources, **options):
    return import_file(to, exported(folder, to, *sources, **options).file)


def part(questions, letter):
    """Each question that asks the part with this letter, and that part's gap."""
    place = ord(letter) - ord("a")
    found = [(q, q.gaps[place]) for q in questions if len(q.gaps) > 1] or [
        (q, q.gaps[0]) for q in questions if f"(<strong>{letter}</strong>)" in q.html
    ]
    assert found
    return found

"""Blackboard's upload files: one question a line, with a tab between fields."""

import zipfile

from tests.lms.importers.reading import Gap, Shown, all_or_nothing, visible


def read(path):
    archive, questions = zipfile.ZipFile(path), []
    for name in archive.namelist():
        for line in archive.read(name).decode().splitlines():
            kind, text, *rest = line.split("\t")
            gap = _numeric(*map(float, rest)) if kind == "NUM" else _choice(kind, rest)
            questions.append(Shown(name, name, text, [gap]))
    return questions


def _numeric(key, tolerance):
    return Gap(lambda typed: (float(abs(float(typed) - key) <= tolerance), ""), None)


def _choice(kind, fields):
    options, verdicts = fields[::2], fields[1::2]
    assert set(verdicts) == {"correct", "incorrect"}
    right = [place for place, verdict in enumerate(verdicts) if verdict == "correct"]
    assert kind == ("MA" if len(right) > 1 else "MC")
    return Gap(all_or_nothing(right), None, list(map(visible, options)))

"""A course folder whose bank is a few of the built-in problems, so that a catalog is quick."""

import shutil

from problembank.bank.library import Library
from problembank.files import shipped

IDS = ("pin-fin-convective-tip", "fin-concepts", "tubular-heater-surface-temperature")


def use_small_bank(folder, monkeypatch):
    for path in map(Library().find, IDS):
        (folder / "bank" / path.parent.name).mkdir(parents=True, exist_ok=True)
        shutil.copy(path, folder / "bank" / path.parent.name)
    (folder / "problems").mkdir()
    monkeypatch.setattr(shipped, "PROBLEMS", folder / "bank")
    monkeypatch.chdir(folder)

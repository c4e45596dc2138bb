"""A small course on disk, for tests of what a build writes."""

import csv
import re
from dataclasses import dataclass
from pathlib import Path

from problembank.workflows.build import build

SEED = "a-seed-to-keep-secret"

DOOR = """\
title: Heat loss through an oven door
given:
  A: 1.6 to 2.4 m^2 step 0.1
  L: [20 mm, 25 mm, 40 mm]
  k: 0.05 to 0.09 W/(m*K) step 0.01
  h: 5 to 12 W/(m^2*K) step 1
  T_in: 180 to 280 degC step 5
  T_air: -10 to 20 degC step 1
statement: |
  An oven door of area {{ A }} is a panel {{ L }} thick, with $k$ = {{ k }}. Its inner
  face is at {{ T_in }}. The outer face meets air at {{ T_air }}, with $h$ = {{ h }}.
solve:
  R_panel: L / (k * A)
  R_film: 1 / (h * A)
  Q: (T_in - T_air) / (R_panel + R_film)
  T_face: T_air + Q * R_film
ask:
  Q: {prompt: Find the rate of heat loss., unit: W}
  T_face: {prompt: Find the temperature of the outer face., unit: degC, points: 2}
"""

SHEATH = """\
title: A sheathed wire
statement: A plastic sheath is made thicker.
ask:
  effects:
    prompt: What grows?
    right: [The resistance to conduction, The area for convection]
    wrong: [The conductivity, The current]
  law:
    prompt: Which law governs the heat flow in the sheath?
    right: Fourier's
    wrong: [Planck's, Hooke's]
"""


@dataclass
class Course:
    folder: Path
    problems: str = "door"
    settings: str = ""
    students: tuple[str, ...] = ("007", "008")

    def __post_init__(self):
        self.write("problems/door.yaml", DOOR)
        self.write("problems/sheath.yaml", SHEATH)
        self.write(
            "homework.yaml",
            f"title: Homework 2\nseed: {SEED}\nproblems: [{self.problems}]\n{self.settings}",
        )
        self.enrol(*self.students)

    @property
    def assignment(self):
        return self.folder / "homework.yaml"

    @property
    def roster(self):
        return self.folder / "roster.csv"

    @property
    def out(self):
        return self.folder / "out"

    @property
    def handout(self):
        return self.out / "handout"

    @property
    def command(self):
        return ["build", str(self.assignment), "--roster", str(self.roster), "--out", str(self.out)]

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def enrol(self, *ids):
        self.write("roster.csv", "id,name\n" + "".join(f"{each},Student {each}\n" for each in ids))

    def build(self, formats="html", **options):
        who = {} if "versions" in options else {"roster": self.roster}
        return build(self.assignment, self.out, formats=formats, **{"jobs": 1, **who, **options})

    def files(self, under="."):
        """The bytes of each file in the build, by its path from there."""
        paths = (path for path in (self.out / under).rglob("*") if path.is_file())
        return {path.relative_to(self.out).as_posix(): path.read_bytes() for path in paths}

    def key(self):
        with (self.out / "instructor/key.csv").open(encoding="utf-8-sig", newline="") as stream:
            return {(row["student"], row["part"]): row for row in csv.DictReader(stream)}


def solve_door(sheet_text):
    """The heat loss in W and the face's temperature in °C, from the printed words alone."""
    text = " ".join(sheet_text.replace("−", "-").split())

    def number(pattern):
        return float(re.search(pattern.replace("#", r"(-?[\d.]+)"), text)[1])

    area, thickness = number("area # m²"), number("panel # mm") / 1000
    k, h = number(r"# W/\(m·K\)"), number(r"# W/\(m²·K\)")
    inside, air = number("face is at # °C"), number("air at # °C")
    flux = (inside - air) / (thickness / k + 1 / h)
    return flux * area, air + flux / h

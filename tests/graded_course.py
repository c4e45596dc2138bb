"""A small class with its record issued, for tests of grading. No sheet is rendered."""

import csv
import json
from dataclasses import dataclass

from problembank.course.assignment import read_assignment
from problembank.course.folder import BuildFolder
from problembank.course.handins import HandInStore
from problembank.course.issuing import issue, version_letters
from problembank.intake.roster import read_roster
from problembank.workflows.grade import grade
from tests.sample_course import Course

# Everyone has the same numbers. By hand: R = 0.1 + 0.05 K/W, so Q = 100/0.15 = 666.7 W,
# T_face = 20 + 0.05 Q = 53.33 °C, U = 1/(0.15 × 2) = 3.333 W/(m²·K), and E = 3600 Q = 2400 kJ.
WALL = """\
title: A wall
given:
  A: 2 m^2
  L: 0.1 m
  k: 0.5 W/(m*K)
  h: 10 W/(m^2*K)
  T_in: 120 degC
  T_air: 20 degC
  t: 1 hr
statement: "{{ A }} {{ L }} {{ k }} {{ h }} {{ T_in }} {{ T_air }} {{ t }}"
solve:
  R_wall: L / (k * A)
  R_film: 1 / (h * A)
  R: R_wall + R_film
  Q: (T_in - T_air) / R
  T_face: T_air + Q * R_film
  U: 1 / (R * A)
  E: Q * t
ask:
  Q: {prompt: Find the heat loss., unit: W}
  T_face: {prompt: Find the face's temperature., unit: degC}
  U: {prompt: Find the overall coefficient., unit: W/(m^2*K)}
  E: {prompt: Find the energy lost., unit: kJ}
mistakes:
  - say: You left out the *air film*.
    with:
      R: R_wall
"""
RIGHT = {"1a": "666.7 W", "1b": "53.3 °C", "1c": "3.33 W/(m^2 K)", "1d": "2400 kJ"}


def right(count):
    """The first so many answers to the wall, each worth a point."""
    return dict(list(RIGHT.items())[:count])


@dataclass
class GradedCourse(Course):
    problems: str = "wall"

    def __post_init__(self):
        super().__post_init__()
        self.write("problems/wall.yaml", WALL)
        self.runs = 0

    def issue(self, versions=0, edition=1):
        students = version_letters(versions) if versions else read_roster(self.roster).students
        assignment = read_assignment(self.assignment)
        self.issued = issue(assignment, students, lettered=bool(versions), edition=edition)
        BuildFolder(self.out).save(self.issued)
        return self

    @property
    def store(self):
        return HandInStore(self.out / "instructor")

    def text(self, student, answers, code=False):
        """An answer file."""
        head = {"student": student, "code": code and self.issued.sheets[student].code}
        return "".join(f"{key}: {value}\n" for key, value in {**head, **answers}.items() if value)

    def grade(self, files=None, folder=None, **options):
        """One run, on a new folder of these files unless `folder` names one."""
        self.runs += 1
        folder = folder or f"run-{self.runs}"
        for name, text in (files or {}).items():
            self.write(f"{folder}/{name}", text)
        paths = [self.folder / folder] if (self.folder / folder).exists() else []
        self.graded = grade(self.out, paths, **{"feedback": False, **options})
        return json.loads(self.output("results.json"))

    def scores(self, *files, **options):
        students = self.grade(*files, **options)["students"]
        return {name: result["score"] for name, result in students.items()}

    def override(self, text):
        self.write("out/instructor/overrides.yaml", text)

    def output(self, name):
        return (self.out / "graded" / name).read_text(encoding="utf-8-sig")

    def table(self, name="grades.csv"):
        return list(csv.reader(self.output(name).splitlines()))

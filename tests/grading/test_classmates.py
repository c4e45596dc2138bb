import json
import random

import pytest

from tests.graded_course import GradedCourse

FEW = """\
title: Few variants
given:
  a: [2 m, 4 m, 8 m]
statement: "{{ a }}"
solve: {x: 3 * a, y: 5 * x, z: 7 * y}
ask:
  x: {prompt: x, unit: m}
  y: {prompt: y, unit: m}
  z: {prompt: z, unit: m}
"""


def new_course(tmp_path, problems, size):
    course = GradedCourse(tmp_path, problems, students=tuple(f"s{n:03}" for n in range(size)))
    course.write("problems/few.yaml", FEW)
    return course.issue()


def door(givens):
    flux = (givens["T_in"] - givens["T_air"]) / (givens["L"] / givens["k"] + 1 / givens["h"])
    return [f"{flux * givens['A']:.3g} W", f"{givens['T_air'] + flux / givens['h'] - 273.15:.3g} C"]


def few(givens):
    return [f"{givens['a'] * factor:g} m" for factor in (3, 15, 105)]


def answers(sheet, slip=lambda givens: givens):
    found = {}
    for item in sheet.items:
        givens = slip({name: amount.si for name, amount in item.printed.items()})
        worked = few(givens) if "a" in givens else door(givens)
        found |= dict(zip((part.label for part in item.parts), worked, strict=True))
    return found


def flagged(course, papers):
    rows = [",".join([name, *paper.values()]) for name, paper in papers.items()]
    header = ",".join(["student", *next(iter(papers.values()))])
    course.grade({"class.csv": "\n".join([header, *rows])})
    return {(found.student, found.other) for found in course.graded.analysis.resemblances}


def honest_papers(course, seed):
    """In half of all problems a given is doubled, halved or misread, for every part."""
    chance = random.Random(seed)

    def slip(givens):
        name, factor = chance.choice(list(givens)), chance.choice([2, 0.5, 1.1, 0.9, 1.25, 0.8])
        return {**givens, name: givens[name] * factor} if chance.random() < 0.5 else givens

    return {name: answers(sheet, slip) for name, sheet in course.issued.sheets.items()}


@pytest.mark.parametrize("problems", ["door, door, door, door", "few, few, few, door"])
def test_nobody_is_flagged_in_an_honest_class_of_500(tmp_path, problems):
    course = new_course(tmp_path, problems, 500)
    assert flagged(course, honest_papers(course, seed=1)) == set()


@pytest.mark.parametrize(("problems", "size"), [("door, door, door, few", 500), ("door, door", 20)])
def test_a_student_who_copies_a_classmate_is_found(tmp_path, problems, size):
    course = new_course(tmp_path, problems, size)
    papers = honest_papers(course, seed=2) | {"s003": answers(course.issued.sheets["s011"])}
    assert flagged(course, papers) == {("s003", "s011")}
    assert "1 in " in course.output("report.html")


def test_a_fit_says_nothing_where_a_problem_has_few_variants(tmp_path):
    course = new_course(tmp_path, "few, few", 10)
    sheets = list(course.issued.sheets.values())
    assert flagged(course, {s.student.id: answers(sheets[0]) for s in sheets}) == set()


def test_a_flag_never_reaches_a_student(tmp_path):
    course = new_course(tmp_path, "door, door, door", 12)
    assert flagged(course, {"s003": answers(course.issued.sheets["s011"])})
    result = course.grade(feedback=True)["students"]["s003"]
    for shown in (course.output("feedback/s003.html"), json.dumps(result)):
        assert "s011" not in shown
        assert "classmate" not in shown

"""What every problem in the built-in bank must satisfy."""

from collections import Counter
from pathlib import Path

import pytest

from problembank.bank.adjusting import in_unit_system
from problembank.workflows.check import full_report
from tests.built_in import CASES, ENTRIES, IDS, load, quantity


def in_other_units(text):
    """The same quantity in base units of another system, or on another temperature scale."""
    value = quantity(text)
    if value.check("[temperature]"):
        return value.to("delta_degF" if "delta" in text else "degR")
    powers = {"[length]": "yard", "[mass]": "ounce", "[time]": "minute", "[current]": "mA"}
    powers["[temperature]"] = "delta_degF"
    unit = "*".join(f"{powers[base]}**{power}" for base, power in value.dimensionality.items())
    return value.to(unit or "percent")


@pytest.mark.parametrize("spell", [str, in_other_units], ids=["as-written", "other-units"])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_reference_case_is_reproduced(case, spell):
    problem = load(case["id"])
    assert problem.chapter == case["chapter"]
    for seed in (0, 1):
        given = {name: spell(text) for name, text in case["given"].items()}
        results = problem.draw(seed=seed, given=given).results
        for name, text in case["answers"].items():
            if " " not in text:
                assert results[name] == text
                continue
            expected = quantity(text)
            near_zero = 0.01 if text.endswith((" degC", " degF")) else 0
            found = results[name].to(expected.units).magnitude
            assert found == pytest.approx(expected.magnitude, rel=1e-4, abs=near_zero), name


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_reference_answer_depends_only_on_the_cases_givens(case):
    problem = load(case["id"])
    assert problem.graph.needs(case["answers"]) & problem.givens.keys() <= case["given"].keys()


@pytest.mark.parametrize("problem_id", IDS)
def test_a_problem_passes_a_strict_check_in_both_unit_systems(problem_id):
    problem = load(problem_id)
    other = in_unit_system(problem, "us" if problem.system == "si" else "si")
    findings = [str(f) for each in (problem, other) for f in full_report(each).findings]
    assert findings == []


@pytest.mark.parametrize("problem_id", IDS)
def test_a_problem_has_all_that_a_course_needs(problem_id):
    problem = load(problem_id)
    assert problem.tags and problem.difficulty and problem.hints
    assert Path(problem.document.file).parent.name.startswith(f"{problem.chapter}-")
    assert all(part.explain for part in problem.parts if part.is_concept)
    for name, part in problem.document.data["ask"].items():
        assert "tolerance" not in part or "tolerance_reason" in part, name
    if any(part.unit for part in problem.parts):
        assert problem.assumptions and problem.mistakes
        assert any(step.say for step in problem.steps.values())
        assert problem.examples or problem_id in {case["id"] for case in CASES}


def test_each_chapter_has_ten_problems_and_some_concept_questions():
    sizes = Counter(entry.chapter for entry in ENTRIES)
    concept = {load(i).chapter for i in IDS if any(part.is_concept for part in load(i).parts)}
    assert {chapter for chapter, size in sizes.items() if size >= 10} == set(range(1, 9)) == concept


def test_no_two_problems_share_a_title():
    assert len({entry.title for entry in ENTRIES}) == len(ENTRIES)

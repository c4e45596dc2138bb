"""Solve each imported question from its own text, and see how the LMS marks the answers."""

import math
import re

import pytest

from tests.lms.exporting import FORMATS, TYPED, exported, imported, part


def number_after(words, question):
    return float(re.search(rf"{words} ([\d.]+)", question.text)[1])


def oven(question):
    area, inside = number_after("area", question), number_after("face is at", question)
    air, film = number_after("air at", question), 1 / (number_after("coefficient", question) * area)
    panel = number_after("m² is", question) / 1000 / (0.07 * area)
    loss = (inside - air) / (panel + film)
    return {
        "loss": loss,
        "no film": (inside - air) / panel,
        "face": air + loss * film,
        "spread": inside - air,
    }


def assert_band(gap, key, margin):
    offsets = (-1.01, -0.999, 0, 0.999, 1.01)
    assert [gap.share(key + offset * margin) for offset in offsets] == [0, 1, 1, 1, 0]


@pytest.mark.parametrize("to", TYPED)
def test_a_number_passes_within_one_percent_and_no_further(tmp_path, to):
    for question, gap in part(imported(tmp_path, to, "oven"), "a"):
        assert_band(gap, oven(question)["loss"], 0.01 * oven(question)["loss"])


@pytest.mark.parametrize("to", TYPED)
def test_a_temperature_has_the_graders_band_in_the_asked_scale(tmp_path, to):
    for question, gap in part(imported(tmp_path, to, "oven"), "b"):
        face, spread = oven(question)["face"], oven(question)["spread"]
        assert_band(gap, face, 0.005 * spread + (0.5 if face >= 100 else 0.05))
        assert "°C" in question.text.partition("outer temperature")[2]


@pytest.mark.parametrize("to", TYPED)
def test_small_negative_and_zero_keys_are_marked_in_the_unit_printed(tmp_path, to):
    questions = imported(tmp_path, to, "extremes", variants=12)
    for question, gap in part(questions, "a"):
        key = number_after("diffusivity of", question) / 1.3
        assert_band(gap, key, 0.01 * key)
        assert "mm²/s" in question.text.partition("Find the viscosity")[2]
    for question, gap in part(questions, "b"):
        key = -number_after("loses", question) / 7
        assert_band(gap, key, -0.02 * key)
    for question, gap in part(questions, "c"):
        assert "× 10⁻⁶" in question.text.partition("Find the share")[2]
        key = number_after("through", question) / 3
        assert_band(gap, key, 0.01 * key)
    keys = [(100 * (number_after("through", q) - 5), gap) for q, gap in part(questions, "d")]
    assert 0 in [key for key, _ in keys]
    for key, gap in keys:
        assert_band(gap, key, 3)


@pytest.mark.parametrize(
    ("to", "credit", "explains"),
    [
        ("moodle", 0.25, True),
        ("qti21", 0.25, True),
        ("openedx", 0.5, False),
        ("canvas", 0, False),
        ("blackboard", 0, False),
    ],
)
def test_a_named_mistake_earns_what_the_format_can_give(tmp_path, to, credit, explains):
    for question, gap in part(imported(tmp_path, to, "oven"), "a"):
        mistaken = oven(question)["no film"]
        share, feedback = gap.mark(str(1.0099 * mistaken))
        assert (share, "left out the air film" in feedback) == (pytest.approx(credit), explains)
        assert gap.share(1.0102 * mistaken) == 0


@pytest.mark.parametrize("to", TYPED)
def test_a_mistake_whose_band_overlaps_the_keys_is_dropped(tmp_path, to):
    for question, gap in part(imported(tmp_path, to, "oven"), "a"):
        loss = oven(question)["loss"]
        assert (gap.share(1.008 * loss), gap.share(1.015 * loss)) == (1, 0)


def test_brightspace_asks_a_number_as_a_choice_with_the_mistake_among_its_options(tmp_path):
    explained = 0
    for question, gap in part(imported(tmp_path, "brightspace", "oven", variants=8), "a"):
        assert len(gap.options) == 5
        for place, option in enumerate(gap.options):
            number, (share, feedback) = float(option.removesuffix(" W")), gap.mark([place])
            assert share == math.isclose(number, oven(question)["loss"], rel_tol=0.01)
            if "air film" in feedback:
                assert number == pytest.approx(oven(question)["no film"], rel=0.01)
                explained += 1
    assert explained


@pytest.mark.parametrize("to", FORMATS)
def test_only_the_right_option_of_a_single_choice_pays(tmp_path, to):
    def paying(gap):
        return [option for place, option in enumerate(gap.options) if gap.share([place])]

    questions = imported(tmp_path, to, "choices", variants=5)
    for question, gap in part(questions, "a"):
        assert paying(gap) == ["rises" if number_after("radius of", question) < 4 else "falls"]
    for _, gap in part(questions, "b"):
        assert paying(gap) == ["radiation"]
        assert ("needs a fluid" in gap.mark(gap.ticking("convection"))[1]) == (to != "blackboard")
    for question, gap in part(questions, "e"):
        (right,) = paying(gap)
        assert float(right.removesuffix(" mm")) == 2 * number_after("radius of", question)


@pytest.mark.parametrize(
    ("to", "one_right", "one_extra"),
    [
        ("moodle", 1 / 2, 2 / 3),
        ("qti21", 1 / 2, 2 / 3),
        ("canvas", 1 / 2, 1 / 2),
        ("blackboard", 0, 0),
        ("brightspace", 0, 0),
        ("openedx", 0, 0),
    ],
)
def test_several_right_options_must_all_be_ticked_and_no_others(tmp_path, to, one_right, one_extra):
    for question, gap in part(imported(tmp_path, to, "choices"), "c"):
        assert "Which are metals? Choose all that apply." in question.text
        ticks = (["copper", "iron"], ["iron"], ["copper", "iron", "cork"], gap.options)
        shares = [gap.share(gap.ticking(*words)) for words in ticks]
        assert shares == pytest.approx([1, one_right, one_extra, 0], abs=1e-6)


@pytest.mark.parametrize("to", FORMATS)
def test_ticking_everything_earns_nothing_or_the_instructor_is_told(tmp_path, to):
    warned = [w for w in exported(tmp_path, to, "choices").warnings if "ticking every" in w]
    for _, gap in part(imported(tmp_path, to, "choices"), "d"):
        assert gap.share(range(4)) == pytest.approx(2 / 3 if to == "canvas" else 0, abs=1e-9)
    assert ["fluids earns 67%" in warning for warning in warned] == [True] * (to == "canvas")


@pytest.mark.parametrize(
    ("to", "points", "told"),
    [
        ("moodle", [2, 5], "Set its mark in the quiz to 1.75"),
        ("canvas", [0.5, 1.25], ""),
        ("qti21", [0.5, 1.25], ""),
        ("brightspace", [0.5, 1.25], ""),
        ("openedx", [0.875, 0.875], "shares its 1.75 points equally"),
        ("blackboard", [None, None], "Points: set them"),
    ],
)
def test_fractional_points_arrive_or_the_instructor_is_told(tmp_path, to, points, told):
    questions = imported(tmp_path, to, "oven", variants=1)
    assert [gap.points for question in questions for gap in question.gaps] == points
    result = exported(tmp_path, to, "oven", variants=1)
    assert told in " ".join(result.warnings + result.not_carried)

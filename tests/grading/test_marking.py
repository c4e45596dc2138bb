import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.bank.keys import key_for
from problembank.bank.loading import parse_problem
from problembank.course.settings import Settings
from problembank.grading.marking import mark_sheets, mark_variant
from tests.graded_course import RIGHT, WALL, GradedCourse
from tests.sample_course import SHEATH

# By hand: x = 20 m, y = 30 m, total = 50 m, tiny = 0.5 m, side is "long".
SUM = """\
title: Sums
given: {a: 10 m, b: 15 m, c: 19.5 m}
statement: "{{ a }} {{ b }} {{ c }}"
solve:
  x: 2 * a
  y: 2 * b
  total: x + y
  tiny: x - c
  side: '"long" if x > 18[m] else "short"'
ask:
  x: {prompt: x, unit: m}
  y: {prompt: y, unit: m}
  total: {prompt: total, unit: m}
  tiny: {prompt: tiny, unit: m}
  side: {prompt: side, options: [long, short]}
"""


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    return GradedCourse(tmp_path_factory.mktemp("wall")).issue().issued


@pytest.fixture
def wall(issued):
    def mark(answers, **settings):
        policy = Settings(title="Test", **settings)
        return mark_sheets(issued, [(issued.sheets["007"], answers)], policy)[0]

    return mark


def marks(text, **answers):
    return mark_variant(parse_problem(text, "test").draw(), answers)


@pytest.mark.parametrize(
    ("label", "typed", "verdict", "score"),
    [
        ("1a", "0.667 kW", "correct", 1),
        ("1a", "2275 Btu/hr", "correct", 1),
        ("1a", "673 W", "correct", 1),
        ("1a", "674 W", "wrong", 0),
        ("1a", "667", "no-unit", 0.5),
        ("1a", "0.667", "no-unit", 0),
        ("1a", "667 J", "wrong-unit", 0),
        ("1a", "667 W or 700 W", "unreadable", 0),
        ("1a", "", "blank", 0),
        ("1b", "326.5 K", "correct", 1),
        ("1b", "53.3", "no-unit", 0.5),
        ("1b", "326.5", "no-unit", 0.5),
        ("1d", "2400", "no-unit", 0.5),
        ("1d", "2.4e6", "no-unit", 0.5),
    ],
)
def test_an_answer_gets_its_verdict_and_credit(wall, label, typed, verdict, score):
    mark = wall({label: typed})[label]
    assert (mark.verdict, mark.score) == (verdict, score)


@pytest.mark.parametrize(
    ("settings", "typed", "verdict", "score"),
    [
        ({"no_unit_credit": "25%"}, "667", "no-unit", 0.25),
        ({"no_unit_credit": "0"}, "667", "no-unit", 0),
        ({"units": "optional"}, "667", "correct", 1),
        ({"units": "optional"}, "0.667 kW", "correct", 1),
        ({"units": "optional"}, "600", "wrong", 0),
        ({"units": "optional"}, "667 J", "wrong-unit", 0),
    ],
)
def test_the_assignment_sets_what_a_bare_number_earns(wall, settings, typed, verdict, score):
    mark = wall({"1a": typed}, **settings)["1a"]
    assert (mark.verdict, mark.score) == (verdict, score)


@pytest.mark.parametrize(
    ("label", "typed", "words"),
    [
        ("1a", "1000 W", "You left out the *air film*."),
        ("1a", "1000", "air film"),
        ("1a", "-667 W", "sign"),
        ("1a", "667 kW", "power of ten"),
        ("1a", "6.67 W", "power of ten"),
        ("1a", "667 Btu/hr", "Check the unit"),
        ("1a", "667 J", "Check the unit"),
        ("1b", "53.3 K", "temperature scale"),
        ("1b", "326.5 °C", "temperature scale"),
    ],
)
def test_a_mistake_is_named_and_earns_nothing(wall, label, typed, words):
    mark = wall({label: typed})[label]
    assert words in mark.feedback
    assert mark.score == 0


def test_a_named_mistake_may_earn_part_of_the_points():
    problem = WALL.replace("    with:", "    credit: 40%\n    with:")
    assert marks(problem, a="1000 W")["a"].score == pytest.approx(0.4)
    assert marks(problem, a="1000")["a"].score == pytest.approx(0.2)


def test_a_mistakes_text_has_the_students_own_givens():
    advice = marks(WALL.replace("*air film*", "film over {{ A }}"), a="1000 W")["a"].advice
    assert advice == "You left out the film over 2\u00a0m²."


@pytest.mark.parametrize(
    ("first", "second", "verdict", "score"),
    [
        ("800 W", "60 °C", "carried-forward", 1),
        ("0.8 kW", "333.15 K", "carried-forward", 1),
        ("800", "60 °C", "carried-forward", 1),
        ("800 J", "60 °C", "carried-forward", 1),
        ("1,200 W", "80 °C", "carried-forward", 1),
        ("800 W", "60", "no-unit", 0.5),
        ("800 W", "53.3 °C", "correct", 1),
        ("800 W", "61 °C", "wrong", 0),
        ("6600 W", "350 °C", "carried-forward", 1),
        ("8000 W", "420 °C", "wrong", 0),
        ("60 W", "23 °C", "wrong", 0),
        ("0 W", "20 °C", "wrong", 0),
        ("-200 W", "10 °C", "wrong", 0),
        ("", "60 °C", "wrong", 0),
        ("800 W or 900 W", "60 °C", "wrong", 0),
    ],
)
def test_only_a_plausible_error_is_carried_forward(wall, first, second, verdict, score):
    mark = wall({"1a": first, "1b": second})["1b"]
    assert (mark.verdict, mark.score) == (verdict, score)


@pytest.mark.parametrize(
    ("credit", "verdict", "score"), [("50%", "carried-forward", 0.5), ("0", "wrong", 0)]
)
def test_the_assignment_sets_the_credit_for_carrying(wall, credit, verdict, score):
    mark = wall({"1a": "800 W", "1b": "60 °C"}, carry_forward=credit)["1b"]
    assert (mark.verdict, mark.score) == (verdict, score)


def test_feedback_names_the_answer_that_was_followed(wall):
    assert "your answer to 1a: full credit" in wall({"1a": "800 W", "1b": "60 °C"})["1b"].feedback


@pytest.mark.parametrize(
    ("total", "verdict"),
    [("60 m", "carried-forward"), ("54 m", "carried-forward"), ("56 m", "carried-forward"),
     ("58 m", "wrong")],
)  # fmt: skip
def test_a_student_may_have_used_some_earlier_slips_and_not_others(total, verdict):
    assert marks(SUM, a="24 m", b="36 m", c=total)["c"].verdict == verdict


def test_following_a_rounded_right_answer_costs_nothing():
    found = marks(SUM, a="20.1 m", d="0.6 m")
    assert (found["a"].verdict, found["d"].verdict) == ("correct", "carried-forward")


def test_a_student_may_have_kept_more_figures_than_they_wrote():
    assert marks(SUM, a="21.0 m", d="1.537 m")["d"].verdict == "carried-forward"


def test_a_given_copied_out_is_not_carried():
    assert marks(SUM, a="15 m", b="30 m", c="45 m")["c"].verdict == "wrong"


def test_nothing_is_carried_into_a_choice():
    assert marks(SUM, a="12 m", e="short")["e"].verdict == "wrong"


def test_a_known_mistake_is_carried_however_far_out_it_is():
    problem = WALL.replace("R: R_wall\n", "R: R_wall / 1000\n")
    assert marks(problem, a="1e6 W", d="3.6e6 kJ")["d"].verdict == "carried-forward"


def test_one_slip_in_a_step_that_is_not_asked_is_paid_for_once(wall):
    found = wall({"1a": "1000 W", "1b": "70 °C", "1c": "5 W/m2K", "1d": "3600 kJ"})
    assert [mark.score for mark in found.values()] == [0, 1, 1, 1]


def test_a_slip_that_shows_only_in_a_later_part_is_paid_for_there(wall):
    mark = wall({"1a": "666.7 W", "1c": "5 W/m2K"})["1c"]
    assert (mark.score, mark.mistake) == (0, "You left out the *air film*.")


def test_a_mistake_made_afresh_in_a_later_part_is_paid_for_again():
    problem = WALL.replace("R: R_wall\n", "Q: 2 * Q\n      U: 2 * U\n")
    assert marks(problem, a="1333 W", c="6.67 W/m2K")["c"].verdict == "wrong"


def test_a_mistake_does_not_carry_into_a_given_copied_out():
    problem = WALL.replace("R: R_wall\n", "R_film: 0\n")
    assert marks(problem, a="1000 W", b="20 °C")["b"].score == 0


@pytest.mark.parametrize(
    ("typed", "verdict"), [("0 m", "correct"), ("0.001 m", "correct"), ("1 m", "wrong")]
)
def test_a_key_of_zero_is_graded_sensibly(typed, verdict):
    assert marks(SUM.replace("19.5 m", "20 m"), d=typed)["d"].verdict == verdict


@pytest.mark.parametrize(
    ("ticked", "score"),
    [("conduction convection", 1), ("conduction", 0.5), ("conduction current", 0), ("The", 0)],
)
def test_several_right_options_share_the_points_and_ticking_all_earns_none(ticked, score):
    variant = parse_problem(SHEATH, "sheath").draw()
    options = key_for(variant, variant.problem.parts[0]).options
    letters = (
        letter
        for letter, option in zip("ABCD", options, strict=True)
        if any(word in option.text for word in ticked.split())
    )
    assert mark_variant(variant, {"a": ", ".join(letters)})["a"].score == score


def test_a_numeric_choice_names_its_mistake_and_is_never_carried_into(tmp_path):
    issued = GradedCourse(tmp_path, "{problem: wall, choices: 8}").issue().issued
    sheet = next(s for s in issued.sheets.values() if "1000" in str(s.parts["1a"].key))

    def letter(label, number):
        texts = [option.text for option in sheet.parts[label].key.options]
        return "ABCDEFGH"[next(n for n, text in enumerate(texts) if text.startswith(number))]

    (found,) = mark_sheets(
        issued, [(sheet, {"1a": letter("1a", "1000"), "1b": letter("1b", "70")})]
    )
    assert [(found[label].score, "air film" in found[label].advice) for label in ("1a", "1b")] == [
        (0, True),
        (0, True),
    ]


_TYPED = st.one_of(
    st.sampled_from([*RIGHT.values(), "1000 W", "70 °C", "800", "0 W", "0 K", "1e308 W", "1e-320"]),
    st.builds("{} {}".format, st.floats(), st.sampled_from(["W", "K", "kJ", "W/m2K", ""])),
    st.text(max_size=12),
)


@given(st.lists(st.dictionaries(st.sampled_from(list(RIGHT)), _TYPED), min_size=1, max_size=4))
def test_a_student_marked_alone_gets_the_same_marks_as_in_a_class(issued, papers):
    sheet = issued.sheets["007"]
    together = mark_sheets(issued, [(sheet, answers) for answers in papers])
    assert together == [mark_sheets(issued, [(sheet, answers)])[0] for answers in papers]
    assert all(0 <= mark.score <= mark.points for own in together for mark in own.values())

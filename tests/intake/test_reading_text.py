import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.intake.reading import read_hand_in
from problembank.intake.records import Claims, Stray, Unread

LABELS = ["1a", "1b", "2a", "3a", "3b"]
BLANK = (
    "student: 007\nassignment: Homework 2\ncode: 7K2M-9QXD\n"
    "# Type a number and its unit after each label, such as 25 W.\n"
    "1a: \n1b:    # in W/(m²·K)\n2a:    # one of A, B, C.\n3a: \n3b: \n"
)


def read(text, labels=LABELS, name="answers.txt"):
    (item,) = read_hand_in(name, text.encode(), labels)
    return item


def test_our_blank_answer_file_reads_as_blank():
    blank = read(BLANK)
    assert blank.claims == Claims(student="007", assignment="Homework 2", code="7K2M-9QXD")
    assert blank.is_blank
    assert blank.remarks == ()


@pytest.mark.parametrize(
    "label",
    [
        *("1a:", "1a :", "1A:", "1a)", "1a.", "1a =", "1a", "1a -", "1a->", "1a\t", "1a,", "1a;"),
        *("1(a)", "1(a):", "1 (a)", "(1a)", "[1a]", "1.a", "1.a)", "1.a.", "1. a)", "1-a:", "1_a:"),
        *("1 a:", "1 a", "1a：", "Q1A =", "q1a:", "Q1(a)", "Q.1a", "P1a:", "#1a:", "01a:", "1) a)"),
        *("Problem 1a:", "Problem 1 (a)", "Problem 1, part a:", "Question 1a)", "Part 1a:"),
        *("Answer 1a:", "- 1a:", "* **1a:**", "**1a**:", "## 1a:", "• 1a:", '"1a":', "  1a:"),
        *("1a (2 points):", "1a. Find the rate of heat loss:", "1a) What is the loss?", "4. 1a:"),
    ],
)
def test_a_label_is_read_however_it_is_written(label):
    submission = read(f"{label} 871 W\n1b: 5 K\n", [*LABELS, "4a"])
    assert submission.answers == {"1a": "871 W", "1b": "5 K"}
    assert submission.strays == ()


@pytest.mark.parametrize(
    "answer",
    [
        *("1,940 W", "1,5 kW", "-871 W", "−10 °C", "1e-3 m", "2.5 × 10^3 W", "14.3 1/m", "3 A"),
        *("25 W/(m**2*K)", "5 kg*m**2*s**-2", "Q = 871 W", "630 W = 0.63 kW", "630 W or 700 W"),
        *("74 °C (from 1a)", "74 °C (using 1b: 3)", "85%", "B", "A, C", "it rises"),
        *("about 5 W", "1/4", "5 W; roughly", ".5", "no", "is higher"),
    ],
)
@pytest.mark.parametrize("layout", ["1a: {}", "1a:{}", "1a:\n\n{}", "Problem 1\na) {}"])
def test_an_answer_reaches_the_grader_as_it_was_typed(layout, answer):
    submission = read(layout.format(answer) + "\n3b: 5 K")
    assert submission.answers == {"1a": answer, "3b": "5 K"}


@pytest.mark.parametrize(
    "text",
    [
        "Problem 1\na) 871 W\nb) 74 °C\nProblem 2\n5 m",
        "# Problem 1: An oven door\n- (a) 871 W\n- (b) 74 °C\n# Problem 2: A pipe\n(a) 5 m",
        "1.\n a. 871 W\n b. 74 °C\n2. 5 m",
        "1:\n  a: 871 W\n  b: 74 °C\n2: 5 m",
        "Q1\nPart A: 871 W\nPart B: 74 °C\nQ2: 5 m",
        "1. a) 871 W  b) 74 °C\n2) 5 m",
        "1a: 871 W; 1b: 74 °C; 2a: 5 m",
        "１ａ： 871 W\n1b.74 °C\nanswer_2a = 5 m",
        "1a) 871 W\nb) 74 °C\n2 = 5 m",
        "## 1a\n871 W\n## 1b\n**74 °C**\n## 2\n5 m",
        "1a\nQ = k A dT / L\nAnswer: 871 W\n1b\nvalue: 74\nunit: °C\n2a\n5 m",
        "1(a) Find the loss at 20 °C.\n871 W\n1(b) What is T?\n74 °C\n2. Pipe length\n5 m",
        "1a (W): 871\n1b [°C]: 74\n2a: 5 m",
        "| Part | Answer |\n|---|---|\n| 1a | 871 W |\n| 1b | 74 °C |\n| 2a | 5 m |",
        "Part | Answer\n--- | ---\n1a | 871 W\n1b | 74 °C\n2a | 5 m",
        "--- Problem 1 ---\na) 871 W\nb) 74 °C\n[Problem 2]\na) 5 m",
        "1 Heat loss through a door\n(a) 871 W\n(b) 74 °C\n#2\n(a) 5 m",
        "1a 871 W, 1b 74 °C | 2a: ~~4 m~~ 5 m",
        "1a: 871\nW\n1b: 74\n1b unit: °C\nMy answer for 2a is 5 m",
        "{“1a”: “871 W”, “1b”: 74, “1b_unit”: “°C”, “problem_2”: {“part_a”: “5 m”}}",
        '[["1a", "871 W"], ["1b", 74, "°C"], ["2a", 5, "m"]]',
        "1a\t871\tW\n1b\t74\t°C\n2a\t5\tm",
        "1a: \"871 W\"\n1b: '74 °C'  # I think\n2a: ___5 m___",
    ],
)
def test_parts_are_found_in_any_ordinary_layout(text):
    submission = read(text)
    assert submission.answers == {"1a": "871 W", "1b": "74 °C", "2a": "5 m"}
    assert submission.remarks == ()


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("2: A", "A"),
        ("2. B", "B"),
        ("2: (a)", "(a)"),
        ("2: A, C", "A, C"),
        ("2. h = 25 W/m²K", "h = 25 W/m²K"),
        ("2: 1.5 kW", "1.5 kW"),
        ("2:1.5 kW", "1.5 kW"),
        ("2a:\n(b)", "(b)"),
        ("2a:\n2 A", "2 A"),
        ("2a:\n1e-3 m", "1e-3 m"),
    ],
)
def test_an_answer_to_a_one_part_problem_is_not_taken_for_a_label(line, answer):
    assert read(line).answers == {"2a": answer}


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("1a: 871   # in W", "871"),
        ("1a:   # in W 871", "871"),
        ("1a:   # in W871", "871"),
        ("1a:   # in W: -8.5", "-8.5"),
        ("1a:   # in W/(m²·K) 25 W/m2K", "25 W/m2K"),
        ("1a:   # in 1/m 14.3", "14.3"),
        ("1a:   # in W\n871", "871"),
        ("1a:   # one of A, B, C. B", "B"),
    ],
)
def test_an_answer_is_found_before_or_after_the_comment(line, answer):
    assert read(line).answers == {"1a": answer}


def test_a_label_answered_twice_differently_is_reported_and_not_guessed():
    submission = read("1a: 871 W\n1b: 5 K\n1a: 900 W\n1b: 5K\n2a:\n2a: 3 m")
    assert submission.answers == {"1a": "871 W or 900 W", "1b": "5K", "2a": "3 m"}
    assert submission.repeated == ("1a",)


@pytest.mark.parametrize(
    "line", ["4c: 12 W", "1c) 12 W", "Q = 12 W", "12 W", "1: 12 W", "heat loss: 12", "9. 12 W"]
)
def test_a_line_that_looks_like_an_answer_is_reported_with_its_number(line):
    submission = read(f"student: 007\n1a: 871 W\n\n{line}\n3a: 5 m")
    assert submission.strays == (Stray(4, line),)
    assert submission.answers == {"1a": "871 W", "3a": "5 m"}


def test_a_symbol_in_the_working_does_not_displace_an_answer():
    submission = read("1a:\n871 W\nA = 2 m²\n1b:\nA = 3 m²")
    assert submission.answers == {"1a": "871 W", "1b": "A = 3 m²"}
    assert submission.strays == (Stray(3, "2 m²"),)


def test_a_commented_out_answer_does_not_count_but_is_shown_if_the_part_is_blank():
    submission = read("# 1a: 800 W\n1a: 871 W\n# 1b: 5 K\n1b:")
    assert submission.answers == {"1a": "871 W"}
    assert submission.strays == (Stray(3, "# 1b: 5 K"),)


def test_a_number_typed_after_a_whole_line_comment_is_reported():
    line = "# The next answer is in W. 871"
    assert read(f"# For example: 1.5 kW\n{line}\n1a:").strays == (Stray(2, line),)


def test_titles_dates_and_greetings_are_not_answers():
    submission = read("ME 321, Spring 2027\nDate: 3/4/2027\n\n1a: 871 W\n1b:\n\nThanks!\n")
    assert (submission.answers, submission.strays) == ({"1a": "871 W"}, ())


def test_prompts_copied_from_the_sheet_are_blank():
    assert read("1a Find the heat loss at 20 °C.\n1b What is the temperature?").is_blank


@pytest.mark.parametrize(
    ("lines", "claims"),
    [
        ("Student ID: 007", {"student": "007"}),
        ("ID #007", {"student": "007"}),
        ("**STUDENT** = '007'", {"student": "007"}),
        ("Name: Jane Doe   ID: 007", {"name": "Jane Doe", "student": "007"}),
        ("First name: Jane\nLast name: Doe", {"name": "Jane Doe"}),
        ("E-mail: jd@example.edu", {"email": "jd@example.edu"}),
        ("assignment: Homework #2: Fins", {"assignment": "Homework #2: Fins"}),
        ("student: #7", {"student": "#7"}),
        ("student:\nversion: B", {"version": "B"}),
        ("student:   # your id or name.\nversion: B", {"version": "B"}),
        ("student:   # your id or name. Jane Doe", {"student": "Jane Doe"}),
    ],
)
def test_what_a_file_says_of_itself_is_read(lines, claims):
    assert read(f"{lines}\n1a: 5 W").claims == Claims(**claims)


def test_the_only_answer_to_the_only_part_needs_no_label():
    assert read("871 W", ["1a"]).answers == {"1a": "871 W"}


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "empty"),
        ("Sorry, I was ill.", "nothing in this file is labelled"),
        ("student: 007\n871 W\n74 °C", "871 W"),
        ("1a: " + "9" * 2001, "limit of 2,000 characters"),
        ("1a: 5 W\n" * 10_001, "limit of 10,000 lines"),
    ],
    ids=["empty", "prose", "unlabelled", "long answer", "many lines"],
)
def test_a_file_with_nothing_to_grade_is_unread_with_the_reason(text, reason):
    item = read(text)
    assert isinstance(item, Unread)
    assert reason in item.reason


@given(
    st.dictionaries(
        st.sampled_from(LABELS),
        st.builds(
            "{:{}} {}".format,
            st.floats(-1e9, 1e9),
            st.sampled_from([".4g", ",.1f", ".2e"]),
            st.sampled_from(["W", "°C", "W/(m²·K)", "1/m", "A", "m^2", "Btu/(h·ft²·°F)"]),
        ),
    ),
    st.sampled_from(["a.txt", "a.md", "a.yaml", "a.csv", "a.json", "a"]),
)
def test_a_filled_answer_file_reads_back_under_any_extension(answers, name):
    text = "student: 007\n" + "".join(f"{label}: {answers.get(label, '')}\n" for label in LABELS)
    assert read(text, name=name).answers == answers


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        ("1a: Q = dT/R\n  = 871 W", "Q = dT/R = 871 W"),
        ("1a:\nQ = dT/R\n= 200/0.23\n= 871 W", "= 200/0.23 = 871 W"),
        ("1a:\nR = 0.23 K/W\nQ = 871 W", "R = 0.23 K/W, Q = 871 W"),
        ("1a: 871 W\n=========", "871 W"),
        ("Problem 1\n2 layers in series\na) 871 W", "871 W"),
        ("1a: 871 W\nT = T_air + Q R\n= 74 °C", "871 W"),
    ],
)
def test_working_that_runs_over_several_lines_reaches_the_grader_whole(lines, answer):
    assert read(lines).answers == {"1a": answer}


@pytest.mark.parametrize(
    "text", ["id,name\n007,Jane Doe\n008,John Roe", "student: 007\nMy answers are in the photo."]
)
def test_a_file_with_other_words_and_no_labels_is_unread_and_not_a_zero(text):
    assert "nothing in this file is labelled" in read(text, name="a.csv").reason


def test_answers_that_share_a_line_may_skip_a_part():
    assert read("1a: 871 W, 2a: 5 m").answers == {"1a": "871 W", "2a": "5 m"}

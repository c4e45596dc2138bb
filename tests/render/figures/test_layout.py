import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problembank.bank.adjusting import in_unit_system
from problembank.bank.checking.trials import run_trials
from problembank.bank.figures.schema import KINDS
from problembank.bank.variant import solve_printed
from problembank.render.figures.drawing import MAX_WIDTH, drawings
from problembank.render.figures.marks import spread
from tests.built_in import IDS, load
from tests.render.figures.collisions import collisions
from tests.render.figures.figure_cases import CROWDED, EXAMPLES, name_of, problem_with

DRAWN = [figure for figure in EXAMPLES if figure["kind"] != "image"]


def extremes(problem):
    """The variants, among the corners of the ranges, whose labels are shortest and longest."""
    for system, choose in (("si", min), ("us", max)):
        converted = in_unit_system(problem, system)
        batch = run_trials(converted, 24).every
        rows = [batch.givens_at(row) for row in range(batch.size)]
        variants = solve_printed(converted, rows, [0] * len(rows))
        yield choose(variants, key=lambda v: sum(len(v.shown(name)) for name in v.values))


def faults(variant):
    both = {*drawings(variant, solution=False), *drawings(variant, solution=True)}
    return [fault for drawing in both for fault in collisions(drawing.svg)]


def test_the_manual_shows_every_kind():
    assert {figure["kind"] for figure in EXAMPLES} == set(KINDS)


@pytest.mark.parametrize("figure", DRAWN, ids=name_of)
def test_no_label_collides_in_the_manuals_examples(figure):
    for variant in extremes(problem_with(figure)):
        assert faults(variant) == []


@pytest.mark.parametrize("figure", CROWDED, ids=name_of)
def test_no_label_collides_when_every_one_is_used(figure):
    assert faults(problem_with(figure).draw(1, unit_system="us")) == []


@pytest.mark.parametrize("problem_id", IDS)
def test_no_label_collides_in_the_bank(problem_id):
    problem = load(problem_id)
    for variant in extremes(problem) if problem.figures else ():
        assert faults(variant) == []
        assert all(d.width <= MAX_WIDTH for d in drawings(variant, solution=True))


LABELS = st.lists(
    st.sampled_from(["T_s", "h_in", "e_gen", "$x$", "Air", "A rather long remark about this part"]),
    max_size=4,
    unique=True,
)


@st.composite
def relabelled(draw):
    def changed(key, value):
        if isinstance(value, dict):
            return {k: changed(k, v) for k, v in value.items()}
        if isinstance(value, list):
            return value if key == "nodes" else [changed(key, item) for item in value]
        is_choice = value.replace("-", "").isalpha() and value.islower() and len(value) > 2
        return value if is_choice else ", ".join(draw(LABELS)) or "."

    return changed("", draw(st.sampled_from(CROWDED)))


@settings(max_examples=120)
@given(relabelled())
def test_no_label_collides_whatever_the_labels(figure):
    assert faults(problem_with(figure).draw(1)) == []


def test_the_collision_finder_sees_each_kind_of_fault():
    svg = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
        <path d="M0 50C30 50 60 50 100 50" stroke="#1a1a1a"/>
        <text x="10" y="20">one</text><text x="20" y="25">two</text>
        <text x="10" y="53">three</text><text x="90" y="80">four</text></svg>"""
    assert collisions(svg) == ["one touches two", "a line crosses three", "four is cut off"]


@given(st.lists(st.tuples(st.floats(0, 300), st.floats(1, 90)), min_size=1, max_size=8))
def test_spread_labels_keep_their_order_apart_and_centred(things):
    wanted, sizes = np.array(sorted(things)).T
    places = np.array(spread(list(wanted), list(sizes)))
    assert np.all(np.diff(places) >= (sizes[1:] + sizes[:-1]) / 2 - 1e-9)
    assert places.mean() == pytest.approx(wanted.mean(), abs=1e-9)

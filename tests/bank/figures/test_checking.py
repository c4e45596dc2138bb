import pytest

from problembank.bank.figures.checking import givens_shown
from problembank.bank.loading import parse_problem, read_problem
from problembank.files.errors import InputError
from tests.render.figures.figure_cases import GIVENS, problem_with

SVG = b'<svg viewBox="0 0 9 9"><text>{{ %s }}</text></svg>'
PLOT = "kind: plot\n  x: {name: x, from: 0, to: L}\n  "


@pytest.mark.parametrize(
    ("figure", "message", "mend"),
    [
        ("kind: wal", "wal is not a kind of figure", "did you mean wall?"),
        ("label: k", "it has no kind", "add `kind:`"),
        ("kind: plate\n  thicknes: L", "unknown key thicknes", "did you mean thickness?"),
        ("kind: plate\n  top: {flud: h}", "unknown key flud", "did you mean fluid?"),
        ("kind: plate\n  label: [Air, T_inn]", "T_inn is not a given", "did you mean T_in?"),
        ("kind: plate\n  label: Loses {{ Q }}", "would show a step", "given"),
        ("kind: plate\n  alt: Loses {{ Q }}", "would show a step", "given"),
        ("kind: plate\n  caption: Loses {{ Q }}", "would show a step", "given"),
        ("kind: plate\n  label: " + "long " * 30, "a label holds up to", "statement"),
        ("kind: wall\n  layers: [k]\n  interfaces: [T_1]", "0 interfaces", "left and right"),
        ("kind: grid\n  nodes: [. ., . . .]", "differ in length", "write ."),
        ("kind: grid\n  nodes: [T_1]", "is 1 long", "2 to 9"),
        ("kind: circuit\n  path: [{node: T_1, resistance: R_1}]", "exactly one", "dash"),
        (PLOT + "curves: Q\n  show: sheet", "would show the step Q", "show: sheet"),
        (PLOT + "curves: x\n  show: sheet\n  marks: peak", "would show a result", "show: sheet"),
        (PLOT + "curves: [Q, T_s]", "T_s is in K, but the y axis is in W", "brackets"),
        (PLOT + "curves: Q\n  y: {unit: m}", "m is in m, but the y axis is in W", ""),
        (PLOT + "curves: Q\n  y: {unit: watz}", "watz is not a unit", ""),
        (PLOT + "curves: Q + x", "adds", ""),
        (PLOT + "curves: material", "is a word", "quantities"),
        (PLOT + "curves: Q\n  marks: own", "no own point", "x and y"),
        (PLOT + "curves: Q\n  marks: [{x: x}]", "x", ""),
        (PLOT + "curves: [{label: Q}]", "either y or", ""),
        ("kind: plot\n  curves: Q\n  x: {name: t, from: 0, to: 5}", "the x axis is in m", "5[mm]"),
        ("kind: plot\n  curves: Q\n  x: {name: x, from: 0, to: 0}", "has no size", "range"),
        ("kind: plot\n  curves: Q\n  x: {name: material, from: 0, to: 1}", "cannot be", "number"),
        ("kind: image\n  alt: A door.\n  file: none.svg", "no such file", ""),
        ("kind: image\n  alt: A door.\n  file: step.svg", "would show a step", "given"),
        ("kind: image\n  alt: A door.\n  file: text.svg", "text.svg: this is not PNG", "save it"),
    ],
)
def test_a_faulty_figure_gets_one_fault_with_its_line_and_mend(figure, message, mend):
    text, assets = f"{GIVENS}figure:\n  {figure}\n", {"step.svg": SVG % b"Q", "text.svg": b"Hello"}
    with pytest.raises(InputError) as refusal:
        parse_problem(text, "test", assets=assets)
    [fault] = refusal.value.faults
    assert message in fault.message and mend in fault.mend
    assert fault.line > GIVENS.count("\n")


def test_an_image_cannot_come_from_outside_the_problems_folder(tmp_path):
    (tmp_path / "outside.svg").write_bytes(SVG % b"L")
    (path := tmp_path / "problems" / "door.yaml").parent.mkdir()
    path.write_text(GIVENS + "figure: {kind: image, alt: A door., file: ../outside.svg}")
    with pytest.raises(InputError, match="only its own folder"):
        read_problem(path)


@pytest.mark.parametrize(
    ("written", "lines"),
    [
        ("Air, T_inf,h", ("Air", "T_inf", "h")),
        ("$T_{s,in}$, 1,000 turns", ("$T_{s,in}$", "1,000 turns")),
        (["Air, still", "h"], ("Air, still", "h")),
        (".", ()),
    ],
)
def test_commas_outside_math_and_numbers_part_a_labels_lines(written, lines):
    assert problem_with({"kind": "plate", "label": written}).figures[0].label == lines


@pytest.mark.parametrize(
    ("figure", "shown"),
    [
        ({"kind": "plate", "label": "k, Q, {{ n }} fins", "top": {"fluid": "h"}}, {"k", "n", "h"}),
        ({"kind": "plate", "alt": "{{ L }} long", "caption": "{{ W }} wide"}, {"W"}),
        ({"kind": "plate", "label": "k", "show": "solution"}, set()),
        ({"kind": "image", "alt": "A door.", "file": "door.svg"}, {"L"}),
    ],
)
def test_only_givens_that_a_sheet_prints_count_as_shown(figure, shown):
    problem = problem_with(figure, assets={"door.svg": SVG % b"L"})
    assert givens_shown(problem.figures[0], problem.givens, problem.assets) == shown

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from latex2mathml.converter import convert

from problembank import load_problem
from problembank.equations.calling import callee
from problembank.equations.dimensions import Other, sort_of
from problembank.physics.catalog import LAWS, TOPICS
from problembank.physics.listing import refreshed
from tests.physics.checking import ROOT

NUMERICAL = [name for name, law in LAWS.items() if law.function]
AWKWARD = [np.nan, np.inf, -np.inf, -1.0, -0.0, 0.0, 1e-320, 1e-200, 0.5, 1, 2, 3, 300, 1e200]
WORDS = ["fixed", "convective", "flux", "insulated", "copper", ""]


@pytest.mark.parametrize("name", LAWS)
def test_a_law_is_dimensionally_sound_and_names_its_source(name):
    law, called = LAWS[name], callee(LAWS[name])
    sorts = {n: unit.dimension if unit else Other.WORD for n, unit in called.parameters.items()}
    assert law.source and law.title
    assert bool(law.formula) != bool(law.function)
    assert all(sort_of(condition, sorts, LAWS) is Other.TRUTH for _, condition in called.valid)
    if law.formula:
        assert sort_of(called.formula, sorts, LAWS) == called.unit.dimension


def test_no_two_laws_share_a_name():
    assert len(LAWS) == sum(map(len, TOPICS.values()))


def test_every_law_has_an_independent_check():
    modules = (
        import_module(f"tests.physics.{p.stem}") for p in Path(__file__).parent.glob("test_*.py")
    )
    checked = {check.law for module in modules for check in getattr(module, "CHECKS", ())}
    assert checked == LAWS.keys()


@pytest.mark.parametrize("name", NUMERICAL)
def test_a_numerical_law_has_tex_to_print(name):
    law = LAWS[name]
    assert law.symbol
    assert "\\" not in convert(f"{law.symbol} {law.definition}")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("size", [0, 1, 2000])
@pytest.mark.parametrize("name", NUMERICAL)
def test_a_numerical_law_neither_raises_nor_warns_whatever_it_is_given(name, size):
    random, law = np.random.default_rng(1), LAWS[name]

    def column(parameter, unit):
        if unit == "word":
            return random.choice(WORDS, size)
        ordinary = 3.0 if parameter in ("n_x", "n_y") else 1.0
        spoiled = random.random(size) < 2 / len(law.parameters)
        return np.where(spoiled, random.choice(AWKWARD, size), ordinary)

    assert law.function(*(column(*parameter) for parameter in law.parameters.items())).shape == (
        size,
    )


def test_importing_the_catalog_loads_neither_scipy_nor_a_table():
    script = (
        "import sys, problembank.physics.catalog\n"
        "from problembank.physics.tables.reading import read_columns\n"
        "print('scipy' in sys.modules, read_columns.cache_info().currsize)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == [
        "False",
        "0",
    ]


def test_the_manual_lists_the_laws_as_they_are():
    page = (ROOT / "docs/laws.md").read_text(encoding="utf-8")
    assert page == refreshed(page), "run python -m problembank.physics.listing docs/laws.md"


def test_the_manuals_example_is_solved_as_a_problem(tmp_path):
    page = (ROOT / "docs/laws.md").read_text(encoding="utf-8")
    example = page.split("```yaml")[1].split("```")[0]
    rest = "title: Plate\nchapter: 5\nstatement: Air.\nask: {h: {prompt: Find h., unit: W/(m^2*K)}}"
    (tmp_path / "plate.yaml").write_text(example + rest, encoding="utf-8")
    variant = load_problem(tmp_path / "plate.yaml").draw(
        seed=1, given={"T_f": "300 K", "V": "4 m/s"}
    )
    by_hand = 0.664 * (4 * 0.4 / 1.57e-5) ** 0.5 * 0.707 ** (1 / 3) * 0.0264 / 0.4
    assert variant.results["h"].magnitude == pytest.approx(by_hand)

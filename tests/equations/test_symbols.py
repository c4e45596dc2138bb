import pytest

from problembank.equations.symbols import symbol_tex


@pytest.mark.parametrize(
    ("name", "tex"), [("Nu", r"\mathrm{Nu}"), ("Nu_x", r"\mathrm{Nu}_{x}"), ("nu", "ν")]
)
def test_the_nusselt_number_is_not_a_greek_letter(name, tex):
    assert symbol_tex(name) == tex

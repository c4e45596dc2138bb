import ht
import numpy as np
import pytest
from scipy.constants import R

from tests.physics.checking import Check, call

IN_HT = {
    "aluminium alloy": "Metals, aluminium alloys",
    "brass": "Metals, brass",
    "bronze": "Metals, bronze",
    "carbon steel": "Metals, steel",
    "cast iron": "Metals, iron, cast",
    "copper": "Metals, copper",
    "lead": "Metals, lead",
    "stainless steel": "Metals, stainless steel",
    "zinc": "Metals, zinc",
    "brick": "Brick, fired clay, 1920 kg/m^3",
    "concrete": "Concrete, medium density 2200 kg/m^3",
    "glass": "Glass, soda lime",
    "granite": "Stone, granite",
    "limestone": "Stone, limestone, extra hard",
    "marble": "Stone, marble",
    "oak": "Oak",
    "pine": "Timber, 500 kg/m^3",
    "plywood": "Wood, plywood 500 kg/m^3",
    "acrylic": "Plastics, polymethylmethacrylate (PMMA)",
    "nylon": "Plastics, polyamide (nylon)",
    "polycarbonate": "Plastics, polycarbonates",
    "PTFE": "Plastics, polytetrafluoroethylene (PTFE)",
    "PVC": "Plastics, Polyvinylchloride (PVC)",
}
# Molar mass in g/mol, and electrical resistivity at 20 °C in nΩ·m.
ELEMENTS = {
    "aluminium": (26.98, 26.5),
    "copper": (63.55, 16.8),
    "gold": (196.97, 22.1),
    "iron": (55.85, 96.1),
    "lead": (207.2, 208),
    "magnesium": (24.31, 43.9),
    "nickel": (58.69, 69.3),
    "platinum": (195.08, 105),
    "silver": (107.87, 15.9),
    "tin": (118.71, 115),
    "titanium": (47.87, 420),
    "tungsten": (183.84, 52.8),
    "zinc": (65.38, 59),
}
MATERIALS = {"material": list(IN_HT)}
# Two handbooks' "brick" or "bronze" are not the same sample.
CHECKS = [
    Check("solid_k", lambda c: ht.k_material(IN_HT[c.material]), MATERIALS, 0.25, cases=120),
    Check("solid_rho", lambda c: ht.rho_material(IN_HT[c.material]), MATERIALS, 0.12, cases=120),
    Check("solid_cp", lambda c: ht.Cp_material(IN_HT[c.material]), MATERIALS, 0.25, cases=120),
]


@pytest.mark.parametrize("metal", ELEMENTS)
def test_a_pure_metal_obeys_dulong_petit_and_wiedemann_franz(metal):
    molar_mass, resistivity = ELEMENTS[metal]
    assert call("solid_cp", metal) * molar_mass / 1000 == pytest.approx(3 * R, rel=0.1)
    assert call("solid_k", metal) * resistivity * 1e-9 / 293 == pytest.approx(2.44e-8, rel=0.3)


def test_a_name_is_found_however_it_is_spelled_or_spaced():
    assert len(set(call("solid_k", ["aluminium alloy", "Aluminum  Alloy "]))) == 1


def test_an_unknown_material_has_no_value():
    assert np.isnan(call("solid_k", ["copper", "kryptonite"])).tolist() == [False, True]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_solid_is_near_the_same_one_in_hts_table(check):
    answers, expected = check.compare()
    assert answers == expected

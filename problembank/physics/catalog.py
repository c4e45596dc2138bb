"""Every law, by topic and by name. Importing this loads neither SciPy nor a table."""

from collections.abc import Mapping

from problembank.equations.laws import Law
from problembank.physics import (
    blackbody,
    conduction,
    enclosures,
    exchangers,
    external_flow,
    fins,
    fluids,
    grid_nodes,
    internal_flow,
    modes,
    natural_convection,
    rectangle,
    resistances,
    series,
    shape_factors,
    solids,
    transients,
    view_factors,
)

TOPICS: Mapping[str, tuple[Law, ...]] = {
    "Modes and energy balances": modes.LAWS,
    "Resistances and networks": resistances.LAWS,
    "Generation and variable conductivity": conduction.LAWS,
    "Fins": fins.LAWS,
    "Shape factors": shape_factors.LAWS,
    "Rectangles and grids": (*rectangle.LAWS, *grid_nodes.LAWS),
    "Lumped and semi-infinite transients": transients.LAWS,
    "Transients in a wall, cylinder or sphere": series.LAWS,
    "External flow": external_flow.LAWS,
    "Flow in tubes": internal_flow.LAWS,
    "Natural convection": natural_convection.LAWS,
    "Heat exchangers": exchangers.LAWS,
    "Black-body spectrum": blackbody.LAWS,
    "View factors": view_factors.LAWS,
    "Grey enclosures": enclosures.LAWS,
    "Air and water": fluids.LAWS,
    "Solids": solids.LAWS,
}
LAWS: Mapping[str, Law] = {law.name: law for laws in TOPICS.values() for law in laws}

"""Every law, by topic and by name. Importing this loads neither SciPy nor a table."""

from collections.abc import Mapping

from problembank.equations.laws import Law
from problembank.physics import modes, resistances

TOPICS: Mapping[str, tuple[Law, ...]] = {
    "Modes and energy balances": modes.LAWS,
    "Resistances and networks": resistances.LAWS,
}
LAWS: Mapping[str, Law] = {law.name: law for laws in TOPICS.values() for law in laws}

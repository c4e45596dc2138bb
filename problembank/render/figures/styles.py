"""The few inks, tints and pens. Colour only repeats what shape or wording already says."""

from dataclasses import dataclass

BLACK = "#1a1a1a"
GREY = "#777777"
RED = "#b0281a"
BLUE = "#1c5a96"
WHITE = "#ffffff"

WARM = "#fbe3d9"
COOL = "#dcebf7"
LIGHT = "#ededed"
STEEL = "#ccd1d6"
DARK = "#a4abb3"


@dataclass(frozen=True)
class Pen:
    color: str
    width: float
    dashes: str = ""


OUTLINE = Pen(BLACK, 1)
HEAVY = Pen(BLACK, 2)
THIN = Pen(BLACK, 0.55)
HIDDEN = Pen(BLACK, 0.6, "3.5 2.5")
AXIS = Pen(BLACK, 0.55, "9 2.5 1.5 2.5")
TEXTURE = Pen(GREY, 0.5)
HEAT = Pen(RED, 2.2)
RADIATION = Pen(RED, 1.1)
FLOW = Pen(BLUE, 0.9)

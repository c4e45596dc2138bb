"""Every kind of figure, as one union."""

from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator, Field

from problembank.bank.figures import flows, networks, plots, radiation, solids
from problembank.bank.figures.parts import BaseFigure
from problembank.files.errors import suggest


class Image(BaseFigure):
    """The author's own picture."""

    kind: Literal["image"]
    file: str
    """An SVG, PNG or JPEG file in the problem's folder. An SVG's text may hold placeholders."""
    alt: Annotated[str, Field(min_length=1, max_length=2000)]
    """Text for a reader who cannot see the figure."""
    width: Annotated[float, Field(ge=10, le=160)] | None = None
    """The printed width in millimetres."""


AnyKind = (
    solids.Wall
    | solids.Concentric
    | solids.Plate
    | solids.Body
    | solids.SemiInfinite
    | solids.Fin
    | solids.FinArray
    | solids.Buried
    | solids.ShapeFactor
    | solids.Rectangle
    | solids.Grid
    | flows.FlatPlate
    | flows.CrossFlow
    | flows.FreeConvection
    | flows.Tube
    | flows.TubeBank
    | flows.Exchanger
    | radiation.ParallelPlates
    | radiation.ViewFactor
    | radiation.Enclosure
    | networks.Circuit
    | networks.RadiationNetwork
    | plots.Plot
    | Image
)
KINDS: tuple[str, ...] = tuple(
    kind for model in get_args(AnyKind) for kind in get_args(model.__annotations__["kind"])
)


def _known_kind(value: Any) -> Any:
    if isinstance(value, dict) and value.get("kind") not in KINDS:
        if not (kind := value.get("kind")):
            raise ValueError(f"it has no kind; add `kind:` with one of {', '.join(KINDS)}")
        raise ValueError(f"{kind!s:.60} is not a kind of figure; {suggest(str(kind), KINDS)}")
    return value


Figure = Annotated[AnyKind, Field(discriminator="kind"), BeforeValidator(_known_kind)]

"""The keys of a problem file. The docstrings here are what an editor shows while one is typed."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from problembank.bank.figures.schema import Figure
from problembank.files.schema import Spec, listed, short_for

FORMAT = 1


def _word_map(value: Any) -> Any:
    return {str(word): word for word in value} if isinstance(value, list) else value


Texts = Annotated[list[str], BeforeValidator(listed, json_schema_input_type=str | list[str])]


class _InEitherSystem(Spec):
    si: str | None = None
    """The unit to use under `unit_system: si`, if not the usual one."""
    us: str | None = None
    """The unit to use under `unit_system: us`, if not the usual one."""


class GivenSpec(_InEitherSystem):
    value: Texts | None = None
    """A fixed value, a list to draw from, or a grid such as `20 to 60 mm step 5`."""
    one_of: list[dict[str, str]] | None = Field(None, min_length=1, max_length=200)
    """Rows of givens that are drawn together, such as a material and its properties."""
    equation: str | None = None
    """Derive or look up this given from others. It is rounded, printed, then solved with."""
    unit: str = ""
    """The unit in which a derived given is printed."""
    figures: int = Field(3, ge=1, le=10)
    """The significant figures to which a derived given is rounded."""
    step: str | None = None
    """Round a derived given to a multiple of this instead."""
    irrelevant: bool = False
    """Printed on purpose, though no answer needs it."""
    symbol: str = ""
    """TeX for this name, where the usual reading of the name will not do."""


class StepSpec(_InEitherSystem):
    equation: str
    """An expression; or, with `between`, `left = right` to be solved for this step."""
    between: str | None = None
    """`low and high`: the bracket in which an implicit equation has its one solution."""
    unit: str | None = None
    """The unit in which the worked solution gives this step."""
    say: str = ""
    """A sentence that introduces this step in the worked solution."""
    symbol: str = ""
    """TeX for this name, where the usual reading of the name will not do."""


class WrongSpec(Spec):
    text: str
    say: str = ""
    """Feedback for a student who chooses this option."""


class PartSpec(_InEitherSystem):
    prompt: str
    """The question."""
    unit: str = ""
    """The unit of the key. `degC` is a temperature and `delta_degC` a difference."""
    points: float = Field(1, ge=0, le=10_000)
    tolerance: str | None = None
    """`2%`, or an amount such as `0.5 K`."""
    tolerance_reason: str = ""
    """Why this part needs a tolerance other than the default."""
    choices: int | None = Field(None, ge=2, le=8)
    """Ask a numeric part as multiple choice, with this many options."""
    options: Annotated[
        dict[str, str] | None,
        BeforeValidator(_word_map, json_schema_input_type=list[str] | dict[str, str]),
    ] = Field(None, min_length=2, max_length=12)
    """The words that a computed choice can come to, or each word with the text to print."""
    right: Texts = Field([], max_length=12)
    """A concept question's right option, or several."""
    wrong: list[Annotated[WrongSpec, short_for("text", WrongSpec)]] = Field([], max_length=12)
    """A concept question's wrong options."""
    explain: str = ""
    """Why the right option is right, for the worked solution."""


class MistakeSpec(Spec):
    say: str
    """Feedback for a student whose answer matches."""
    with_: dict[str, str] = Field(alias="with", min_length=1, max_length=50)
    """The steps or givens as that student has them. `Q: 2 * Q` doubles the right value."""
    credit: str = "0%"
    """The share of the part's points that this answer earns."""


class ExampleSpec(Spec):
    given: dict[str, str] = Field({})
    answers: dict[str, str] = Field(min_length=1)
    tolerance: str | None = None
    """By default an answer must agree to its last figure, or to 0.01%."""
    source: str = ""
    """Where the answers come from."""


GivenEntry = Annotated[GivenSpec, short_for("value", GivenSpec)]
StepEntry = Annotated[StepSpec, short_for("equation", StepSpec)]
PartEntry = Annotated[PartSpec, short_for("prompt", PartSpec)]


class ProblemSpec(Spec):
    """A problembank problem. Its id is the file's name."""

    format: int = Field(FORMAT, ge=1)
    """The version of this file format."""
    title: str
    chapter: int | None = None
    tags: Texts = Field([])
    difficulty: Literal["easy", "medium", "hard"] | None = None
    given: dict[str, GivenEntry] = Field({}, max_length=100)
    """The data, drawn for each student."""
    require: Texts = Field([], max_length=30)
    """Conditions on givens and steps. A draw that breaks one is drawn again."""
    statement: str
    """Markdown, with `$...$` for math and `{{ name }}` for a given."""
    figure: Annotated[
        list[Figure], BeforeValidator(listed, json_schema_input_type=Figure | list[Figure])
    ] = Field([], max_length=8)
    assumptions: Texts = Field([], max_length=30)
    solve: dict[str, StepEntry] = Field({}, max_length=150)
    """The steps of the solution, in any order."""
    ask: dict[str, PartEntry] = Field(max_length=26)
    """The parts, in order. Each is named for its step, unless it is a concept question."""
    comment: str = ""
    """A closing remark for the worked solution, such as a check of the result."""
    hints: Texts = Field([], max_length=30)
    mistakes: list[MistakeSpec] = Field([], max_length=30)
    examples: list[ExampleSpec] = Field([], max_length=30)
    """Known cases, which `problembank check` runs."""

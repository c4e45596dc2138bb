"""The `ask:` section."""

from collections.abc import Mapping
from dataclasses import replace

from problembank.bank.problem import Option, Part
from problembank.bank.schema import PartSpec
from problembank.bank.scope import Scope
from problembank.bank.sections.shared import fitting_unit, system_units
from problembank.equations.dimensions import Other
from problembank.equations.graph import Graph
from problembank.equations.nodes import Conditional, Name, Node, Word
from problembank.files.errors import BadValueError, suggest
from problembank.files.yamltext import Location
from problembank.units.tolerance import Tolerance, parse_tolerance
from problembank.units.unit import Unit

_NUMERIC_KEYS = {"unit", "tolerance", "choices", "si", "us"}


def read_parts(specs: Mapping[str, PartSpec], graph: Graph, scope: Scope) -> tuple[Part, ...]:
    parts = []
    for name, spec in specs.items():
        at: Location = ("ask", name)
        prompt = scope.text(spec.prompt, (*at, "prompt"))
        explain = scope.text(spec.explain, (*at, "explain"), steps=True)
        part = Part(name, prompt, spec.points, explain=explain)
        with scope.reporting(at):
            if spec.right or spec.wrong:
                parts.append(replace(part, options=_fixed_options(spec, at, scope)))
            elif name not in scope.steps:
                mend = suggest(name, scope.steps) if scope.steps else "add it under `solve:`"
                scope.document.report(at, f"{name} is asked, but is not a step of `solve`", mend)
            elif spec.options or scope.steps[name] is Other.WORD:
                parts.append(replace(part, options=_computed_options(name, spec, graph, scope)))
            else:
                parts.append(_numeric(part, spec, scope))
    return tuple(parts)


def read_tolerance(text: str | None, unit: Unit | None) -> Tolerance:
    """Raises `BadValueError` unless the tolerance suits an answer in `unit`."""
    tolerance = Tolerance() if text is None else parse_tolerance(text)
    if unit and not tolerance.fits(unit):
        example = f"0.5 {unit.text}".strip()
        raise BadValueError(f"the tolerance {text} does not suit the answer; write 2% or {example}")
    return tolerance


def _numeric(part: Part, spec: PartSpec, scope: Scope) -> Part:
    sort, at = scope.steps[part.name], ("ask", part.name)
    if sort is Other.TRUTH:
        raise BadValueError('its step is a comparison; write the step as "yes" if ... else "no"')
    unit = fitting_unit(spec.unit, sort, (*at, "unit"), part.name, scope)
    with scope.reporting((*at, "tolerance"), part.name):
        part = replace(part, tolerance=read_tolerance(spec.tolerance, unit))
    return replace(part, unit=unit, choices=spec.choices, units=system_units(spec, sort, at, scope))


def _fixed_options(spec: PartSpec, at: Location, scope: Scope) -> tuple[Option, ...]:
    _refuse_keys(spec, _NUMERIC_KEYS | {"options"})
    if not (spec.right and spec.wrong):
        raise BadValueError("a concept question needs both; list its `right:` and `wrong:` options")
    if at[-1] in scope.sorts:
        raise BadValueError("a concept question shares its name with a given or step; rename it")
    options = [Option(scope.text(text, (*at, "right")), right=True) for text in spec.right]
    for number, wrong in enumerate(spec.wrong):
        text, say = (scope.text(t, (*at, "wrong", number)) for t in (wrong.text, wrong.say))
        options.append(Option(text, say=say))
    if len({option.text for option in options}) < len(options):
        raise BadValueError("two options are the same; remove one")
    return tuple(replace(option, word=str(place)) for place, option in enumerate(options))


def _computed_options(name: str, spec: PartSpec, graph: Graph, scope: Scope) -> tuple[Option, ...]:
    _refuse_keys(spec, _NUMERIC_KEYS)
    if scope.steps[name] is Other.UNKNOWN or name not in graph.equations:
        return ()
    if scope.steps[name] is not Other.WORD:
        raise BadValueError("its step is not a word, so it has no options; use `choices: 4`")
    outcomes = _outcomes(graph.equations[name].expression, graph)
    texts = spec.options or {word: word for word in sorted(outcomes)}
    if missing := sorted(outcomes - texts.keys()):
        raise BadValueError(f"its step can come to {missing[0]}; add that to its options")
    if len(texts) < 2:
        raise BadValueError("it has fewer than two options; list them under `options:`")
    at = ("ask", name, "options")
    return tuple(Option(scope.text(text, at), word=word) for word, text in texts.items())


def _outcomes(node: Node, graph: Graph) -> set[str]:
    """The words that an expression can come to."""
    words, waiting, followed = set(), [node], set()
    while waiting:
        match waiting.pop():
            case Word(text):
                words.add(text)
            case Conditional(then, _, otherwise):
                waiting += [then, otherwise]
            case Name(name) if name in graph.equations and name not in followed:
                followed.add(name)
                waiting.append(graph.equations[name].expression)
    return words


def _refuse_keys(spec: PartSpec, keys: set[str]) -> None:
    if unwanted := spec.model_fields_set & keys:
        raise BadValueError(f"{min(unwanted)} does not suit this kind of choice part; remove it")

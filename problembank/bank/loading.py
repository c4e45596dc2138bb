"""A problem file to a `Problem`, with all its faults reported at once."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from problembank.bank.figures.checking import check_figure
from problembank.bank.problem import Problem
from problembank.bank.schema import FORMAT, ProblemSpec
from problembank.bank.scope import AssetReader, Scope
from problembank.bank.sections.examples import read_examples
from problembank.bank.sections.givens import read_givens
from problembank.bank.sections.mistakes import read_mistakes
from problembank.bank.sections.parts import read_parts
from problembank.bank.sections.steps import read_graph, read_requirements, read_steps
from problembank.bank.workload import check_workload
from problembank.equations.dimensions import Other, Sort
from problembank.files.errors import refusal
from problembank.files.schema import check_format, validate
from problembank.files.text import read_bytes
from problembank.files.yamltext import Document, parse_document, read_document
from problembank.physics.catalog import LAWS

MAX_ASSET_BYTES = 5_000_000


def read_problem(path: Path) -> Problem:
    return _compile(path.stem, read_document(path), partial(_file_beside, path))


def parse_problem(
    text: str, problem_id: str, file: str = "", assets: Mapping[str, bytes] | None = None
) -> Problem:
    """A problem from its text and the files that it names, as a build freezes them."""

    def stored(name: str) -> bytes:
        if not assets or name not in assets:
            raise refusal(name, "there is no such file", "put it beside the problem")
        return assets[name]

    return _compile(problem_id, parse_document(text, file or f"{problem_id}.yaml"), stored)


def _compile(problem_id: str, document: Document, read_asset: AssetReader) -> Problem:
    check_format(document, FORMAT)
    spec = validate(ProblemSpec, document, {"title": "", "statement": "", "ask": {}})
    if not spec.ask and not document.faults:
        document.report(("ask",), "this problem asks nothing", "list its parts under `ask:`")
    scope = Scope(document, LAWS, read_asset, _named(document, "given"), _named(document, "solve"))
    givens = read_givens(spec.given, scope)
    words = {name: part.options for name, part in spec.ask.items() if part.options}
    graph = read_graph(spec.solve, words, scope)
    for number, figure in enumerate(spec.figure):
        check_figure(figure, ("figure", number), scope)

    def texts(key: str, *, steps: bool = False) -> tuple[str, ...]:
        return tuple(scope.text(t, (key, n), steps=steps) for n, t in enumerate(getattr(spec, key)))

    problem = Problem(
        id=problem_id,
        title=spec.title,
        chapter=spec.chapter,
        tags=tuple(spec.tags),
        difficulty=spec.difficulty,
        givens=givens,
        graph=graph,
        steps=read_steps(spec.solve, graph, givens, scope),
        statement=scope.text(spec.statement, ("statement",)),
        requirements=read_requirements(spec.require, scope),
        parts=read_parts(spec.ask, graph, scope),
        mistakes=read_mistakes(spec.mistakes, graph, words, scope),
        figures=tuple(spec.figure),
        assumptions=texts("assumptions", steps=True),
        hints=texts("hints"),
        comment=scope.text(spec.comment, ("comment",), steps=True),
        examples=read_examples(spec.examples, givens, scope),
        assets=scope.assets,
        document=document,
    )
    document.raise_faults()
    check_workload(problem, scope.texts)
    return problem


def _named(document: Document, section: str) -> dict[str, Sort]:
    """Every name that a section defines, even those whose entries are faulty."""
    entries = document.data.get(section)
    names: list[str] = []
    for name, entry in entries.items() if isinstance(entries, dict) else ():
        rows = entry.get("one_of") if isinstance(entry, dict) else None
        if isinstance(rows, list):
            names += [column for row in rows if isinstance(row, dict) for column in row]
        else:
            names.append(name)
    return dict.fromkeys(names, Other.UNKNOWN)


def _file_beside(problem_file: Path, name: str) -> bytes:
    folder = problem_file.resolve().parent
    try:
        path = (folder / name).resolve()
    except (OSError, ValueError, RuntimeError):
        raise refusal(name, "this is not a usable file name", "rename the file") from None
    if not path.is_relative_to(folder):
        raise refusal(name, "a problem can read only its own folder", "copy the file into it")
    return read_bytes(path, MAX_ASSET_BYTES)

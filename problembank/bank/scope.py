"""What is known while a problem file is being read, and the checks that all its sections share."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from problembank.bank.text import TextError, placeholders
from problembank.equations.dimensions import Other, Sort, sort_of
from problembank.equations.laws import Laws
from problembank.equations.nodes import EquationError, Name, Node, walk
from problembank.equations.parser import KEYWORDS, NAME, parse
from problembank.files.errors import BadValueError, InputError, suggest
from problembank.files.yamltext import Document, Location
from problembank.units.dimension import Dimension

AssetReader = Callable[[str], bytes]
_RESERVED = {*KEYWORDS, "true", "false", "none", "True", "False", "None", "self"}


@dataclass
class Scope:
    """A name whose own definition is faulty stays known, so that one slip is one fault."""

    document: Document
    laws: Laws
    read_asset: AssetReader
    givens: dict[str, Sort] = field(default_factory=dict)
    steps: dict[str, Sort] = field(default_factory=dict)
    assets: dict[str, bytes] = field(default_factory=dict)
    texts: list[str] = field(default_factory=list)

    @property
    def sorts(self) -> dict[str, Sort]:
        return self.steps | self.givens

    @contextmanager
    def reporting(self, at: Location, subject: str = "", source: str = "") -> Iterator[None]:
        """Note a fault raised inside the block against the value at `at`, and go on."""
        subject = subject or next(key for key in reversed(at) if isinstance(key, str))
        try:
            yield
        except EquationError as error:
            within = source.replace("\n", " ")
            self.document.report(at, f"{subject} {error.message}", error.mend, within, error.span)
        except BadValueError as error:
            joint = " " if isinstance(error, TextError) else ": "
            self.document.report(at, f"{subject}{joint}{error.message}", error.mend)

    def is_usable_name(self, name: str, at: Location) -> bool:
        if not re.fullmatch(NAME, name) or name in _RESERVED:
            mend = "start with a letter, then use letters, digits and _, as in T_in"
            self.document.report(at, f"{name} cannot be a name", mend)
            return False
        return True

    def sort(
        self, node: Node, source: str, at: Location, subject: str, sorts: Mapping[str, Sort]
    ) -> Sort:
        """An expression's sort, or UNKNOWN once each of its faults is reported."""
        unknown = {n.name: n for n in walk(node) if isinstance(n, Name) and n.name not in sorts}
        known = dict(sorts)
        for name, use in unknown.items():
            known[name] = Other.UNKNOWN
            with self.reporting(at, subject, source):
                if name in self.steps:
                    mend = "a derived given can use only other givens"
                    raise EquationError(f"uses the step {name}", mend, use.span)
                known[name] = sort_of(use, sorts, self.laws)
        with self.reporting(at, subject, source):
            return sort_of(node, known, self.laws)
        return Other.UNKNOWN

    def parsed(
        self, source: str, at: Location, subject: str = "", words: Collection[str] = ()
    ) -> Node | None:
        with self.reporting(at, subject, source):
            return parse(source, words)
        return None

    def expression(
        self, source: str, at: Location, extra: Mapping[str, Dimension] | None = None
    ) -> tuple[Node, Sort] | None:
        """Parse and check an expression over the problem's names. None if it is faulty."""
        if (node := self.parsed(source, at)) is None:
            return None
        sort = self.sort(node, source, at, "", {**self.sorts, **(extra or {})})
        return None if sort is Other.UNKNOWN else (node, sort)

    def text(self, source: str, at: Location, *, steps: bool = False) -> str:
        """Check a text's placeholders. Only text for the worked solution may use `steps`."""
        self.texts.append(source)
        with self.reporting(at):
            for name in sorted(placeholders(source) - self.givens.keys()):
                used = re.search(rf"\{{[{{%][^}}\n]*?\b{re.escape(name)}\b[^}}\n]*", source)
                within = used[0] if used else ""
                if name not in self.steps:
                    mend = suggest(name, self.sorts if steps else self.givens)
                    self.document.report(at, f"{{{{ {name} }}}} is not a given", mend, within)
                elif not steps:
                    message = f"{{{{ {name} }}}} would show a step of the solution to students"
                    mend = "to print it, move it under `given:` with `equation:` and `unit:`"
                    self.document.report(at, message, mend, within)
        return source.strip()

    def asset(self, relative_path: str, at: Location) -> bytes | None:
        """A file from the problem's own folder, kept so that it is frozen with the problem."""
        try:
            self.assets[relative_path] = self.read_asset(relative_path)
        except InputError as error:
            fault = error.faults[0]
            self.document.report(at, f"{relative_path}: {fault.message}", fault.mend)
        return self.assets.get(relative_path)

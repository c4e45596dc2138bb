"""The syntax tree of an expression. Each node knows which characters of the text it came from."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from problembank.files.errors import ProblembankError
from problembank.units.unit import Amount

Span = tuple[int, int]


class EquationError(ProblembankError):
    """A fault in one expression. `message` continues a sentence that starts with its name."""

    def __init__(self, message: str, mend: str, span: Span | None = None) -> None:
        super().__init__(message, mend, span)
        self.message, self.mend, self.span = message, mend, span


@dataclass(frozen=True)
class _Spanned:
    span: Span = field(default=(0, 0), compare=False, kw_only=True)


@dataclass(frozen=True)
class Number(_Spanned):
    amount: Amount


@dataclass(frozen=True)
class Word(_Spanned):
    text: str


@dataclass(frozen=True)
class Name(_Spanned):
    name: str


@dataclass(frozen=True)
class Unary(_Spanned):
    """`operator` is `-` or `not`."""

    operator: str
    operand: "Node"


@dataclass(frozen=True)
class Binary(_Spanned):
    """`operator` is one of `+ - * / ^`, a comparison, `and` or `or`."""

    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Conditional(_Spanned):
    then: "Node"
    test: "Node"
    otherwise: "Node"


@dataclass(frozen=True)
class Call(_Spanned):
    function: str
    arguments: tuple["Node", ...]


Node = Number | Word | Name | Unary | Binary | Conditional | Call
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Unary():
            return (node.operand,)
        case Binary():
            return (node.left, node.right)
        case Conditional():
            return (node.then, node.test, node.otherwise)
        case Call():
            return node.arguments
    return ()


def walk(node: Node) -> Iterator[Node]:
    """Every node, in reading order."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))


def names_in(*nodes: Node) -> tuple[str, ...]:
    found = (part.name for node in nodes for part in walk(node) if isinstance(part, Name))
    return tuple(dict.fromkeys(found))

"""Placeholders in an author's text: `{{ L }}`, and `{% if fluid == "air" %}` on words.

The text is Jinja in a sandbox, cut down further to what cannot loop, call or compute.
"""

import re
from collections.abc import Callable
from functools import lru_cache

from jinja2 import Template, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from problembank.files.errors import BadValueError

MAX_LENGTH = 20_000
MAX_UNBROKEN = 500

# TeX is full of `{#` and `{{`-like runs, so Jinja's comments are switched off.
_ENVIRONMENT = ImmutableSandboxedEnvironment(comment_start_string="\0{", comment_end_string="}\0")
_ENVIRONMENT.globals.clear()
_ALLOWED = (
    nodes.Output, nodes.TemplateData, nodes.Name, nodes.Const, nodes.If, nodes.CondExpr,
    nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not,
)  # fmt: skip
_MARKED = re.compile(r"\x02(\w+)\x03|\\.|\$\$?|\n\s*\n", re.DOTALL)


class TextError(BadValueError):
    """Its message continues a sentence that starts with the text's key."""


def placeholders(source: str) -> frozenset[str]:
    """The names that a text uses. Raises `TextError` if it is more than a text may be."""
    return _parsed(source)[0]


def printed_names(source: str) -> frozenset[str]:
    """The names whose values a text prints, and does not only test."""
    return _parsed(source)[1]


def fill(source: str, show: Callable[[str, bool], str], words: dict[str, str]) -> str:
    """The text with each placeholder as `show(name, is_inside_math)`, or as its word."""
    names = placeholders(source)
    if "{{" not in source and "{%" not in source:
        return source
    marked = _template(source).render({name: words.get(name, f"\x02{name}\x03") for name in names})
    in_math = False

    def shown(match: re.Match[str]) -> str:
        nonlocal in_math
        if match[1]:
            return show(match[1], in_math) if match[1] in names else ""
        if match[0][0] == "$":
            # As in Markdown math, the dollar of a price opens nothing.
            is_price = re.match(r"[\d\s\x02]", marked[match.end() :][:1]) and match[0] == "$"
            in_math = not in_math and not (is_price and not _closes(marked, match.end()))
        elif match[0][0] == "\n":
            in_math = False
        return match[0]

    return _MARKED.sub(shown, marked)


def _closes(text: str, start: int) -> bool:
    end = text.find("$", start)
    return end > start and not text[end - 1].isspace() and not text[start].isspace()


def _spaced(source: str) -> str:
    # In \frac{{{ a }}}{2} the first brace is TeX's.
    return source.replace("{{{", "{ {{")


@lru_cache(maxsize=4096)
def _parsed(source: str) -> tuple[frozenset[str], frozenset[str]]:
    if len(source) > MAX_LENGTH:
        raise TextError(f"is over {MAX_LENGTH} characters long; shorten it")
    if any(len(word) > MAX_UNBROKEN for word in source.split()):
        raise TextError(f"runs for over {MAX_UNBROKEN} characters with no space; break it up")
    if "{{" not in source and "{%" not in source:
        return frozenset(), frozenset()
    try:
        tree = _ENVIRONMENT.parse(_spaced(source))
        used = list(tree.find_all(nodes.Node))
    except (TemplateSyntaxError, RecursionError, ValueError) as error:
        raise TextError(
            f"has a broken placeholder ({error}); "
            "write {{ name }}, and put a space between two braces of TeX"
        ) from None
    ordered = any(isinstance(n, nodes.Operand) and n.op not in ("eq", "ne") for n in used)
    if ordered or len(used) > 1000 or not all(isinstance(node, _ALLOWED) for node in used):
        raise TextError(
            "may hold only {{ name }}, and {% if name == 'word' %}; "
            "to print a computed value, make it a derived given"
        )
    if any(isinstance(node, nodes.If | nodes.CondExpr) for node in used):
        try:
            _template(source)
        except (SyntaxError, RecursionError, MemoryError):
            raise TextError("nests its conditions too deeply; simplify them") from None
    printed = (n for output in tree.find_all(nodes.Output) for n in output.find_all(nodes.Name))
    names = (node.name for node in used if isinstance(node, nodes.Name))
    return frozenset(names), frozenset(node.name for node in printed)


@lru_cache(maxsize=4096)
def _template(source: str) -> Template:
    return _ENVIRONMENT.from_string(_spaced(source))

"""Markdown with `$...$` math, as well-formed XHTML. Raw HTML in it stays text."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from html import escape
from itertools import pairwise
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from problembank.render.math.mathml import xml_safe
from problembank.render.math.typeset import MathStyle, fault_in, typeset

_LINK = re.compile(r"https?://|mailto:", re.IGNORECASE)
_MATH_TOKENS = ("math_inline", "math_inline_double", "math_block")
# No-break spaces hold a quantity together, except after a slash or a dot in its unit.
_WORD = re.compile(r"[^ \n]+")
_BREAKS_IN_UNIT = re.compile(r"[/·](?=.)")
_EQUALS_NUMBER = re.compile(r"[ \n]([=≈])[ \n]([−\d][^ \n]*)")
_WORD_JOINER = "\u2060"


@lru_cache(maxsize=1024)
def block(text: str, style: MathStyle = MathStyle.MATHML) -> Markup:
    """Paragraphs, lists, tables and displayed equations."""
    return Markup(_parser().render(xml_safe(text), {"style": style}))


@lru_cache(maxsize=1024)
def inline(text: str, style: MathStyle = MathStyle.MATHML) -> Markup:
    """One run of text, with no paragraph around it."""
    return Markup(_parser().renderInline(xml_safe(text).strip(), {"style": style}))


def unbroken(text: str, style: MathStyle = MathStyle.MATHML) -> Markup:
    """Plain text, escaped, in which no quantity breaks across lines."""

    def held_together(match: re.Match[str]) -> str:
        word = match[0]
        if "\u00a0" not in word or not _BREAKS_IN_UNIT.search(word):
            return word
        if style is MathStyle.PRINT:  # an element would slow the layout; this leaves no glyph
            return word.replace("/", f"/{_WORD_JOINER}")
        return f'<span class="quantity">{word}</span>'

    escaped = escape(text, quote=False)
    return Markup(escaped if style is MathStyle.TEX else _WORD.sub(held_together, escaped))


def math_faults(text: str) -> Iterator[tuple[str, str]]:
    """Each formula in the text that cannot be set, with the reason."""
    for parent in _parser().parse(xml_safe(text)):
        for token in (parent, *(parent.children or ())):
            if token.type in _MATH_TOKENS and (reason := fault_in(token.content)):
                yield token.content.strip(), reason


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True})
    parser.enable(["table", "smartquotes"]).disable(["image", "code"])
    # As in Pandoc, "$5 and $8" is money: math neither starts nor ends with a space.
    dollarmath_plugin(parser, allow_labels=False, allow_space=False, double_inline=True)
    parser.validateLink = lambda url: bool(_LINK.match(url))  # type: ignore[method-assign]
    parser.core.ruler.before("text_join", "unwrap_lines", _unwrap_lines)
    parser.core.ruler.push("fit_the_page", _fit_the_page)
    parser.core.ruler.push("keep_values_with_symbols", _keep_values_with_symbols)
    parser.add_render_rule("text", _render_text)
    for kind in _MATH_TOKENS:
        parser.add_render_rule(kind, _render_math)
    return parser


def _unwrap_lines(state: StateCore) -> None:
    """Where the author's lines end is of no account, so it must not part `$L$ =` from `5 m`."""
    for parent in state.tokens:
        for token in parent.children or ():
            if token.type == "softbreak":
                token.type, token.content = "text", "\n"


def _fit_the_page(state: StateCore) -> None:
    for token in state.tokens:
        if token.type in ("heading_open", "heading_close"):
            token.tag = "h3"  # below the page's title and the problem's
        elif alignment := token.attrs.pop("style", None):  # a strict page allows no inline style
            token.attrSet("class", f"align-{str(alignment).removeprefix('text-align:')}")


def _keep_values_with_symbols(state: StateCore) -> None:
    """Move the `= 5 m` that follows `$L$` into the symbol's token."""
    for parent in state.tokens:
        for symbol, text in pairwise(parent.children or ()):
            match = _EQUALS_NUMBER.match(text.content)
            if match and (symbol.type, text.type) == ("math_inline", "text"):
                symbol.meta["value"] = f"\u00a0{match[1]}\u00a0{match[2]}"
                text.content = text.content[match.end() :]


def _render_text(_: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    return str(unbroken(tokens[index].content, env["style"]))


def _render_math(_: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    token, style = tokens[index], env["style"]
    math = typeset(token.content, style, display=token.type != "math_inline")
    if token.block:
        return f"<p>{math}</p>\n"
    value = token.meta.get("value", "")
    if value and style is MathStyle.MATHML:  # a browser breaks after math, whatever follows it
        return f'<span class="quantity">{math}{escape(value, quote=False)}</span>'
    return str(math + unbroken(value, style))

"""An author's text as XHTML. Its Markdown and math are set once, and only numbers are filled in."""

from collections.abc import Callable
from functools import lru_cache
from html import escape

from problembank.bank import text
from problembank.bank.variant import Variant
from problembank.lms.holes import Stencil, hole
from problembank.render import markup
from problembank.render.math.typeset import MathStyle

_Setter = Callable[[str, MathStyle], str]


def block(source: str, variant: Variant, style: MathStyle) -> str:
    """Paragraphs, lists, tables and displayed equations."""
    return _filled(source, variant, style, markup.block)


def inline(source: str, variant: Variant, style: MathStyle) -> str:
    """One run of text, with no paragraph round it."""
    return _filled(source, variant, style, markup.inline)


def _filled(source: str, variant: Variant, style: MathStyle, setter: _Setter) -> str:
    names = text.placeholders(source)
    worded = (name for name in names if isinstance(variant.values[name], str | bool))
    words = frozenset((name, variant.shown(name)) for name in worded)
    cut = _cut(source, words, style, setter)
    if cut is None:
        return str(setter(variant.fill(source), style))
    stencil, holes = cut
    return stencil.filled([escape(variant.shown(*each), quote=False) for each in holes])


@lru_cache(maxsize=4096)
def _cut(
    source: str, words: frozenset[tuple[str, str]], style: MathStyle, setter: _Setter
) -> tuple[Stencil, list[tuple[str, bool]]] | None:
    """With each hole's name, and whether it is in math. None if each variant must be set afresh."""
    holes: list[tuple[str, bool]] = []

    def leave_hole(name: str, in_math: bool) -> str:
        holes.append((name, in_math))
        return hole(len(holes) - 1)

    stencil = Stencil(setter(text.fill(source, leave_hole, dict(words)), style))
    needs_numbers = style is not MathStyle.TEX and any(in_math for _, in_math in holes)
    is_intact = stencil.indices == list(range(len(holes)))  # one in a link's address is encoded
    return (stencil, holes) if is_intact and not needs_numbers else None

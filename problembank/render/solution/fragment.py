"""A worked solution as a fragment of HTML, for a page or a PDF."""

from functools import partial

from markupsafe import Markup

from problembank.equations.typeset.boxes import Chain
from problembank.render.environment import Medium, Pages
from problembank.render.solution.breaking import Line, broken
from problembank.render.solution.formulas import line_as_mathml, lines_as_svg
from problembank.render.solution.outline import Solution
from problembank.render.solution.spelling import spelled_chain

# Widths in ems. solution.css changes between the first two, and names the same figures.
_WIDE, _NARROW, _PRINTED = 34.0, 20.0, 40.0


def solution_html(pages: Pages, solution: Solution, level: int = 3) -> Markup:
    """Its headings are `<h{level}>`. The page must link solution.css."""
    return pages.render(
        "solution.html",
        solution=solution,
        level=level,
        figures=[(Markup(drawing.svg), drawing.caption) for drawing in solution.figures],
        working=partial(_working, medium=pages.medium),
    )


def _working(chain: Chain, medium: Medium) -> Markup:
    if medium is Medium.PDF:
        return Markup(lines_as_svg(broken(chain, _PRINTED), spelled_chain(chain)))
    wide = broken(chain, _WIDE)
    if all(line.end <= _NARROW for line in wide):
        return _block(wide, "working")
    return _block(wide, "working when-wide") + _block(broken(chain, _NARROW), "working when-narrow")


def _block(lines: list[Line], classes: str) -> Markup:
    body = "".join(f"<div>{line_as_mathml(line)}</div>" for line in lines)
    return Markup(f'<div class="{classes}">{body}</div>')

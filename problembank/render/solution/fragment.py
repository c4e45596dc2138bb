"""A worked solution as a fragment of HTML, for a page, a PDF or an LMS."""

from collections.abc import Sequence
from functools import partial

from markupsafe import Markup

from problembank.equations.typeset.boxes import Chain
from problembank.render.environment import Medium, Pages
from problembank.render.solution.breaking import Line, broken
from problembank.render.solution.formulas import line_as_mathml, line_as_tex, lines_as_svg
from problembank.render.solution.outline import Solution
from problembank.render.solution.spelling import spelled_chain

# Widths in ems. solution.css changes between the first two, and names the same figures.
_WIDE, _NARROW, _PRINTED = 34.0, 20.0, 40.0


def solution_html(
    pages: Pages,
    solution: Solution,
    level: int = 3,
    *,
    standalone: bool = False,
    figures: Sequence[Markup] | None = None,
) -> Markup:
    """Its headings are `<h{level}>`. The page must link solution.css, unless it is `standalone`.

    `figures` stand in for the solution's inline pictures, one for one; `()` leaves them out.
    """
    drawings = solution.figures if figures is None or figures else ()
    pictures = [Markup(drawing.svg) for drawing in drawings] if figures is None else figures
    return pages.render(
        "solution.html",
        solution=solution,
        level=level,
        standalone=standalone,
        figures=[(p, d.caption) for p, d in zip(pictures, drawings, strict=False)],
        working=partial(_working, medium=pages.medium, adapts=not standalone),
    )


def _working(chain: Chain, medium: Medium, adapts: bool) -> Markup:
    if medium is Medium.PDF:
        return Markup(lines_as_svg(broken(chain, _PRINTED), spelled_chain(chain)))
    wide = broken(chain, _WIDE)
    if medium is Medium.LMS or not adapts:
        write = line_as_tex if medium is Medium.LMS else line_as_mathml
        return Markup("".join(f'<p style="margin-left: 1.5em">{write(line)}</p>' for line in wide))
    if all(line.end <= _NARROW for line in wide):
        return _block(wide, "working")
    return _block(wide, "working when-wide") + _block(broken(chain, _NARROW), "working when-narrow")


def _block(lines: list[Line], classes: str) -> Markup:
    body = "".join(f"<div>{line_as_mathml(line)}</div>" for line in lines)
    return Markup(f'<div class="{classes}">{body}</div>')

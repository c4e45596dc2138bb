"""One formula, in the form that its page needs."""

from enum import Enum, auto
from functools import lru_cache
from html import escape
from xml.etree.ElementTree import Element, tostring

from markupsafe import Markup

from problembank.render.math import mathml, plain, svg


class MathStyle(Enum):
    MATHML = auto()  # browsers and QTI
    PRINT = auto()  # WeasyPrint: characters where they will do, else SVG
    TEX = auto()  # an LMS with MathJax: \(…\) and \[…\]


@lru_cache(maxsize=2048)
def typeset(tex: str, style: MathStyle, *, display: bool = False) -> Markup:
    """Well-formed XHTML that may stand inside a paragraph. Bad TeX is shown as it was written."""
    tex = mathml.xml_safe(tex).strip()
    if not tex:
        return Markup()
    try:
        return Markup(_typeset(tex, style, display))
    except mathml.BadTex:
        return Markup('<code class="bad-math">{}</code>').format(tex)


def fault_in(tex: str) -> str | None:
    """Why the formula cannot be set, if it cannot."""
    try:
        svg.check_effort(mathml.parse(tex))
    except mathml.BadTex as error:
        return str(error)
    return None


def _typeset(tex: str, style: MathStyle, display: bool) -> str:
    formula = mathml.parse(tex)
    math = Element("math", display="block" if display else "inline")
    math.extend(formula if formula.tag == "mrow" else [formula])
    match style:
        case MathStyle.MATHML:
            math.set("xmlns", mathml.NAMESPACE)
            return tostring(math, encoding="unicode", short_empty_elements=False)
        case MathStyle.PRINT:
            shown = plain.as_text(formula) or svg.as_image(math, alt=tex)
            return f'<span class="display-math">{shown}</span>' if display else shown
        case MathStyle.TEX:
            return escape(rf"\[{tex}\]" if display else rf"\({tex}\)", quote=False)

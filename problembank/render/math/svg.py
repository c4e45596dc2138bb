"""Math as a picture that sits on the baseline, since WeasyPrint has no MathML."""

import warnings
from base64 import b64encode
from copy import deepcopy
from html import escape
from xml.etree.ElementTree import Element, tostring

from problembank.render.math.mathml import BadTex

_ROWS = {"math", "mrow", "msqrt", "mtd", "mphantom"}
_MOST_EFFORT = 20_000  # elements laid out, which take a few seconds
_EM = 20  # any size will do: the picture is scaled to the text around it


def as_image(math: Element, alt: str) -> str:
    """An `img` of a `math` element, sized in ems."""
    check_effort(math)
    picture = _drawn(math)
    _, top, width, height = (float(number) / _EM for number in picture.attrib["viewBox"].split())
    address = "data:image/svg+xml;base64," + b64encode(tostring(picture)).decode()
    style = f"width:{width:.3f}em;vertical-align:{-(top + height):.3f}em"
    return f'<img class="math" src="{address}" alt="{escape(alt)}" style="{style}"/>'


def check_effort(formula: Element) -> None:
    """ziamath lays each row out twice, so its time doubles with every level of nesting."""
    if _effort(formula) > _MOST_EFFORT:
        raise BadTex("it is nested too deeply to print")


def _effort(node: Element) -> int:
    return 1 + (2 if node.tag in _ROWS else 1) * sum(map(_effort, node))


def _drawn(math: Element) -> Element:
    with warnings.catch_warnings(action="ignore"):
        from ziamath.config import config
        from ziamath.zmath import Math

    config.svg2 = False  # plain paths draw faster than symbols that are referred to
    config.precision = 2
    try:
        picture: Element = Math(deepcopy(math), size=_EM, margin=0.5).svgxml()
    except Exception as error:  # the library's errors share no base class
        raise BadTex("it cannot be laid out") from error
    return picture

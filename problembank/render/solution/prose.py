"""Markdown as plain text, with its math spelled out."""

from xml.etree.ElementTree import Element, fromstring

from problembank.render import markup
from problembank.render.solution.reading import from_mathml
from problembank.render.solution.spelling import spelled

_JOINTS = {"div": "\n\n", "tr": " | "} | dict.fromkeys(
    ("ul", "blockquote", "table", "thead", "tbody"), "\n"
)


def plain(markdown: str) -> str:
    """A paragraph, an item of a list or a row of a table is one line."""
    return _text(fromstring(f"<div>{markup.block(markdown)}</div>"))


def _text(node: Element) -> str:
    if node.tag.endswith("}math"):
        return spelled(from_mathml(node)).strip()
    if node.tag == "br":
        return "\n"
    if node.tag == "ol":
        return "\n".join(f"{n}. {_inside(item)}" for n, item in enumerate(node, start=1))
    if node.tag in _JOINTS:
        return _JOINTS[node.tag].join(map(_text, node))
    return f"- {_inside(node)}" if node.tag == "li" else _inside(node)


def _inside(node: Element) -> str:
    def unwrapped(text: str | None) -> str:
        return (text or "").replace("\n", " ")

    return (unwrapped(node.text) + "".join(_text(c) + unwrapped(c.tail) for c in node)).strip()

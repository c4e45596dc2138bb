"""What the XML writers share."""

from collections.abc import Callable
from typing import Any, Protocol, cast

from lxml import etree
from lxml.builder import ElementMaker  # type: ignore[import-not-found]

Element = etree._Element


class Maker(Protocol):
    """Builds elements: `E.item(child, "text", title="...")`, or `E("and", child)`."""

    def __call__(self, tag: str, *children: Any, **attributes: str) -> Element: ...

    def __getattr__(self, tag: str) -> Callable[..., Element]: ...


def maker(namespace: str | None = None) -> Maker:
    prefixes = {None: namespace} if namespace else None
    return cast(Maker, ElementMaker(namespace=namespace, nsmap=prefixes))


def holding(tag: str, xhtml: str, namespace: str = "") -> Element:
    """An element whose children are the XHTML's own."""
    declared = f' xmlns="{namespace}"' if namespace else ""
    return etree.fromstring(f"<{tag}{declared}>{xhtml}</{tag}>")


def document(root: Element, *, declared: bool = True) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=declared) + b"\n"

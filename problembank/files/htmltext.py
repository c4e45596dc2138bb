"""The text of a web page, such as an LMS saves for an answer typed into its own box."""

import re
from typing import Any

from problembank.files.flow import Flow, list_number, raised
from problembank.files.rows import Row, check_cell_count
from problembank.files.unreadable import UnreadableError, library_reading

_START = re.compile(
    r"\s*<(?:!doctype html|\?xml|!--|(?:html|head|body|meta|p|div|span|h\d|[ou]l|table|pre)\b)",
    re.IGNORECASE,
)
_BREAK = re.compile(r"<br ?/?>|</p>", re.IGNORECASE)
_BLOCKS = {"p", "div", "br", "li", "pre", "blockquote", "table", "hr", "dt", "section"}
_BLOCKS |= {f"h{level}" for level in range(1, 7)}
_UNSEEN = {"head", "script", "style", "template", "svg", "del", "s", "strike", "annotation"}
_OUR_PAGES = "//meta[@name='generator'][starts-with(@content, 'problembank')] | //input"


def is_html(text: str) -> bool:
    return bool(_START.match(text) or _BREAK.search(text.lstrip().partition("\n")[0]))


def html_rows(text: str) -> tuple[Row, ...]:
    from lxml import html

    check_cell_count(2 * text.count("<"))
    with library_reading("web page"):
        parser = html.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True)
        page: Any = html.document_fromstring(text.encode(), parser=parser)
        if page.xpath(_OUR_PAGES):
            raise UnreadableError(
                "this is the web page itself, which does not keep what was typed into it; "
                "hand in the answer file that its button saves"
            )
        flow = Flow()
        _walk(page, flow, keeps_lines=False)
        return flow.rows()


def _walk(element: Any, flow: Flow, *, keeps_lines: bool) -> None:
    if element.tag in _UNSEEN or not isinstance(element.tag, str):
        return
    if element.tag == "sup":
        flow.write(raised(element.text_content()))
    elif element.tag == "img":  # An equation editor leaves a picture, with its LaTeX beside it.
        flow.write(element.get("data-equation-content", ""))
    elif element.tag == "tr":
        with flow.table_row():
            _walk_inside(element, flow, keeps_lines=False)
    elif element.tag in _BLOCKS:
        flow.end_line()
        _walk_inside(element, flow, keeps_lines=keeps_lines or element.tag == "pre")
        flow.end_line()
    else:
        _walk_inside(element, flow, keeps_lines=keeps_lines)
        if element.tag in ("td", "th"):
            flow.end_cell()


def _walk_inside(element: Any, flow: Flow, *, keeps_lines: bool) -> None:
    def write(text: str | None) -> None:
        flow.write(text or "" if keeps_lines else _unwrapped(text or ""))

    start = element.get("start", "1")
    count = int(start) if re.fullmatch("[0-9]{1,4}", start) else 1
    write(element.text)
    for child in element:
        if element.tag == "ol" and child.tag == "li":
            flow.end_line()
            flow.write(f"{list_number(count, _list_style(element))}. ")
            count += 1
            child.tag = "span"  # So that its text follows the number on the same line.
            if len(child) and child[0].tag == "p":
                child[0].tag = "span"
        _walk(child, flow, keeps_lines=keeps_lines)
        write(child.tail)
    if element.tag == "ol":
        flow.end_line()


def _unwrapped(text: str) -> str:
    """A line end in the source is a space, unless a label follows: some LMSs keep bare text."""
    return re.sub(r"\n(?! *\w{1,12} ?[:)])", " ", text)


def _list_style(ordered_list: Any) -> str:
    style = ordered_list.get("style", "")
    if "alpha" in style or "latin" in style:
        return "a"
    if "roman" in style:
        return "i"
    is_nested = next(ordered_list.iterancestors("ol"), None) is not None
    return str(ordered_list.get("type", "a" if is_nested else "1")).lower()

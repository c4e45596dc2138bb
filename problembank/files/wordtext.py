"""The text of a Word document as it shows: with list numbers, superscripts and equations."""

import re
from collections.abc import Mapping
from typing import Any

from problembank.files.flow import Flow, list_number, raised
from problembank.files.rows import Row
from problembank.files.unreadable import library_reading

# Deleted text, formatting, and the second copy that Word keeps of each text box.
_UNSEEN = {"del", "moveFrom", "Fallback", "pPr", "rPr"}
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SYMBOL_FONT = {0x2D: "−", 0x44: "Δ", 0x57: "Ω", 0x6D: "µ", 0xB0: "°", 0xB4: "×", 0xD7: "·"}
_PRIVATE_SYMBOLS = {0xF000 + code: char for code, char in _SYMBOL_FONT.items()}
_LIST_STYLES = {"lowerLetter": "a", "upperLetter": "a", "lowerRoman": "i", "upperRoman": "i"}


def word_rows(parts: Mapping[str, bytes]) -> tuple[Row, ...]:
    """Page headers, where a name often is, and then the body. Takes `document_parts`."""
    with library_reading("Word document"):
        headers = sorted(name for name in parts if re.fullmatch(r"word/header\d*\.xml", name))
        body = min(name for name in parts if re.fullmatch(r"word/document\d*\.xml", name))
        reader = _Reader(_Numbering(parts))
        for name in (*headers, body):
            reader.walk(_parsed(parts[name]))
        return reader.flow.rows()


def _parsed(xml: bytes) -> Any:
    from lxml import etree

    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    return etree.fromstring(xml, parser)


def _attribute(element: Any, name: str) -> str:
    """By local name, since strict and transitional Word files differ in their namespaces."""
    return next((v for k, v in element.attrib.items() if k.rpartition("}")[2] == name), "")


def _setting(element: Any, path: str) -> str | None:
    """The value at a path such as `pPr/pStyle`: empty if it has none, None if it is absent."""
    found = element.find("{*}" + path.replace("/", "/{*}"))
    return None if found is None else _attribute(found, "val")


class _Numbering:
    """Word stores no list numbers: it counts as it draws, and so must we."""

    def __init__(self, parts: Mapping[str, bytes]) -> None:
        self._parts = parts
        self._indexes: dict[str, dict[str, Any]] = {}
        self._counts: dict[str, dict[int, int]] = {}
        self._begun: set[tuple[str, int]] = set()

    def next_number(self, paragraph: Any) -> str:
        list_id, depth = self._list_of(paragraph)
        instance = self._index("numbering", "num", "numId").get(list_id) if list_id else None
        if instance is None:
            return ""
        scheme_id = _setting(instance, "abstractNumId") or ""
        scheme = self._index("numbering", "abstractNum", "abstractNumId").get(scheme_id, instance)
        levels = {
            int(_attribute(level, "ilvl")): level
            for level in (*scheme.iterfind(".//{*}lvl"), *instance.iterfind(".//{*}lvl"))
        }
        if depth not in levels or _setting(levels[depth], "numFmt") in ("bullet", "none"):
            return ""
        counts = {n: c for n, c in self._counts.get(scheme_id, {}).items() if n <= depth}
        following = counts[depth] + 1 if depth in counts else _setting(levels[depth], "start")
        counts[depth] = int(self._restart(instance, list_id, depth) or following or 1)
        self._counts[scheme_id] = counts

        def number(placeholder: re.Match[str]) -> str:
            level = int(placeholder[1]) - 1
            style = _setting(levels.get(level, levels[depth]), "numFmt") or ""
            return list_number(counts.get(level, 1), _LIST_STYLES.get(style, "1"))

        text = re.sub(r"%(\d)", number, (_setting(levels[depth], "lvlText") or "")[:100])
        return f"{text}. " if text.isalnum() else f"{text} "

    def _list_of(self, paragraph: Any) -> tuple[str, int]:
        holder = paragraph
        if _setting(holder, "pPr/numPr/numId") is None:
            style = _setting(paragraph, "pPr/pStyle")
            holder = (
                self._index("styles", "style", "styleId").get(style, holder) if style else holder
            )
        depth = _setting(paragraph, "pPr/numPr/ilvl") or _setting(holder, "pPr/numPr/ilvl")
        return _setting(holder, "pPr/numPr/numId") or "", int(depth or 0)

    def _restart(self, instance: Any, list_id: str, depth: int) -> str | None:
        """Where a list was told to start again, the first time that it is used."""
        if (list_id, depth) in self._begun:
            return None
        self._begun.add((list_id, depth))
        overrides = instance.iterfind("{*}lvlOverride")
        own = (override for override in overrides if _attribute(override, "ilvl") == str(depth))
        return next((_setting(override, "startOverride") for override in own), None)

    def _index(self, part: str, tag: str, key: str) -> dict[str, Any]:
        if tag not in self._indexes:
            root = _parsed(self._parts.get(f"word/{part}.xml", b"<none/>"))
            self._indexes[tag] = {_attribute(e, key): e for e in root.iterfind(f"{{*}}{tag}")}
        return self._indexes[tag]


class _Reader:
    def __init__(self, numbering: _Numbering) -> None:
        self.numbering = numbering
        self.flow = Flow()

    def walk(self, element: Any) -> None:
        match element.tag.rpartition("}")[2]:
            case "p":
                self.flow.end_line()
                self.flow.write(self.numbering.next_number(element))
                self._walk_inside(element)
                self.flow.end_line()
            case "tr":
                with self.flow.table_row():
                    self._walk_inside(element)
            case "tc":
                self._walk_inside(element)
                self.flow.end_cell()
            case "r":
                self._run(element)
            case "t":
                self.flow.write((element.text or "").translate(_PRIVATE_SYMBOLS))
            case "sym":
                self.flow.write(_SYMBOL_FONT.get(int(_attribute(element, "char"), 16) & 0xFF, "?"))
            case "sup":
                self.flow.write(raised(_text_of(element)))
            case "f":
                self._fraction(element)
            case "d":
                self._bracketed(element)
            case "rad":
                self.flow.write("√")
                self._bracketed(element)
            case name if name in _CHARACTERS:
                self.flow.write(_CHARACTERS[name])
            case name if name not in _UNSEEN:
                self._walk_inside(element)

    def _walk_inside(self, element: Any) -> None:
        for child in element:
            self.walk(child)

    def _run(self, run: Any) -> None:
        if any(_setting(run, f"rPr/{mark}") in ("", "1", "true") for mark in ("strike", "vanish")):
            return
        font = run.find("{*}rPr/{*}rFonts")
        if _is_superscript(run):
            self.flow.write(raised(_text_of(run)))
        elif font is not None and _attribute(font, "ascii") == "Symbol" and _text_of(run):
            self.flow.write(_text_of(run).translate(_SYMBOL_FONT | _PRIVATE_SYMBOLS))
        else:
            self._walk_inside(run)

    def _fraction(self, fraction: Any) -> None:
        for before, half in zip(("", "/"), fraction.xpath("*[local-name()!='fPr']"), strict=False):
            self.flow.write(before)
            is_one_term = re.fullmatch(r"[\d.]+|[^\W\d]", _text_of(half))
            (self._walk_inside if is_one_term else self._bracketed)(half)

    def _bracketed(self, element: Any) -> None:
        self.flow.write("(")
        self._walk_inside(element)
        self.flow.write(")")


def _is_superscript(run: Any) -> bool:
    """By its format, or by being set above the start of its line, as LibreOffice may save it."""
    if _setting(run, "rPr/vertAlign") == "superscript":
        return True
    return _is_raised(run) and not _is_raised(run.getparent().find(run.tag))


def _is_raised(run: Any) -> bool:
    return re.match("[1-9]", _setting(run, "rPr/position") or "") is not None


def _text_of(element: Any) -> str:
    pieces = element.iter("{*}t", "{*}noBreakHyphen")
    return "".join((piece.text or "") if piece.tag.endswith("}t") else "-" for piece in pieces)

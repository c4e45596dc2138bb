"""HTML to tagged PDF, with WeasyPrint."""

import contextlib
import html
import io
import logging
import re
import warnings
from collections.abc import Mapping
from functools import cache, partial
from typing import Any

from problembank.files.errors import ProblembankError
from problembank.render.assets import FONT_STYLESHEET, Asset, Assets
from problembank.render.figures.printing import with_quick_figures
from problembank.render.fonts import Face, font_file, font_rules
from problembank.render.math.alphabets import ITALIC

_STYLESHEET = re.compile(r'<meta name="stylesheet" content="([^"]*)">')
_MOST_CACHED_IMAGES = 400
_HIDDEN, _READ_ONLY = 2, 1  # flags of an annotation, and of a field
# A font's table of text has a line `<glyph> <UTF-16>` for each glyph.
_PLAIN_CODES = {
    b" <" + italic.encode("utf-16-be").hex().encode(): b" <%04x" % ord(plain)
    for plain, italic in ITALIC.items()
}
_ITALIC_CODE = re.compile(b"|".join(_PLAIN_CODES))

_HOW_TO_INSTALL = """\
PDF needs the Pango library, which was not found. To install it:
    Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    Fedora:          sudo dnf install pango
    macOS:           brew install pango
    Windows:         install MSYS2 (msys2.org), and in its UCRT64 shell run
                     pacman -S mingw-w64-ucrt-x86_64-pango"""


class PangoMissing(ProblembankError):
    """WeasyPrint cannot start. HTML does not need it."""


@cache
def load_weasyprint() -> Any:
    """The library, with its warnings kept from users. Raises `PangoMissing`."""
    for name in ("weasyprint", "fontTools"):
        logger = logging.getLogger(name)
        logger.addHandler(logging.NullHandler())
        logger.propagate = False
    try:
        # When Pango is missing, WeasyPrint prints advice of its own before it raises.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError:
        raise PangoMissing(_HOW_TO_INSTALL) from None
    return weasyprint


class PdfPrinter:
    """Prints pages rendered for `Medium.PDF`. It keeps fonts and stylesheets, so make it once.

    It is for one thread at a time.
    """

    def __init__(self, assets: Assets) -> None:
        self._weasyprint = load_weasyprint()
        self._assets = assets
        # Pages embed all that they need, so no file or host is ever opened for one.
        self._fetcher = self._weasyprint.URLFetcher(allowed_protocols={"data"})
        self._fonts = self._weasyprint.text.fonts.FontConfiguration()
        self._stylesheet = cache(self._parse_stylesheet)
        self._images: dict[str, Any] = {}

    def pdf(self, page: str, hidden_fields: Mapping[str, str] | None = None) -> bytes:
        """A PDF/UA file, with a form field for each input styled `appearance: auto`."""
        if len(self._images) > _MOST_CACHED_IMAGES:
            self._images.clear()
        names = map(html.unescape, _STYLESHEET.findall(page))
        page = with_quick_figures(str(page), self._images, self._fonts)
        with warnings.catch_warnings(action="ignore"):
            document = self._weasyprint.HTML(string=page, url_fetcher=self._fetcher)
            content: bytes = document.write_pdf(
                stylesheets=[self._stylesheet(name) for name in names],
                font_config=self._fonts,
                cache=self._images,
                pdf_variant="pdf/ua-1",
                finisher=partial(_finish, hidden_fields or {}),
            )
        return content

    def _parse_stylesheet(self, name: str) -> Any:
        if name == FONT_STYLESHEET:  # unpacking the browser's compressed fonts would be slow
            css = font_rules(list(Face), lambda face: Asset(font_file(face), "font/ttf").data_url)
        else:
            css = self._assets.self_contained_css(name)
        return self._weasyprint.CSS(string=css, font_config=self._fonts, url_fetcher=self._fetcher)


def _finish(hidden_fields: Mapping[str, str], document: Any, pdf: Any) -> None:
    _spell_symbols_plainly(pdf)
    _add_hidden_fields(hidden_fields, pdf)


def _spell_symbols_plainly(pdf: Any) -> None:
    """Let a search, a copy or a screen reader find T where the page shows a mathematical 𝑇."""
    for font in pdf.objects:
        if isinstance(font, dict) and "ToUnicode" in font:
            table = pdf.objects[int(font["ToUnicode"].split()[0])]
            table.stream = [
                _ITALIC_CODE.sub(lambda match: _PLAIN_CODES[match[0]], line)
                for line in table.stream
            ]


def _add_hidden_fields(values: Mapping[str, str], pdf: Any) -> None:
    """Put each on the first page, since some viewers drop a field that is on no page."""
    import pydyf  # type: ignore[import-untyped]

    if "AcroForm" not in pdf.catalog:
        return
    page = pdf.objects[pdf.pages["Kids"][0]]
    for name, value in values.items():
        field = pydyf.Dictionary(
            {
                "Type": "/Annot",
                "Subtype": "/Widget",
                "Rect": pydyf.Array([0, 0, 0, 0]),
                "P": page.reference,
                "F": _HIDDEN,
                "FT": "/Tx",
                "Ff": _READ_ONLY,
                "DA": pydyf.String(""),
                "T": pydyf.String(name),
                "TU": pydyf.String(name),
                "V": pydyf.String(value),
                "DV": pydyf.String(value),  # what "clear form" goes back to
            }
        )
        pdf.add_object(field)
        page.setdefault("Annots", pydyf.Array()).append(field.reference)
        pdf.catalog["AcroForm"]["Fields"].append(field.reference)

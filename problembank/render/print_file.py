"""Joins the sheets of a class into one PDF for the printer."""

import io
from collections.abc import Iterable, Iterator

import pikepdf

from problembank.render.fonts import FIELD_FAMILY


def joined_for_print(sheets: Iterable[bytes], title: str, language: str) -> bytes:
    """Each sheet starts on a fresh leaf when printed two-sided. Answer boxes are only drawn."""
    stream = io.BytesIO()
    with pikepdf.new() as whole:
        for sheet in sheets:
            with pikepdf.open(io.BytesIO(sheet)) as source:
                whole.pages.extend(_for_paper(source))
        whole.docinfo["/Title"] = title
        whole.Root.Lang = language
        whole.save(stream, deterministic_id=True)
    return stream.getvalue()


def _for_paper(source: pikepdf.Pdf) -> Iterator[pikepdf.Page]:
    fonts = source.pages[0].Resources.Font  # all the pages share these
    for name, font in list(fonts.items()):
        if FIELD_FAMILY in str(font.get("/BaseFont")).replace("-", " "):
            del fonts[name]  # a quarter of the file, and only fields use it
    if len(source.pages) % 2:
        _, _, width, height = map(float, source.pages[0].mediabox.as_list())
        source.add_blank_page(page_size=(width, height))
    for page in source.pages:
        # Fields of one name would share one value, and the tags are not carried over.
        for entry in ("/Annots", "/StructParents"):
            if entry in page:
                del page[entry]
        yield page

"""Joins the sheets of a class into one PDF for the printer."""

import io
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import islice

import pikepdf

# Every source stays open until the join is saved, so a large class is joined in batches.
_BATCH = 50


def joined_for_print(sheets: Iterable[bytes], title: str, language: str) -> bytes:
    """Each sheet starts on a fresh leaf when printed two-sided. Answer boxes are only drawn."""
    remaining = iter(sheets)
    batches = iter(lambda: list(islice(remaining, _BATCH)), [])
    return _joined((_joined(batch, title, language) for batch in batches), title, language)


def _joined(sources: Iterable[bytes], title: str, language: str) -> bytes:
    with ExitStack() as opened:
        whole = opened.enter_context(pikepdf.new())
        for content in sources:
            source = opened.enter_context(pikepdf.open(io.BytesIO(content)))
            whole.pages.extend(_for_paper(source))
        whole.docinfo["/Title"] = title
        whole.Root.Lang = language
        stream = io.BytesIO()
        whole.save(stream, deterministic_id=True)
        return stream.getvalue()


def _for_paper(source: pikepdf.Pdf) -> Iterator[pikepdf.Page]:
    if len(source.pages) % 2:
        _, _, width, height = map(float, source.pages[0].mediabox.as_list())
        source.add_blank_page(page_size=(width, height))
    for page in source.pages:
        # Fields of one name would share one value, and the tags are not carried over.
        for entry in ("/Annots", "/StructParents"):
            if entry in page:
                del page[entry]
        yield page

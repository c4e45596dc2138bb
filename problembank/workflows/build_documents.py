"""The files that a build makes for each sheet: where they go, and how they are made."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from pathlib import Path
from typing import Any

from problembank.course.folder import BuildFolder
from problembank.course.issued import Issued
from problembank.course.record import from_json, to_json
from problembank.render.answer_key import key_lines
from problembank.render.assets import Assets
from problembank.render.environment import Medium, Pages
from problembank.render.pdf import PdfPrinter
from problembank.render.sheet_view import SheetView, sheet_view
from problembank.render.solution.fragment import solution_html
from problembank.render.solution.outline import item_solution
from problembank.workflows.build_ledger import digest

FORMATS = ("pdf", "html")
ANSWER_FILE = "txt"


class Kind(Enum):
    """Each has a folder in the build, and a template."""

    SHEET = ("handout", "sheet.html")
    SOLUTIONS = ("instructor/solutions", "sheet-solutions.html")
    KEY = ("instructor/keys", "sheet-key.html")

    def __init__(self, folder: str, template: str) -> None:
        self.folder = folder
        self.template = template


@dataclass(frozen=True)
class Document:
    kind: Kind
    suffix: str
    student_id: str

    def path(self, folder: BuildFolder, issued: Issued) -> Path:
        stem = issued.sheets[self.student_id].stem
        return folder.root / self.kind.folder / f"{stem}.{self.suffix}"


def source_digests(issued: Issued, course: Path) -> dict[str, str]:
    """For each sheet, a digest of all that its files are made from.

    This program and its own templates are left out, so that an upgrade rewrites nothing.
    """
    shared = to_json(
        Issued(issued.seed, issued.settings, issued.slots, {}, issued.lettered)
    ).encode()
    templates = Assets(course).folders[0]
    for path in sorted(templates.rglob("[!.]*")):
        if path.is_file():
            shared += path.relative_to(templates).as_posix().encode() + path.read_bytes()
    base = digest(shared)
    return {
        student_id: digest(ascii((base, s.code, s.student.name, s.student.section)).encode())
        for student_id, s in issued.sheets.items()
    }


class DocumentMaker:
    """Makes the documents of one sheet at a time. It is the job of a build's workers."""

    def __init__(self, issued: Issued, course: Path) -> None:
        self._issued = issued
        self._course = course
        self._pages = {"pdf": Pages(Medium.PDF, course), "html": Pages(Medium.FILE, course)}

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_record, (to_json(self._issued), self._course)

    def __call__(self, documents: list[Document]) -> dict[Document, bytes]:
        view = sheet_view(self._issued, documents[0].student_id)
        return {document: self._content(document, view) for document in documents}

    def _content(self, document: Document, view: SheetView) -> bytes:
        if document.suffix == ANSWER_FILE:
            return view.answer_file.encode()
        page = self._page(document, view)
        if document.suffix == "html":
            return page.encode()
        return self._printer.pdf(page, {n: value for n, value in view.identity.items() if value})

    def _page(self, document: Document, view: SheetView) -> str:
        settings = self._issued.settings
        context: dict[str, Any] = {"language": settings.language, "paper": settings.paper}
        pages = self._pages[document.suffix]
        if document.kind is Kind.KEY:
            context["key"] = key_lines(self._issued, document.student_id)
        elif document.kind is Kind.SOLUTIONS:
            context["solutions"] = [
                solution_html(pages, item_solution(self._issued, document.student_id, item))
                for item in self._issued.sheets[document.student_id].items
            ]
        return pages.render(document.kind.template, sheet=view, **context)

    @cached_property
    def _printer(self) -> PdfPrinter:
        return PdfPrinter(Assets(self._course))


def only(issued: Issued, student_ids: Iterable[str]) -> Issued:
    """The record with only these sheets, so that no others are solved."""
    return replace(issued, sheets={each: issued.sheets[each] for each in student_ids})


def try_one_sheet(issued: Issued, course: Path) -> None:
    """Raise any fault in a course's templates or figures, before anything is written."""
    first = next(iter(issued.sheets))
    DocumentMaker(only(issued, [first]), course)([Document(Kind.SHEET, "html", first)])


def _from_record(record: str, course: Path) -> DocumentMaker:
    return DocumentMaker(from_json(record, "issued.json"), course)

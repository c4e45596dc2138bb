"""Write each student's message, from `templates/mail-*.txt`."""

import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import make_msgid
from enum import StrEnum
from functools import cached_property
from urllib.parse import urlsplit

from problembank.course.access import AccessStore, Fact, student_link
from problembank.course.folder import BuildFolder
from problembank.course.handins import HandInStore
from problembank.course.issued import Issued
from problembank.course.overrides import OverridesFile
from problembank.files.errors import BadValueError, refusal
from problembank.grading.grader import Grader
from problembank.grading.results import ClassResults, points_text
from problembank.render.environment import Medium, Pages
from problembank.render.feedback import feedback_page
from problembank.render.sheet_view import sheet_view

_ATOM = r"[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+"
_ADDRESS = re.compile(rf"({_ATOM}(?:\.{_ATOM})*)@([\w-]+(?:\.[\w-]+)*)")
_NAMED = re.compile(r'"?([^<>]*?)"? *<([^<>]*)>')
_MEDIA_TYPES = {"pdf": "application/pdf", "html": "text/html", "txt": "text/plain"}
# Seven bits pass through any server, and do not change on the way.
_POLICY = SMTP.clone(cte_type="7bit")


class What(StrEnum):
    SHEET = "sheet"
    LINK = "link"
    FEEDBACK = "feedback"


@dataclass(frozen=True)
class Letter:
    """A message that need not be written, if its `version` has gone already."""

    version: str
    write: Callable[[Address, Address | None], EmailMessage]


def mailbox(text: str, name: str = "") -> Address:
    """Exactly one address, bare or as `Name <address>`. Raises `BadValueError`."""
    text = text.strip()
    if named := _NAMED.fullmatch(text):
        name, text = name or named[1], named[2]
    parts = _ADDRESS.fullmatch(text.removeprefix("mailto:"))
    try:
        if parts and len(text) <= 254 and "=?" not in text:
            return Address(_one_line(name)[:200], parts[1], parts[2].encode("idna").decode())
    except UnicodeError:
        pass
    raise BadValueError(f"“{_one_line(text)[:80]}” is not one email address")


class Letters:
    """`warnings` are for the instructor to see before anything goes."""

    def __init__(self, folder: BuildFolder, issued: Issued, what: What, solutions: bool) -> None:
        self.warnings: list[str] = []
        self._folder = folder
        self._issued = issued
        self._what = what
        self._solutions = solutions
        self._pages = Pages(Medium.FILE, folder.course(issued))
        self._overrides = OverridesFile(folder.instructor).read(issued)

    def to(self, student: str) -> Letter | None:
        """None if there is nothing to send: feedback goes only to those with a score."""
        code = self._issued.sheets[student].code
        if self._what is What.SHEET:
            return self._letter(student, code, lambda: self._handouts(student))
        if self._what is What.LINK:
            return self._letter(student, self._links[student], dict, link=self._links[student])
        result = self._results.students[student]
        if result.score is None:
            return None
        marks = [(mark.label, mark.score, mark.comment) for mark in result.parts.values()]
        return self._letter(
            student,
            ascii((code, result.score, result.out_of, result.comment, marks, self._solutions)),
            lambda: self._feedback(student),
            score=points_text(result.score),
            out_of=points_text(result.out_of),
            solutions=self._solutions,
        )

    def _letter(
        self, student: str, matters: str, files: Callable[[], dict[str, bytes]], **context: object
    ) -> Letter:
        def write(to: Address, sender: Address | None) -> EmailMessage:
            settings, attached = self._issued.settings, files()
            due = self._overrides.of(student).due(settings)
            own = settings.model_copy(update={"due": due})
            text = self._pages.render(
                f"mail-{self._what}.txt",
                sheet=replace(sheet_view(self._issued, student), settings=own),
                name=_one_line(self._issued.sheets[student].student.name),
                attached=list(attached),
                signature=sender.display_name if sender else "",
                **context,
            )
            return _message(to, sender, str(text), attached)

        return Letter(hashlib.sha256(matters.encode()).hexdigest()[:16], write)

    def _handouts(self, student: str) -> dict[str, bytes]:
        stem, folder = self._issued.sheets[student].stem, self._folder.handout
        found = [path for kind in ("pdf", "html") if (path := folder / f"{stem}.{kind}").is_file()]
        if not found:
            raise BadValueError("their sheet is not in handout/; run `problembank build` again")
        blank = sheet_view(self._issued, student).answer_file
        return {found[0].name: found[0].read_bytes(), f"{stem}.txt": blank.encode()}

    def _feedback(self, student: str) -> dict[str, bytes]:
        result = self._results.students[student]
        page = feedback_page(self._pages, self._issued, result, solutions=self._solutions)
        return {f"feedback-{result.sheet.stem}.html": page.encode(errors="replace")}

    @cached_property
    def _results(self) -> ClassResults:
        store, issued = HandInStore(self._folder.instructor), self._issued
        grader = Grader(issued, store, self._folder.earlier_editions(issued))
        results = grader.whole_class(self._overrides)
        if not results.graded:
            mend = "grade the answer files first, or wait for hand-ins"
            raise refusal(self._folder.root, "nobody has a score, so there is no feedback", mend)
        return results

    @cached_property
    def _links(self) -> dict[str, str]:
        access = AccessStore(self._folder.instructor)
        if not (address := access.fact(Fact.ADDRESS)):
            mend = "run `problembank serve` first, with --base-url for its public address"
            raise refusal(self._folder.root, "this build has no links yet", mend)
        if urlsplit(address).hostname in ("localhost", "127.0.0.1", "::1"):
            self.warnings.append(
                f"The links begin with {address}, which works only on this machine. "
                "Serve with --base-url to give them a public address."
            )
        secrets = access.secrets_of(self._issued.sheets)
        return {student: student_link(address, secret) for student, secret in secrets.items()}


def _message(
    to: Address, sender: Address | None, text: str, attached: dict[str, bytes]
) -> EmailMessage:
    """The text's first line is the subject."""
    subject, _, body = text.strip().partition("\n")
    message = EmailMessage(_POLICY)
    if sender:
        message["From"] = sender
    message["To"] = to
    message["Subject"] = _one_line(subject)
    message["Date"] = datetime.now().astimezone()
    message["Message-ID"] = make_msgid(domain=sender.domain if sender else "localhost")
    message["Auto-Submitted"] = "auto-generated"  # so that no out-of-office replies come back
    body = re.sub(r"\n{3,}", "\n\n", body).strip()
    # Where it can, the text stays as it is, so that a link can be read in the `.eml` itself.
    is_plain = body.isascii() and all(len(line) < 990 for line in body.splitlines())
    message.set_content(f"{body}\n", cte="7bit" if is_plain else "quoted-printable")
    for name, data in attached.items():
        kind, subtype = _MEDIA_TYPES[name.rpartition(".")[2]].split("/")
        charset = {"charset": "utf-8"} if kind == "text" else {}
        message.add_attachment(data, maintype=kind, subtype=subtype, filename=name, params=charset)
    return message


def _one_line(text: str) -> str:
    """With no line break, and no `=?`, which opens an encoded word that could hide one."""
    shown = "".join(c if c.isprintable() or c in "\u200c\u200d" else " " for c in text)
    return " ".join(shown.replace("=?", "= ?").split())

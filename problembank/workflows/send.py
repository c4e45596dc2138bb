"""Mail each student their own sheet, link or feedback, or only write the messages to look over."""

import os
from collections.abc import Collection, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from email.headerregistry import Address
from enum import StrEnum
from functools import partial
from pathlib import Path

from problembank.course.folder import BuildFolder
from problembank.course.issued import Issued, Sheet
from problembank.course.mailed import Mailing, MailLog, Sent
from problembank.files.errors import BadValueError, Fault, InputError, refusal, suggest
from problembank.files.private import write_private
from problembank.workflows.classroom import load_with_roster
from problembank.workflows.progress import Progress, unwatched
from problembank.workflows.send_letters import Letter, Letters, What, mailbox
from problembank.workflows.send_smtp import Courier, NotSentError, UnconfirmedError

PASSWORD_VARIABLE = "PROBLEMBANK_SMTP_PASSWORD"


class Outcome(StrEnum):
    WRITTEN = "written"
    SENT = "sent"
    SENT_BEFORE = "sent before"
    UNCONFIRMED = "unconfirmed"  # it may have gone, so only `again` sends it once more
    FAILED = "failed"  # it did not go, and the next run tries it again
    NOT_TRIED = "not tried"
    NO_SCORE = "without a score"


@dataclass(frozen=True)
class Delivery:
    student: str
    outcome: Outcome
    reason: str = ""


@dataclass(frozen=True)
class Mailed:
    """`stopped` is the fault of the mail server's that ended the run early, if one did."""

    deliveries: tuple[Delivery, ...]
    outbox: Path
    warnings: tuple[str, ...] = ()
    stopped: InputError | None = None


def send(
    out: str | Path,
    what: str = "sheet",
    *,
    sender: str | None = None,
    smtp: str | None = None,
    user: str | None = None,
    password: str | None = None,
    again: str | Collection[str] = (),
    solutions: bool = False,
    progress: Progress = unwatched,
) -> Mailed:
    """Write each student's `sheet`, `link` or `feedback` message, or mail it through `smtp`.

    Whoever has had this message is passed over, unless their id is in `again`. By default,
    `user`'s password is the environment's PROBLEMBANK_SMTP_PASSWORD.
    """
    folder, kind = BuildFolder(Path(out)), What(what)
    again = [again] if isinstance(again, str) else again
    author = _author(sender, is_needed=bool(smtp))
    courier = Courier(smtp, user, _password(password) if user else "") if smtp else None
    folder.require_built()
    with folder.locked():  # no sheet may change in the midst, and no second run may mail it too
        issued = load_with_roster(folder)
        _check_students(folder, issued, again)
        letters = Letters(folder, issued, kind, solutions)
        due = {student: letters.to(student) for student in issued.sheets}
        run = _Run(folder, kind, author, courier, again)
        deliveries = []
        with courier or nullcontext():
            for delivery in run.deliveries(issued, due):
                deliveries.append(delivery)
                progress(len(deliveries), len(due))
    return Mailed(tuple(deliveries), run.outbox, tuple(letters.warnings), run.stopped)


class _Run:
    def __init__(
        self,
        folder: BuildFolder,
        what: What,
        author: Address | None,
        courier: Courier | None,
        again: Collection[str],
    ) -> None:
        self.outbox = folder.instructor / "outbox" / what
        self.stopped: InputError | None = None
        self._what = what
        self._author = author
        self._courier = courier
        self._log = MailLog(folder.instructor)
        self._before = {
            m: state for m, state in self._log.states().items() if m.student not in again
        }

    def deliveries(self, issued: Issued, letters: dict[str, Letter | None]) -> Iterator[Delivery]:
        if not self._courier:  # the outbox shows what a real run would send now, and no more
            for stale in self.outbox.glob("*.eml"):
                stale.unlink()
        for student, letter in letters.items():
            yield Delivery(student, *self._outcome(issued.sheets[student], letter))

    def _outcome(self, sheet: Sheet, letter: Letter | None) -> tuple[Outcome, str]:
        if letter is None:
            return Outcome.NO_SCORE, ""
        student = sheet.student
        mailing = Mailing(student.id, self._what, letter.version)
        if self._before.get(mailing) is Sent.ACCEPTED:
            return Outcome.SENT_BEFORE, ""
        if self._before.get(mailing) is Sent.UNCONFIRMED:
            return Outcome.UNCONFIRMED, "an earlier run broke off before the server confirmed it"
        if self.stopped:
            return Outcome.NOT_TRIED, ""
        if not student.email:
            return Outcome.FAILED, "the roster has no email address"
        try:
            to = mailbox(student.email, student.name)
            data = letter.write(to, self._author).as_bytes()
        except BadValueError as error:
            return Outcome.FAILED, str(error)
        if self._courier:
            return self._posted(self._courier, mailing, to, data)
        write_private(self.outbox / f"{sheet.stem}.eml", data, durable=False)
        return Outcome.WRITTEN, ""

    def _posted(
        self, courier: Courier, mailing: Mailing, to: Address, data: bytes
    ) -> tuple[Outcome, str]:
        """It is on record as unconfirmed before it leaves, in case this process is killed."""
        assert self._author
        starting = partial(self._log.note, mailing, Sent.UNCONFIRMED)
        try:
            courier.deliver(self._author.addr_spec, to.addr_spec, data, starting)
        except NotSentError as error:
            self._log.note(mailing, None)
            return Outcome.FAILED, str(error)
        except UnconfirmedError as error:
            return Outcome.UNCONFIRMED, str(error)
        except InputError as error:
            self.stopped = error
            return Outcome.NOT_TRIED, ""
        self._log.note(mailing, Sent.ACCEPTED)
        return Outcome.SENT, ""


def _author(sender: str | None, *, is_needed: bool) -> Address | None:
    mend = 'write it as --from "Your Name <you@example.edu>"'
    if not sender and is_needed:
        raise refusal("--from", "mail needs a sender", mend)
    try:
        return mailbox(sender) if sender else None
    except BadValueError as error:
        raise refusal("--from", str(error), mend) from None


def _password(given: str | None) -> str:
    if password := given or os.environ.get(PASSWORD_VARIABLE):
        return password
    raise refusal("--user", "there is no password for it", f"set {PASSWORD_VARIABLE}")


def _check_students(folder: BuildFolder, issued: Issued, again: Collection[str]) -> None:
    if not any(sheet.student.email for sheet in issued.sheets.values()):
        mend = "add an email column to the roster and build again; no numbers will change"
        raise refusal(folder.root, "the roster has no email addresses", mend)
    if unknown := [student for student in again if student not in issued.sheets]:
        raise InputError(
            Fault("--again", None, f"no sheet was issued to {each}", suggest(each, issued.sheets))
            for each in unknown
        )

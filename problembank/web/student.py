"""The routes under a student's private link."""

import io
import re
import time
from collections.abc import Mapping

from flask import Blueprint, Response, abort, redirect, request, send_file
from werkzeug.exceptions import TooManyRequests
from werkzeug.wrappers import Response as AnyResponse

from problembank.course.handins import Stored
from problembank.web import rates
from problembank.web.guarded import (
    message,
    page,
    plain,
    readings,
    typed_answers,
    typesetting,
    wants_page,
)
from problembank.web.student_page import Visit, handout_file, moment_text, student_page
from problembank.workflows.classroom import Classroom
from problembank.workflows.handing_in import (
    MAX_UPLOAD_BYTES,
    Declined,
    Desk,
    Ground,
    Offer,
    sheet_echoes,
    typed_file,
)

_NOT_TAKEN = "Not handed in"
_NO_COST = "No attempt was used."
_HOW_TO_CONFIRM = "To hand it in as it is, send it again with the field confirm=yes."
_REISSUED = (
    "Your sheet was reissued while this page was open. Check your answers against the new one."
)
_YES = ("yes", "y", "true", "1", "on")


class StudentRoutes:
    def __init__(self, room: Classroom) -> None:
        self._room = room
        self._desk = Desk(room)
        self._meter = rates.Meter()
        self.blueprint = routes = Blueprint("student", __name__, url_prefix="/s/<secret>")
        routes.get("")(self.sheet)
        routes.post("")(self.hand_in)
        routes.get("/sheet.<any(pdf, txt):suffix>")(self.download)
        routes.post("/reading")(self.reading)
        routes.post("/solutions")(self.give_up_attempts)

    def sheet(self, secret: str) -> Response:
        return self._page(self._visit(secret, rates.PAGES))

    def download(self, secret: str, suffix: str) -> Response:
        path = handout_file(self._visit(secret, rates.PAGES), suffix) or abort(404)
        return send_file(io.BytesIO(path.read_bytes()), as_attachment=True, download_name=path.name)

    def reading(self, secret: str) -> Response:
        visit = self._visit(secret, rates.READINGS)
        return readings(sheet_echoes(visit.snapshot.issued, visit.student, typed_answers()))

    def give_up_attempts(self, secret: str) -> AnyResponse:
        visit = self._visit(secret, rates.PAGES)
        if not visit.admission.may_see_solutions:
            abort(403, "The solutions are not open yet.")
        self._room.note_solutions_seen(visit.snapshot, visit.student)
        return redirect(visit.link, 303)

    def hand_in(self, secret: str) -> AnyResponse:
        visit, typed = self._visit(secret, rates.HAND_INS), typed_answers()
        offer = self._offer(visit, typed)
        if isinstance(offer, Declined):
            return self._declined(visit, offer, typed, None)
        outcome = self._metered(secret, visit, offer)
        if isinstance(outcome, Declined):
            return self._declined(visit, outcome, typed, offer)
        return _acknowledged(visit, outcome)

    def _visit(self, secret: str, rate: rates.Rate) -> Visit:
        snapshot = self._room.now()
        student = snapshot.record.student_with(secret) or abort(404)
        self._spend(secret, rate)
        return Visit(self._room, snapshot, student)

    def _spend(self, secret: str, rate: rates.Rate, cost: int = 1) -> None:
        if seconds := self._meter.wait(secret, rate, cost):
            text = f"One link is allowed {rate.text}. Try again in {seconds} s."
            raise TooManyRequests(text, retry_after=seconds)

    def _metered(self, secret: str, visit: Visit, offer: Offer) -> Stored | Declined:
        """A small file can be slow to read, so time is counted as well as bytes."""
        self._spend(secret, rates.UPLOADED, len(offer.data))
        with self._desk.turn(visit.student):
            self._spend(secret, rates.PROCESSING)
            start = time.thread_time()
            outcome = self._desk.take(visit.snapshot, visit.student, offer)
            self._meter.charge(secret, rates.PROCESSING, 1000 * (time.thread_time() - start))
        return outcome

    def _offer(self, visit: Visit, typed: Mapping[str, str]) -> Offer | Declined:
        form = request.form
        if upload := _uploaded() or self._held(visit.student):
            name, data = upload
        elif not typed:
            reason = "There was nothing to hand in. Type an answer, or choose a file."
            hint = () if wants_page() else ("Send a file as: curl -F file=@answers.txt LINK",)
            return Declined(Ground.UNUSABLE, (reason, *hint))
        elif form.get("code", visit.sheet.code) != visit.sheet.code:
            return Declined(Ground.UNUSABLE, (_REISSUED,))
        else:
            name, data = typed_file(visit.sheet, typed)
        return Offer(
            name, data, form.get("confirm", "").lower() in _YES, form.get("turn", type=int)
        )

    def _held(self, student: str) -> tuple[str, bytes] | None:
        ticket = request.form.get("held")
        return self._room.access.held(student, ticket) if ticket else None

    def _declined(
        self, visit: Visit, declined: Declined, typed: Mapping[str, str], offer: Offer | None
    ) -> Response:
        if declined.ground is Ground.CLOSED or visit.admission.closed:
            return message(visit.snapshot.record.pages, 403, _NOT_TAKEN, declined.reasons)
        is_doubtful = declined.ground is Ground.DOUBTFUL
        if not wants_page():
            advice = [_HOW_TO_CONFIRM] if is_doubtful else []
            return plain([f"{_NOT_TAKEN}. {_NO_COST}", *declined.reasons, *advice], 422)
        ticket = ""
        if offer and is_doubtful and not typed:
            ticket = self._room.access.hold(visit.student, offer.name, offer.data)
        return self._page(visit, declined, typed or declined.answers, ticket)

    def _page(
        self,
        visit: Visit,
        declined: Declined | None = None,
        typed: Mapping[str, str] | None = None,
        ticket: str = "",
    ) -> Response:
        if visit.admission.shows_solutions:
            self._room.note_solutions_seen(visit.snapshot, visit.student)
        with typesetting:
            return page(
                visit.snapshot.record.pages,
                "student.html",
                422 if declined else 200,
                **student_page(visit, typed, request.args.get("receipt", "")),
                reasons=declined.reasons if declined else (),
                may_confirm=declined is not None and declined.ground is Ground.DOUBTFUL,
                ticket=ticket,
            )


def _acknowledged(visit: Visit, stored: Stored) -> AnyResponse:
    if wants_page():
        return redirect(f"{visit.link}?receipt={stored.receipt}", 303)
    settings = visit.snapshot.issued.settings
    due = visit.snapshot.overrides.of(visit.student).due(settings)
    late = ", after the due time" if settings.lateness(stored.received, due) else ""
    when = moment_text(stored.received, settings)
    return plain([f"Handed in on {when}{late}.", f"Receipt: {stored.receipt}"])


def _uploaded() -> tuple[str, bytes] | None:
    """The field `file`. A program may send it with no file name, and then it arrives as text."""
    upload = request.files.get("file")
    if upload is None:
        name, data = "", request.form.get("file", "").encode(errors="replace")
    else:
        name, data = upload.filename or "", upload.read(MAX_UPLOAD_BYTES + 1)
    if len(data) > MAX_UPLOAD_BYTES:
        abort(413)
    return (_file_name(name), data) if name or data else None


def _file_name(given: str) -> str:
    """The last step of the path, printable, and short enough to show with its suffix kept."""
    name = "".join(filter(str.isprintable, re.split(r"[/\\]", given)[-1]))
    return name[-120:].strip() or "upload"

"""The routes under the instructor's private link."""

import hmac
import io
from typing import Any

from flask import Blueprint, Response, abort, redirect, request, send_file, url_for
from werkzeug.wrappers import Response as AnyResponse

from problembank.course.access import instructor_link
from problembank.course.admission import Release
from problembank.files.errors import InputError
from problembank.grading.results import ClassResults, lateness_text, points_text
from problembank.intake.records import Lms
from problembank.lms.gradebooks import gradebook, gradebook_name
from problembank.render.feedback import feedback_fragment
from problembank.render.grade_files import grades_csv
from problembank.render.report import report_fragment
from problembank.web.guarded import page, typesetting
from problembank.web.override_form import changes_in, form_values
from problembank.web.student_page import Visit, history, moment_text
from problembank.workflows.classroom import Classroom, Snapshot

_GRADEBOOKS = {gradebook_name(lms): lms for lms in Lms}


class InstructorRoutes:
    def __init__(self, room: Classroom) -> None:
        self._room = room
        self.blueprint = routes = Blueprint("instructor", __name__, url_prefix="/i/<secret>")
        routes.before_request(self._admit)
        routes.get("")(self.overview)
        routes.get("/report")(self.report)
        routes.get("/student")(self.student)
        routes.get("/files/<name>")(self.table)
        routes.get("/hand-ins/<int:number>")(self.original)
        routes.post("/student")(self.override)
        routes.post("/release")(self.release)
        routes.post("/link")(self.renew_link)

    def overview(self) -> Response:
        snapshot = self._room.now()
        results = _results(snapshot)
        return self._page(
            snapshot,
            "instructor.html",
            results=results,
            release=snapshot.release,
            overrides=snapshot.overrides,
            gradebooks={lms: gradebook(results, lms) for lms in Lms},
            student_pages=self._student_pages(snapshot),
        )

    def report(self) -> Response:
        snapshot = self._room.now()
        results, links = _results(snapshot), self._student_pages(snapshot)
        with typesetting:
            body = report_fragment(snapshot.record.pages, results, links)
        return self._page(snapshot, "instructor-report.html", body=body)

    def student(self) -> Response:
        visit = self._visit()
        values = form_values(visit.snapshot.overrides.of(visit.student), visit.sheet)
        return self._student_page(visit, values, values)

    def override(self) -> AnyResponse:
        visit = self._visit()
        try:
            changes = changes_in(request.form, visit.student, visit.sheet)
            self._room.overrides_file.set(visit.snapshot.issued, changes)
        except InputError as error:
            names = form_values(visit.snapshot.overrides.of(visit.student), visit.sheet)
            values = {name: request.form.get(name, "") for name in names}
            before = {name: request.form.get(f"was {name}", "") for name in names}
            errors = ["; ".join(filter(None, (f.message, f.mend))) for f in error.faults]
            return self._student_page(visit, values, before, errors)
        return redirect(self._url("student", id=visit.student, done="saved"), 303)

    def release(self) -> AnyResponse:
        if request.form.get("release") not in list(Release):
            abort(400, "Choose what to release.")
        self._room.now()
        self._room.set_release(Release(request.form["release"]))
        return redirect(self._url("overview", done="released"), 303)

    def renew_link(self) -> AnyResponse:
        """A student's, or with no id the instructor's own."""
        if "id" not in request.args:
            self._room.renew_instructor_link()
            return redirect(self._url("overview", done="renewed"), 303)
        student = self._visit().student
        self._room.renew_link(student)
        return redirect(self._url("student", id=student, done="renewed"), 303)

    def table(self, name: str) -> Response:
        snapshot = self._room.now()
        if name == "links.csv":
            return _download(name, self._room.links_csv(snapshot.record))
        if name != "grades.csv" and name not in _GRADEBOOKS:
            abort(404)
        if snapshot.faults:
            abort(409, "These marks may be out of date. Mend the fault that your page shows.")
        results, lms = _results(snapshot), _GRADEBOOKS.get(name)
        return _download(name, gradebook(results, lms).data if lms else grades_csv(results))

    def original(self, number: int) -> Response:
        store = self._room.store
        stored = next((each for each in store.hand_ins() if each.id == number), None) or abort(404)
        name = "".join(filter(str.isprintable, stored.name.rpartition("/")[2]))
        return _download(name, store.data(stored))

    def _admit(self) -> None:
        secret = (request.view_args or {}).pop("secret", "")
        if not _same(secret, self._room.instructor_secret):
            abort(404)
        token = self._room.form_token
        if request.method == "POST" and not _same(request.form.get("token", ""), token):
            abort(403, "This form did not come from your page. Open the page, and try again.")

    def _visit(self) -> Visit:
        snapshot, student = self._room.now(), request.args.get("id", "")
        if student not in snapshot.issued.sheets:
            abort(404)
        return Visit(self._room, snapshot, student)

    def _url(self, route: str, **query: Any) -> str:
        return url_for(f".{route}", secret=self._room.instructor_secret, **query)

    def _student_pages(self, snapshot: Snapshot) -> dict[str, str]:
        return {student: self._url("student", id=student) for student in snapshot.issued.sheets}

    def _student_page(
        self,
        visit: Visit,
        values: dict[str, str],
        before: dict[str, str],
        errors: list[str] | None = None,
    ) -> Response:
        record, edition = visit.snapshot.record, visit.snapshot.issued.edition
        with typesetting:
            return self._page(
                visit.snapshot,
                "instructor-student.html",
                422 if errors else 200,
                sheet=record.sheet_view(visit.student),
                result=visit.result,
                admission=visit.admission,
                has_seen_solutions=bool(self._room.access.solutions_seen(visit.student, edition)),
                student_link=self._room.link(record, visit.student),
                history=history(visit, marks=True),
                feedback=feedback_fragment(
                    record.pages, record.issued, visit.result, solutions=True
                ),
                values=values,
                before=before,
                errors=errors,
            )

    def _page(self, snapshot: Snapshot, template: str, status: int = 200, **more: Any) -> Response:
        room, settings = self._room, snapshot.issued.settings
        with typesetting:
            return page(
                snapshot.record.pages,
                template,
                status,
                settings=settings,
                home=instructor_link(room.prefix, room.instructor_secret),
                token=room.form_token,
                faults=snapshot.faults,
                done=request.args.get("done", ""),
                when=lambda moment: moment_text(moment, settings),
                points=points_text,
                lateness=lateness_text,
                **more,
            )


def _results(snapshot: Snapshot) -> ClassResults:
    return snapshot.record.grader.whole_class(snapshot.overrides)


def _same(given: str, secret: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())


def _download(name: str, data: bytes) -> Response:
    """Never shown in the browser, since a student's file could be a page with a script."""
    kind = "text/csv" if name.endswith(".csv") else "application/octet-stream"
    return send_file(io.BytesIO(data), kind, as_attachment=True, download_name=name or "hand-in")

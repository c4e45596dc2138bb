"""Serve a build: each student's sheet and hand-ins, and the instructor's page."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from flask import Flask, Response

from problembank.course.access import AccessStore, Fact, instructor_link
from problembank.course.folder import BuildFolder
from problembank.files.errors import ProblembankError, refusal
from problembank.files.private import alone
from problembank.web.guarded import guarded_app, message
from problembank.web.hosting import LOOPBACK, Site, checked_base_url, reserved, run
from problembank.web.instructor import InstructorRoutes
from problembank.web.student import StudentRoutes
from problembank.workflows.classroom import Classroom

_WATCH_SECONDS = 1
_NOT_FOUND = (
    "Check that the whole link was copied. If it was, it may have been replaced: "
    "ask your instructor for your link."
)

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Serving:
    """`address` is how the links begin, and `local` where the server listens."""

    address: str
    local: str
    instructor_url: str
    links: Path
    students: int
    is_exposed: bool


def serve(
    out: str | Path,
    *,
    port: int = 8000,
    host: str = LOOPBACK,
    base_url: str | None = None,
    on_ready: Callable[[Serving], object] = lambda serving: print(serving.instructor_url),
) -> None:
    """Serve the build in `out` until interrupted. Port 0 is any free one.

    `base_url` is the public address that links begin with. It is kept for later runs, until
    another is given; an empty one forgets it.
    """
    folder = BuildFolder(Path(out))
    folder.require_built()
    access = AccessStore(folder.instructor)
    public = access.fact(Fact.BASE_URL) if base_url is None else checked_base_url(base_url)
    taken = refusal(folder.root, "this build is already being served", "stop that server first")
    with (
        reserved(host, port, public) as (listener, site),
        alone(folder.instructor / ".serve.lock", taken),
    ):
        room = Classroom(folder, site.address)
        room.access.note(Fact.BASE_URL, public)
        serving = Serving(
            site.address,
            site.local,
            instructor_link(site.address, room.instructor_secret),
            room.links_file,
            len(room.now().issued.sheets),
            site.is_exposed,
        )
        with _watching(room):
            run(serving_app(room, site), listener, site, lambda: on_ready(serving))


def serving_app(room: Classroom, site: Site) -> Flask:
    app = guarded_app(site, lambda: room.now().record.pages, _NOT_FOUND)
    app.register_blueprint(StudentRoutes(room).blueprint)
    app.register_blueprint(InstructorRoutes(room).blueprint)

    @app.get("/")
    def front() -> Response:
        advice = "Each student has a private link. Open the one that your instructor sent you."
        return message(room.now().record.pages, 200, "Open your own link", [advice])

    return app


@contextmanager
def _watching(room: Classroom) -> Iterator[None]:
    """Give a newly added student a row in links.csv, even if no request comes."""
    stopped = threading.Event()

    def watch() -> None:
        while not stopped.wait(_WATCH_SECONDS):
            try:
                room.now()
            except (ProblembankError, OSError) as error:
                _log.warning("%s", error)

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        stopped.set()

"""What every server shares: its headers, refusals and static files, and its reading of forms."""

import logging
import re
import threading
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from problembank.files.errors import ProblembankError
from problembank.grading.echo import Echo
from problembank.render.environment import Medium, Pages
from problembank.web.hosting import Site, without_secrets
from problembank.workflows.handing_in import MAX_UPLOAD_BYTES

TOO_LARGE = (
    f"That is over the limit of {MAX_UPLOAD_BYTES / 1e6:g} MB. "
    "Leave out any pictures, or type the answers."
)

# Figures and formulas are set by libraries that promise nothing about threads.
typesetting = threading.RLock()

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
        "img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; "
        "frame-ancestors 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex, nofollow",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}
_TITLES = {
    403: "Not allowed",
    404: "Nothing is here",
    413: "Too large",
    429: "Too many requests",
}
_LABEL = re.compile(r"\d{0,3}[a-z]")
_FORM_BYTES = 500_000

_log = logging.getLogger(__name__)
_log.addFilter(without_secrets)


def guarded_app(site: Site, pages: Callable[[], Pages], not_found: str) -> Flask:
    """An application with no pages yet. `not_found` is what it says of an unknown address."""
    app = Flask(__name__, static_folder=None)
    app.config.update(
        MAX_CONTENT_LENGTH=MAX_UPLOAD_BYTES + _FORM_BYTES, MAX_FORM_MEMORY_SIZE=_FORM_BYTES
    )
    app.url_map.strict_slashes = app.url_map.merge_slashes = False
    # A fault in a course's own templates must not take the page that reports it too.
    built_in = Pages(Medium.SERVED, static_url=f"{site.prefix}/static/")

    @app.before_request
    def from_here() -> None:
        if not site.answers_to(request.headers.get("Host", "localhost")):
            abort(400, "This server is not known by that name. Behind a proxy, set --base-url.")
        is_forged = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        if is_forged and request.method == "POST":
            abort(403, "Another site sent this form.")

    @app.get("/static/<path:name>")
    def static_file(name: str) -> Response:
        with typesetting:
            asset = pages().assets.find(name) or abort(404)
        response = Response(asset.content, mimetype=asset.media_type)
        response.add_etag()
        response.make_conditional(request)
        return response

    @app.get("/favicon.ico")
    def no_icon() -> Response:
        return Response(status=204)

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> Response:
        status = error.code or 400
        text = {404: not_found, 413: TOO_LARGE}.get(status, str(error.description))
        response = message(built_in, status, _TITLES.get(status, error.name), [text])
        response.headers.update([h for h in error.get_headers() if h[0] != "Content-Type"])
        return response

    @app.errorhandler(Exception)
    def failed(error: Exception) -> Response:
        is_mendable = isinstance(error, ProblembankError)
        _log.error("%s", error, exc_info=None if is_mendable else error)
        text = "The server could not do that. Try again, and tell your instructor if it goes on."
        return message(built_in, 503 if is_mendable else 500, "Something went wrong", [text])

    @app.after_request
    def secured(response: Response) -> Response:
        response.headers.update(_HEADERS)
        is_public = request.endpoint == static_file.__name__
        response.headers["Cache-Control"] = "no-cache" if is_public else "no-store"
        return response

    return app


def wants_page() -> bool:
    """A browser asks for HTML by name. The likes of curl are answered in plain text."""
    return "text/html" in request.headers.get("Accept", "")


def plain(lines: Sequence[str], status: int = 200) -> Response:
    return Response("".join(f"{line}\n" for line in lines), status, mimetype="text/plain")


def page(pages: Pages, template: str, status: int = 200, /, **context: Any) -> Response:
    return Response(pages.render(template, **context).encode(errors="replace"), status)


def message(pages: Pages, status: int, title: str, lines: Sequence[str]) -> Response:
    """A refusal. It gives back whatever answers were typed, with a button to send them again."""
    if not wants_page():
        return plain([f"{title}.", *lines], status)
    try:
        typed, fields = typed_answers(), list(request.form.items(multi=True))
    except RequestEntityTooLarge:
        typed, fields = {}, []
    again = fields if typed and status >= 429 else []
    return page(pages, "message.html", status, title=title, lines=lines, typed=typed, again=again)


def typed_answers() -> dict[str, str]:
    """The form's answers by label, less the blank ones. A choice's letters are joined."""
    form = request.form
    joined = {
        name: ", ".join(form.getlist(name)).strip() for name in form if _LABEL.fullmatch(name)
    }
    return {label: text for label, text in joined.items() if text}


def readings(echoed: Mapping[str, Echo]) -> Response:
    """What answering.js shows under each box."""
    return jsonify({k: {"text": e.message, "readable": e.is_readable} for k, e in echoed.items()})

"""Serve one problem to its author, on this machine only."""

import errno
import os
import socket
import threading
from collections.abc import Callable
from pathlib import Path

from flask import Flask, Response, abort, request
from waitress import create_server

from problembank.files.errors import refusal
from problembank.units.systems import System
from problembank.workflows.preview import Preview

_LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def preview(
    problem: str | Path, *, port: int = 0, on_ready: Callable[[str], object] = print
) -> None:
    """Serve a problem until interrupted. `on_ready` gets its address. Port 0 is any free one."""
    app = preview_app(problem)
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno or errno.EINVAL).lower()
        raise refusal(f"port {port}", reason, "choose another, or leave out --port") from None
    with listener:
        server = create_server(app, sockets=[listener], threads=8)
        on_ready(f"http://{_LOOPBACK}:{listener.getsockname()[1]}/")
        server.run()


def preview_app(problem: str | Path) -> Flask:
    watched, one_at_a_time = Preview(problem), threading.Lock()
    app = Flask(__name__, static_folder=None)
    # The page holds answers, so a site that points its own name at this machine is turned away.
    app.config["TRUSTED_HOSTS"] = [_LOOPBACK, "localhost"]

    @app.get("/")
    def page() -> str:
        system = request.args.get("units")
        with one_at_a_time:
            seed = request.args.get("seed", 0, type=int)
            return watched.page(seed, system if system in list(System) else None)

    @app.get("/stamp")
    def stamp() -> Response:
        return Response(watched.stamp(), mimetype="text/plain")

    @app.get("/favicon.ico")
    def no_icon() -> Response:
        return Response(status=204)

    @app.get("/static/<path:name>")
    def static_file(name: str) -> Response:
        asset = watched.pages.assets.find(name) or abort(404)
        return Response(asset.content, mimetype=asset.media_type)

    @app.after_request
    def secured(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return app

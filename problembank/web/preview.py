"""Serve one problem to its author, on this machine only."""

from collections.abc import Callable
from pathlib import Path

from flask import Flask, Response, request

from problembank.units.systems import System
from problembank.web.guarded import guarded_app, typesetting
from problembank.web.hosting import LOOPBACK, Site, reserved, run
from problembank.workflows.preview import Preview


def preview(
    problem: str | Path, *, port: int = 0, on_ready: Callable[[str], object] = print
) -> None:
    """Serve a problem until interrupted. `on_ready` gets its address. Port 0 is any free one."""
    with reserved(LOOPBACK, port) as (listener, site):
        run(preview_app(problem, site), listener, site, lambda: on_ready(f"{site.address}/"))


def preview_app(problem: str | Path, site: Site) -> Flask:
    watched = Preview(problem)
    app = guarded_app(site, lambda: watched.pages, not_found="The preview has only one page.")

    @app.get("/")
    def page() -> Response:
        seed, system = request.args.get("seed", 0, type=int), request.args.get("units")
        with typesetting:
            html = watched.page(seed, system if system in list(System) else None)
        return Response(html.encode(errors="replace"))

    @app.get("/stamp")
    def stamp() -> Response:
        return Response(watched.stamp(), mimetype="text/plain")

    return app

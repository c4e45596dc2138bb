"""Serve the bank for practice: fresh numbers, feedback at once, hints and the worked solution."""

import logging
import secrets
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, redirect, request, url_for
from werkzeug.wrappers import Response as AnyResponse

from problembank.bank.variant import Variant
from problembank.grading.marking import mark_variant
from problembank.render.environment import Medium, Pages
from problembank.render.problem_view import variant_view
from problembank.render.solution.fragment import solution_html
from problembank.render.solution.outline import solution_for
from problembank.web.guarded import guarded_app, page, readings, typed_answers, typesetting
from problembank.web.hosting import LOOPBACK, Site, checked_base_url, reserved, run
from problembank.workflows.practice import PracticeBank, variant_echoes

_SEEDS = 1_000_000

_log = logging.getLogger(__name__)


def practice(
    chapters: Collection[int] = (),
    *,
    unit_system: str | None = None,
    port: int = 0,
    host: str = LOOPBACK,
    base_url: str | None = None,
    on_ready: Callable[[str], object] = print,
) -> None:
    """Serve these chapters, or all, until interrupted. `on_ready` is given the address."""
    bank = PracticeBank(chapters, unit_system)
    for fault in bank.faults:
        _log.warning("%s", fault)
    with reserved(host, port, checked_base_url(base_url or "")) as (listener, site):
        run(practice_app(bank, site), listener, site, lambda: on_ready(f"{site.address}/"))


def practice_app(bank: PracticeBank, site: Site) -> Flask:
    pages = Pages(Medium.SERVED, Path.cwd(), static_url=f"{site.prefix}/static/")
    app = guarded_app(site, lambda: pages, "There is no such problem here.")
    app.config["MAX_CONTENT_LENGTH"] = app.config["MAX_FORM_MEMORY_SIZE"]

    def variant_of(name: str, seed: int) -> Variant:
        return bank.variant(name, seed) if name in bank.entries else abort(404)

    @app.get("/")
    def contents() -> Response:
        with typesetting:
            return page(pages, "practice.html", chapters=bank.chapters, home=site.prefix)

    @app.get("/problems/<name>")
    def fresh(name: str) -> AnyResponse:
        return redirect(url_for("problem", name=name, seed=secrets.randbelow(_SEEDS)), 303)

    @app.route("/problems/<name>/<int:seed>", methods=["GET", "POST"])
    def problem(name: str, seed: int) -> Response:
        here = url_for("problem", name=name, seed=seed)
        links = {"home": site.prefix, "link": here, "fresh": url_for("fresh", name=name)}
        with typesetting:
            shown = _try(pages, variant_of(name, seed))
            return page(pages, "practice-problem.html", **links, **shown)

    @app.post("/problems/<name>/<int:seed>/reading")
    def reading(name: str, seed: int) -> Response:
        with typesetting:
            return readings(variant_echoes(variant_of(name, seed), typed_answers()))

    return app


def _try(pages: Pages, variant: Variant) -> dict[str, Any]:
    """The form carries how far the student has got, and `show` is the button that they pressed."""
    form, typed, hints = request.form, typed_answers(), variant.problem.hints
    pressed = form.get("show", "marks" if form else "")
    taken = max(form.get("hints", 0, type=int), 0) + (pressed == "hint")
    is_solved = pressed == "solution" or "solved" in form
    is_marked = pressed in ("marks", "solution") or "marked" in form
    marks = mark_variant(variant, typed) if is_marked else {}
    return {
        "view": variant_view(variant),
        "pressed": pressed,
        "answers": typed,
        "echoes": variant_echoes(variant, typed),
        "marks": marks,
        "hints": [variant.fill(hint) for hint in hints[:taken]],
        "hint_count": len(hints),
        "solution": solution_html(pages, solution_for(variant)) if is_solved else "",
    }

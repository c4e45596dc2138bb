"""Fills the templates. A course's own may come from a stranger, so all run in a sandbox."""

import re
import traceback
from collections.abc import Callable
from enum import Enum, auto
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import (
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateError,
    TemplateNotFound,
)
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from problembank.files.errors import InputError, refusal
from problembank.files.shipped import TEMPLATES
from problembank.files.text import decode
from problembank.render import markup
from problembank.render.assets import Assets
from problembank.render.math.typeset import MathStyle, typeset


class Medium(Enum):
    """Where a page is going, which settles the form of its math and how it gets its assets."""

    FILE = auto()  # one HTML file that works offline
    SERVED = auto()  # assets are linked, so a strict content security policy allows them
    PDF = auto()  # for `PdfPrinter`

    @property
    def math(self) -> MathStyle:
        return MathStyle.PRINT if self is Medium.PDF else MathStyle.MATHML


class _AnyEncoding(FileSystemLoader):
    """Reads a template however an editor saved it. As Latin-1, finding it cannot fail."""

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Any]:
        _, path, is_current = super().get_source(environment, template)
        return decode(Path(path).read_bytes()), path, is_current


class Pages:
    """The templates of one course, for one medium. Make it once and render many pages.

    `course` is the folder of the assignment file. A server that uses `Medium.SERVED` answers
    `static_url + name` with `pages.assets.find(name)`.
    """

    def __init__(
        self,
        medium: Medium = Medium.FILE,
        course: Path | None = None,
        *,
        static_url: str = "/static/",
    ) -> None:
        self.medium = medium
        self.assets = Assets(course)
        self._static_url = static_url
        self.jinja = ImmutableSandboxedEnvironment(
            loader=ChoiceLoader(
                [
                    PrefixLoader({"built-in": FileSystemLoader(TEMPLATES)}),
                    _AnyEncoding(self.assets.folders, encoding="latin-1"),
                ]
            ),
            autoescape=True,
            undefined=StrictUndefined,
            auto_reload=False,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self.jinja.filters.update(_text_filters(medium.math))
        self.jinja.globals.update(
            medium=medium.name.lower(),
            stylesheet=cache(self._stylesheet),
            script=cache(self._script),
            asset_url=cache(self._asset_url),
        )

    def render(self, template: str, /, **context: Any) -> Markup:
        """A whole page, or a fragment to put in another."""
        try:
            return Markup(self.jinja.get_template(template).render(context))
        except (TemplateError, ArithmeticError, RecursionError, TypeError, ValueError) as error:
            raise self._course_fault(error) or error from None

    def _course_fault(self, error: Exception) -> InputError | None:
        """The error as the user's to mend, if it came from one of the course's own templates."""
        if self.assets.course is None:
            return None
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            if Path(frame.filename).is_relative_to(self.assets.folders[0]):
                missing = isinstance(error, TemplateNotFound)
                message = f"there is no template {error}" if missing else str(error)
                mend = "mend the template, or remove it to use the built-in one"
                return refusal(frame.filename, message, mend, frame.lineno)
        return None

    def _stylesheet(self, name: str) -> Markup:
        if self.medium is Medium.SERVED:
            return Markup('<link rel="stylesheet" href="{}">').format(self._asset_url(name))
        if self.medium is Medium.PDF:  # the printer parses each stylesheet once, not once a page
            return Markup('<meta name="stylesheet" content="{}">').format(name)
        return _raw_element("style", self.assets.self_contained_css(name))

    def _script(self, name: str) -> Markup:
        if self.medium is Medium.SERVED:
            return Markup('<script src="{}"></script>').format(self._asset_url(name))
        if self.medium is Medium.PDF:
            return Markup()
        return _raw_element("script", self.assets.require(name).text)

    def _asset_url(self, name: str) -> str:
        if self.medium is Medium.SERVED:
            return self._static_url + quote(name)
        return self.assets.require(name).data_url


def _raw_element(tag: str, source: str) -> Markup:
    unclosed = re.sub(f"</(?={tag})", r"<\\/", source, flags=re.IGNORECASE)
    return Markup(f"<{tag}>\n{unclosed}</{tag}>")


def _scrollable(html: Markup) -> Markup:
    """A formula wider than a phone scrolls sideways, which a keyboard must be able to do too."""
    return Markup(str(html).replace('<math display="block"', '<math display="block" tabindex="0"'))


def _text_filters(style: MathStyle) -> dict[str, Callable[..., Markup]]:
    def math(tex: object, display: bool = False) -> Markup:
        return typeset(str(tex), style, display=display)

    return {
        "markdown": lambda text: markup.block(str(text), style),
        "inline": lambda text: markup.inline(str(text), style),
        "scrollable": _scrollable,
        "unbroken": lambda text: markup.unbroken(str(text), style),
        "math": math,
    }

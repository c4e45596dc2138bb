"""What a student meets after an import. The importers here share no code with the writers."""

from collections.abc import Callable
from dataclasses import dataclass, field

from lxml import html


@dataclass
class Gap:
    """`mark` takes a number as typed, or a list of places among `options`.

    It returns the share of the points earned, and the feedback.
    """

    mark: Callable[[object], tuple[float, str]]
    points: float | None
    options: list[str] = field(default_factory=list)

    def share(self, answer):
        return self.mark(answer if self.options else repr(float(answer)))[0]

    def ticking(self, *words):
        return [n for n, option in enumerate(self.options) if option in words]


@dataclass
class Shown:
    """A question. `group` names the set from which the LMS draws it."""

    name: str
    group: str
    html: str
    gaps: list[Gap]
    solution: str = ""
    pictures: dict[str, bytes] = field(default_factory=dict)

    @property
    def text(self):
        return visible(self.html)


def visible(markup):
    return " ".join(html.fromstring(f"<div>{markup}</div>").text_content().split())


def sources(markup):
    return html.fromstring(f"<div>{markup}</div>").xpath("//img/@src")


def all_or_nothing(right, feedback=()):
    def mark(ticked):
        said = (text for place, text in enumerate(feedback) if place in ticked)
        return float(set(ticked) == set(right)), " ".join(said)

    return mark

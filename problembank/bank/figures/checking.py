"""Check a figure against its problem, so that drawing it cannot fail or give an answer away."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

from problembank.bank.figures.parts import BaseFigure, Show
from problembank.bank.figures.plotchecks import check_plot
from problembank.bank.figures.plots import Plot
from problembank.bank.figures.schema import Image
from problembank.bank.figures.walking import labels_of
from problembank.bank.scope import Scope
from problembank.bank.text import TextError, printed_names
from problembank.files.errors import suggest
from problembank.files.yamltext import Location

_LOOKS_LIKE_A_NAME = re.compile(r"[^\W\d]\w*_\w+")


def check_figure(figure: BaseFigure, at: Location, scope: Scope) -> None:
    steps = figure.show is Show.SOLUTION
    for where, text in _texts(figure):
        scope.text(text, (*at, *where), steps=steps)
    coordinate = figure.x.name if isinstance(figure, Plot) else None
    for where, label in labels_of(figure):
        for line in label:
            if _LOOKS_LIKE_A_NAME.fullmatch(line) and line not in (*scope.sorts, coordinate):
                mend = f"{suggest(line, scope.sorts)} (for a symbol alone, write it as math, in $)"
                scope.document.report((*at, *where), f"{line} is not a given or a step", mend, line)
    if isinstance(figure, Plot):
        check_plot(figure, at, scope)
    elif isinstance(figure, Image):
        _check_image(figure, (*at, "file"), scope)


def givens_shown(
    figure: BaseFigure, givens: Collection[str], assets: Mapping[str, bytes] | None = None
) -> set[str]:
    """The givens whose values the figure prints on a sheet. An SVG file is sought in `assets`."""
    if figure.show is not Show.SHEET:
        return set()
    texts = [text for where, text in _texts(figure) if where != ("alt",)]
    if isinstance(figure, Image) and assets and figure.file in assets:
        from problembank.bank.figures.artwork import read_artwork

        texts += read_artwork(assets[figure.file]).texts
    names = {line for _, label in labels_of(figure) for line in label}
    for text in texts:
        with suppress(TextError):
            names |= printed_names(text)
    return names & set(givens)


def _texts(figure: BaseFigure) -> Iterator[tuple[Location, str]]:
    yield ("alt",), figure.alt
    yield ("caption",), figure.caption
    for where, label in labels_of(figure):
        yield from ((where, line) for line in label)
    if isinstance(figure, Plot):
        yield ("x", "label"), figure.x.label
        yield ("y", "label"), figure.y.label


def _check_image(figure: Image, at: Location, scope: Scope) -> None:
    from problembank.bank.figures.artwork import read_artwork

    if (content := scope.asset(figure.file, at)) is not None:
        with scope.reporting(at, figure.file):
            for text in read_artwork(content).texts:
                scope.text(text, at, steps=figure.show is Show.SOLUTION)

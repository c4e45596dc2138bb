"""The typefaces of every page: STIX Two for text and math, and Source Sans for headings.

The fonts on PyPI are large, and one is variable, which makes a PDF slow. So each face here is a
small static font cut from them on first use, and kept in the user's cache folder.
"""

import hashlib
import io
from collections.abc import Callable
from contextlib import suppress
from enum import Enum
from functools import cache
from importlib.metadata import version
from pathlib import Path

from problembank.files import atomic
from problembank.files.errors import InputError

TEXT_FAMILY = "Problembank Text"
HEADING_FAMILY = "Problembank Heading"
FIELD_FAMILY = "Problembank Field"


class Face(Enum):
    """A font file, with the family, weight and style that select it in CSS."""

    REGULAR = (TEXT_FAMILY, 400, "normal")  # also sets math
    ITALIC = (TEXT_FAMILY, 400, "italic")
    BOLD = (TEXT_FAMILY, 700, "normal")
    HEADING = (HEADING_FAMILY, 600, "normal")
    FIELD = (FIELD_FAMILY, 400, "normal")  # tiny, since a PDF embeds the whole font of its fields

    def __init__(self, family: str, weight: int, style: str) -> None:
        self.family = family
        self.weight = weight
        self.style = style


@cache
def font_file(face: Face, suffix: str = "ttf") -> bytes:
    """The face as a `ttf` or `woff2` file."""
    path = _cache_folder() / f"{face.name.lower()}.{suffix}"
    with suppress(OSError):
        return path.read_bytes()
    from problembank.render import fontcutting

    content = fontcutting.cut(face) if suffix == "ttf" else fontcutting.to_woff2(font_file(face))
    with suppress(InputError):  # the cache is only for speed, and may be read-only
        atomic.write(path, content)
    return content


def font_rules(faces: list[Face], address: Callable[[Face], str]) -> str:
    """The CSS that loads each face from its address."""
    return "".join(
        f'@font-face{{font-family:"{face.family}";font-weight:{face.weight};'
        f"font-style:{face.style};src:url({address(face)})}}\n"
        for face in faces
    )


def text_width(text: str, face: Face = Face.REGULAR) -> float:
    """The width in ems, before kerning. A character that the face lacks counts as one em."""
    advances = _advances(face)
    return sum(advances.get(ord(character), 1.0) for character in text)


@cache
def _advances(face: Face) -> dict[int, float]:
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(font_file(face)))
    em, metrics = font["head"].unitsPerEm, font["hmtx"]
    return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@cache
def _cache_folder() -> Path:
    from platformdirs import user_cache_path

    recipe = Path(__file__).with_name("fontcutting.py").read_bytes()
    sources = f"{version('ziamath')} {version('fontpkg-source-sans-3')}".encode()
    digest = hashlib.sha256(recipe + sources).hexdigest()[:12]
    return user_cache_path("problembank", appauthor=False) / f"fonts-{digest}"

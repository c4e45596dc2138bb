"""A drawing as PNG, for systems that do not show SVG."""

import re
from functools import cache, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from problembank.render.figures.drawing import Drawing
from problembank.render.fonts import TEXT_FAMILY, Face, font_file

# Finding the system's fonts is slow, so it is done only for letters that ours lack.
_OTHER_SCRIPTS = re.compile("[\u0400-\u1fff\u2e80-\uffff]")


@lru_cache(maxsize=256)
def png(drawing: Drawing, scale: float = 2) -> bytes:
    """On white, at `scale` times the drawing's size."""
    import resvg_py

    if drawing.media_type == "image/png":
        return drawing.data
    return bytes(
        resvg_py.svg_to_bytes(
            svg_string=drawing.svg,
            zoom=scale,
            dpi=96,
            background="#ffffff",
            font_dirs=[_font_folder().name],
            skip_system_fonts=not _OTHER_SCRIPTS.search(drawing.svg),
            font_family=TEXT_FAMILY,
            serif_family=TEXT_FAMILY,
            sans_serif_family=TEXT_FAMILY,
            monospace_family=TEXT_FAMILY,
        )
    )


@cache
def _font_folder() -> TemporaryDirectory[str]:
    """resvg reads fonts only from files. The folder goes when the program ends."""
    folder = TemporaryDirectory(prefix="problembank-fonts-")
    for face in (Face.REGULAR, Face.ITALIC, Face.BOLD):
        Path(folder.name, f"{face.name}.ttf").write_bytes(font_file(face))
    return folder

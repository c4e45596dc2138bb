"""A drawing as PNG, for systems that do not show SVG."""

import io
import re
from functools import cache, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from problembank.render.figures.drawing import Drawing
from problembank.render.figures.svg import DRAWN
from problembank.render.fonts import TEXT_FAMILY, Face, font_file

# Finding the system's fonts is slow, so it is done only for letters that ours lack.
_OTHER_SCRIPTS = re.compile("[\u0400-\u1fff\u2e80-\uffff]")


@lru_cache(maxsize=256)
def png(drawing: Drawing, scale: float = 2) -> bytes:
    """On white, at `scale` times the drawing's size."""
    import resvg_py

    if drawing.media_type == "image/png":
        return drawing.data
    content = resvg_py.svg_to_bytes(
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
    return _with_palette(content) if drawing.svg.startswith(f"<svg {DRAWN}=") else content


def _with_palette(content: bytes) -> bytes:
    """Our few inks need under half the bytes this way, and an export holds hundreds."""
    from PIL import Image

    image = Image.open(io.BytesIO(content)).convert("RGB")
    image = image.quantize(256, Image.Quantize.FASTOCTREE)
    # The method averages like colours, which would leave the paper a shade off white.
    channels = image.getpalette() or []
    colors = [channels[n : n + 3] for n in range(0, len(channels), 3)]
    image.putpalette([255 if min(color) > 247 else part for color in colors for part in color])
    image.save(stream := io.BytesIO(), "PNG")
    return stream.getvalue()


@cache
def _font_folder() -> TemporaryDirectory[str]:
    """resvg reads fonts only from files. The folder goes when the program ends."""
    folder = TemporaryDirectory(prefix="problembank-fonts-")
    for face in (Face.REGULAR, Face.ITALIC, Face.BOLD):
        Path(folder.name, f"{face.name}.ttf").write_bytes(font_file(face))
    return folder

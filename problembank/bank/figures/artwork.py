"""An author's own picture, read into a form that is safe to put in any page."""

import io
import warnings
from dataclasses import dataclass
from functools import lru_cache

from problembank.bank.figures.vectors import Vector, read_vector
from problembank.files.errors import BadValueError

MAX_PIXELS = 30_000_000
MAX_SIDE = 2000  # a full-width picture at 300 dots an inch
_SIGNATURES = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")
_ORIENTATION = 0x0112


@dataclass(frozen=True)
class Raster:
    content: bytes
    media_type: str
    width: float
    height: float
    texts: tuple[str, ...] = ()


@lru_cache(maxsize=32)
def read_artwork(content: bytes) -> Raster | Vector:
    """By its content, whatever the file is called. Raises `BadValueError`."""
    return _read_raster(content) if content.startswith(_SIGNATURES) else read_vector(content)


def _read_raster(content: bytes) -> Raster:
    from PIL import Image, ImageOps

    too_large = BadValueError(f"this picture is too large; shrink it to {MAX_SIDE} pixels a side")
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(content), formats=["PNG", "JPEG"])
            if image.width * image.height > MAX_PIXELS:  # known from the header alone
                raise too_large
            image.load()
            kind = "PNG" if image.format == "PNG" else "JPEG"
            if max(image.size) <= MAX_SIDE and image.getexif().get(_ORIENTATION, 1) == 1:
                return Raster(content, f"image/{kind.lower()}", *image.size)
            upright = ImageOps.exif_transpose(image).convert("RGBA" if kind == "PNG" else "RGB")
            upright.thumbnail((MAX_SIDE, MAX_SIDE))
            upright.save(stream := io.BytesIO(), kind, quality=90)
    except Image.DecompressionBombError:
        raise too_large from None
    except BadValueError:
        raise
    except Exception:  # the decoders' errors share no base class
        raise BadValueError("this picture is damaged; save it again as PNG or JPEG") from None
    return Raster(stream.getvalue(), f"image/{kind.lower()}", *upright.size)

"""The stylesheets, scripts, images and fonts that pages use."""

import re
from base64 import b64encode
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from problembank.files.errors import refusal
from problembank.files.shipped import TEMPLATES
from problembank.files.text import decode
from problembank.render.fonts import Face, font_file, font_rules

FONT_STYLESHEET = "fonts.css"
_FONTS = {f"fonts/{face.name.lower()}.woff2": face for face in Face if face is not Face.FIELD}
_MEDIA_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".woff2": "font/woff2",
    ".woff": "font/woff",
    ".ttf": "font/ttf",
    ".otf": "font/otf",
}
_NAME = re.compile(r"(\w[\w .-]*/)*\w[\w .-]*")
_RELATIVE_URL = re.compile(r"""url\(\s*["']?(\w[\w ./-]*)["']?\s*\)""")


@dataclass(frozen=True)
class Asset:
    content: bytes
    media_type: str

    @property
    def text(self) -> str:
        return decode(self.content)

    @property
    def data_url(self) -> str:
        return f"data:{self.media_type};base64,{b64encode(self.content).decode()}"


@dataclass(frozen=True)
class Assets:
    """The files in `templates/`. Those in a course folder's own `templates/` come first."""

    course: Path | None = None

    @property
    def folders(self) -> list[Path]:
        return [self.course / "templates", TEMPLATES] if self.course else [TEMPLATES]

    def find(self, name: str) -> Asset | None:
        """The asset of that name. Any name is safe to ask for: templates are not assets."""
        media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower())
        if media_type is None or len(name) > 200 or not _NAME.fullmatch(name):
            return None
        for folder in self.folders:
            path = folder / name
            if path.is_file() and path.resolve().is_relative_to(folder.resolve()):
                return Asset(path.read_bytes(), media_type)
        if name == FONT_STYLESHEET:
            addresses: dict[Face, str] = {face: address for address, face in _FONTS.items()}
            return Asset(font_rules(list(addresses), addresses.__getitem__).encode(), media_type)
        return Asset(font_file(_FONTS[name], "woff2"), media_type) if name in _FONTS else None

    def require(self, name: str) -> Asset:
        if asset := self.find(name):
            return asset
        raise refusal(
            self.folders[0] / name,
            "a template uses this file, and there is no such stylesheet, script, image or font",
            "add the file, or correct its name in the template",
        )

    def self_contained_css(self, name: str) -> str:
        """A stylesheet with the images and fonts that it names embedded in it."""

        def embedded(match: re.Match[str]) -> str:
            asset = self.find(str(PurePosixPath(name).parent / match[1]))
            return f"url({asset.data_url})" if asset else match[0]

        return _RELATIVE_URL.sub(embedded, self.require(name).text)

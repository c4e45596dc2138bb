"""Keep output readable on a console that is not UTF-8."""

import codecs
import io
import re
import sys
import unicodedata

_HANDLER = "problembank-spelled"
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴-⁹]+")
_PLAIN = {
    "−": "-", "–": "-", "—": "-", "×": "x", "·": "*", "′": "'", "″": "''", "∞": "inf", "≤": "<=",
    "≥": ">=", "≈": "~", "√": "sqrt", "°": "deg", "“": '"', "”": '"', "‘": "'", "’": "'", "µ": "u",
    "Ω": "ohm", "∂": "d",
}  # fmt: skip


def spell_what_cannot_be_shown() -> None:
    codecs.register_error(_HANDLER, _spelled)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _spelled(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    if power := _SUPERSCRIPTS.match(error.object, error.start):
        return "^" + unicodedata.normalize("NFKC", power[0]).replace("−", "-"), power.end()
    return _in_ascii(error.object[error.start]), error.start + 1


def _in_ascii(character: str) -> str:
    name = unicodedata.name(character, "")
    if character not in _PLAIN and name.startswith("GREEK"):
        letter = name.rpartition(" ")[2]
        return letter.title() if character.isupper() else letter.lower()
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _PLAIN.get(character) or unaccented or "?"

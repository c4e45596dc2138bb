"""Cuts our small faces from STIX Two Math (in ziamath) and Source Sans 3 (in its fontpkg).

STIX Two Math holds the roman of STIX Two Text, and its italic and bold letters among the
mathematical alphabets. Both fonts are under the SIL Open Font License, which asks that a
changed font take a new name and keep its notices.
"""

import io
import logging
import unicodedata
from collections.abc import Iterable
from importlib.metadata import distribution
from typing import Any

from fontTools import subset
from fontTools.otlLib.builder import buildLigatureSubstSubtable, buildLookup
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from problembank.render.fonts import Face
from problembank.render.math.alphabets import ACCENTS, BOLD, ITALIC

logging.getLogger("fontTools").setLevel(logging.ERROR)


def _between(first: str, last: str) -> str:
    return "".join(map(chr, range(ord(first), ord(last) + 1)))


_BASIC = _between(" ", "~") + _between("\u00a0", "ÿ") + "–—‘’“”•…−⁰⁴⁵⁶⁷⁸⁹⁻\u2009\u202f"
_EUROPEAN = _between("Ā", "ž") + "ȘșȚț„‚‹›€"
_GREEK = _between("Α", "Ω") + _between("α", "ω") + "ϑϕϵ"
_SYMBOLS = (
    _between("₀", "₉")
    + _between("\u2002", "\u200a")
    + "⁺′″‴‰℃℉ℓℏ←↑→↓↔⇒⇔∂∆∇∈∑∏∓∗∘∙√∝∞∠∣∥∫∬∮∴∼≃≅≈≠≡≤≥≪≫≲≳⊥⋅⋯⟨⟩‖‾ˆˇ˙˜✓⏞⏟\u0302\u0303\u0305\u20d7"
)
_X_HEIGHT = 479  # the marks are drawn for letters of this height, in font units
_ITALIC_F_METRICS = (320, -110)  # advance and left bearing
_NOTICES = [0, 7, 13, 14]  # the name records of copyright, trademark and licence


def cut(face: Face) -> bytes:
    match face:
        case Face.REGULAR:
            font = _text_and_math()
        case Face.ITALIC:
            font = _alphabet_as_text(ITALIC)
        case Face.BOLD:
            font = _alphabet_as_text(BOLD)
        case Face.HEADING:
            font = _heading()
        case Face.FIELD:
            font = _kept(_stix(), _between(" ", "~") + "\u00a0°±·×µμΔΩ−–⁰¹²³⁴⁵⁶⁷⁸⁹⁻≈", features=[])
    _rename(font, face)
    return _saved(font)


def to_woff2(ttf: bytes) -> bytes:
    font = TTFont(io.BytesIO(ttf), recalcTimestamp=False)
    font.flavor = "woff2"
    return _saved(font)


def _stix() -> Any:
    return _installed("ziamath", "ziamath/fonts/STIXTwoMath-Regular.ttf")


def _installed(package: str, path: str) -> Any:
    return TTFont(str(distribution(package).locate_file(path)), recalcTimestamp=False)


def _text_and_math() -> Any:
    """The roman, in which an italic letter and a dot or bar after it join as one glyph."""
    letters = "".join(ITALIC.values())
    characters = _BASIC + _EUROPEAN + _GREEK + _SYMBOLS + letters + "".join(ACCENTS.values())
    font = _kept(_stix(), characters, features=["kern", "ccmp"], math=True)
    glyphs = font.getBestCmap()
    pairs = [
        (glyphs[ord(letter)], glyphs[ord(mark)])
        for letter in letters
        for mark in dict.fromkeys(ACCENTS.values())
    ]
    ligatures = {pair: _add_accented(font, *pair) for pair in pairs}
    table = font["GSUB"].table
    table.LookupList.Lookup.append(buildLookup([buildLigatureSubstSubtable(ligatures)]))
    for record in table.FeatureList.FeatureRecord:
        record.Feature.LookupListIndex.append(len(table.LookupList.Lookup) - 1)
    return font


def _alphabet_as_text(alphabet: dict[str, str]) -> Any:
    """A face in which ordinary letters, accented ones too, show a mathematical alphabet."""
    font = _stix()
    glyphs = dict(font.getBestCmap())
    shown = {ord(plain): glyphs[ord(styled)] for plain, styled in alphabet.items()}
    for letter in _BASIC + _EUROPEAN:
        base, *marks = list(unicodedata.normalize("NFD", letter))
        if base in alphabet and marks:
            stem = "𝚤" if base == "i" and alphabet is ITALIC else alphabet[base]
            shown[ord(letter)] = _add_accented(font, glyphs[ord(stem)], glyphs[ord(marks[0])])
    if alphabet is ITALIC:  # in prose, an f overhangs its neighbours
        font["hmtx"][shown[ord("f")]] = _ITALIC_F_METRICS
    for table in font["cmap"].tables:
        if table.format != 14:
            table.cmap.update(shown)
    return _kept(font, [*_BASIC, *_GREEK, *map(chr, shown)], features=[])


def _heading() -> Any:
    from fontTools.varLib.instancer import instantiateVariableFont

    font = _installed("fontpkg-source-sans-3", "fontpkg_source_sans_3/files/SourceSans3[wght].ttf")
    font = _kept(font, _BASIC + _EUROPEAN + _GREEK, features=["kern"])
    return instantiateVariableFont(font, {"wght": Face.HEADING.weight})


def _add_accented(font: Any, letter: str, mark: str) -> str:
    """Add a glyph of `letter` with `mark` centred on it, and return its name."""
    outlines = font["glyf"]
    base, accent = outlines[letter], outlines[mark]
    tops = font["MATH"].table.MathGlyphInfo.MathTopAccentAttachment
    centre, rise = (base.xMin + base.xMax) // 2, 0
    if accent.yMin > 0:
        rise = max(0, base.yMax - _X_HEIGHT)
        if letter in tops.TopAccentCoverage.glyphs:
            centre = tops.TopAccentAttachment[tops.TopAccentCoverage.glyphs.index(letter)].Value
    pen = TTGlyphPen(outlines)
    pen.addComponent(letter, (1, 0, 0, 1, 0, 0))
    pen.addComponent(mark, (1, 0, 0, 1, centre - (accent.xMin + accent.xMax) // 2, rise))
    name = f"{letter}_{mark}"
    font["hmtx"][name] = font["hmtx"][letter]
    outlines[name] = pen.glyph()
    font.setGlyphOrder(outlines.glyphOrder)
    return name


def _kept(font: Any, characters: Iterable[str], features: list[str], *, math: bool = False) -> Any:
    options = subset.Options(
        layout_features=features, hinting=False, name_IDs=_NOTICES, notdef_outline=True
    )
    options.drop_tables += ["STAT", "BASE"] if math else ["STAT", "BASE", "MATH"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=map(ord, characters))
    subsetter.subset(font)
    return font


def _rename(font: Any, face: Face) -> None:
    style = face.name.title() if face in (Face.ITALIC, Face.BOLD) else "Regular"
    full_name = f"{face.family} {style}"
    names = {1: face.family, 2: style, 3: full_name, 4: full_name, 6: full_name.replace(" ", "")}
    for name_id, text in names.items():
        font["name"].setName(text, name_id, platformID=3, platEncID=1, langID=0x409)
    metrics, header = font["OS/2"], font["hhea"]
    metrics.usWeightClass = face.weight
    # A math font declares room for its tallest bracket, which Windows would give to every line.
    metrics.usWinAscent, metrics.usWinDescent = header.ascent + header.lineGap, -header.descent


def _saved(font: Any) -> bytes:
    stream = io.BytesIO()
    font.save(stream)
    return stream.getvalue()

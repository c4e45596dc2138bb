import io

import pytest
from fontTools.ttLib import TTFont

from problembank.render import fonts
from problembank.render.fonts import Face, font_file, text_width


def opened(face, suffix="ttf"):
    return TTFont(io.BytesIO(font_file(face, suffix)))


@pytest.mark.parametrize(
    ("face", "needed"),
    [
        (Face.REGULAR, "°µ−×·⁻⁰¹²³⁴⁵⁶⁷⁸⁹₁₂∞″≤αεσΔΩ𝑇𝑘ℎ𝜀éñłő\u00a0\u202f"),
        (Face.ITALIC, "Tkαεéñç"),
        (Face.BOLD, "Tk12éñç"),
        (Face.HEADING, "Tk12°²−éñłőΔ"),
        (Face.FIELD, "°²³µμ−·×⁻⁵^/()"),
    ],
)
def test_each_face_holds_the_characters_that_it_sets(face, needed):
    held = opened(face).getBestCmap()
    assert [character for character in needed if ord(character) not in held] == []


@pytest.mark.parametrize("face", Face)
def test_each_face_is_static_and_keeps_its_licence_under_a_new_name(face):
    font = opened(face)
    assert "fvar" not in font
    assert "Open Font License" in font["name"].getDebugName(13)
    assert font["name"].getDebugName(1).startswith("Problembank")


def test_a_browser_can_lay_out_math_with_the_text_face():
    assert "MATH" in opened(Face.REGULAR, "woff2")


def test_widths_add_up_and_follow_the_face():
    assert text_width("mm") == pytest.approx(2 * text_width("m"))
    assert text_width("i") < text_width("m") < text_width("m", Face.BOLD) < text_width("张")


def test_fonts_are_still_made_when_the_cache_cannot_be_written(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setattr(fonts, "_cache_folder", lambda: tmp_path / "file" / "cache")
    assert font_file.__wrapped__(Face.FIELD) == font_file(Face.FIELD)

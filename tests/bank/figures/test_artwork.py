import io
import struct
import zlib
from contextlib import suppress
from xml.etree.ElementTree import tostring

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from problembank.bank.figures.artwork import read_artwork
from problembank.files.errors import BadValueError


def svg(body, before=""):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'{before}<svg {names} viewBox="0 0 100 50">{body}</svg>'.encode()


def cleaned(content):
    return tostring(read_artwork(content).root, encoding="unicode")


USES = "".join(f'<g id="a{n}">' + f'<use href="#a{n - 1}"/>' * 10 + "</g>" for n in range(1, 9))
ENTITIES = "".join(f'<!ENTITY e{n} "' + f"&e{n - 1};" * 10 + '">' for n in range(1, 10))
MARKERS = "".join(
    f'<marker id="a{n}"><path marker-mid="url(#a{n - 1})" d="M0 0{" 1 1" * 20}"/></marker>'
    for n in range(1, 9)
)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (svg("<script>document.title = 1</script>"), "may not hold <script>"),
        (svg('<rect onload="document.title = 1"/>'), "may not run script"),
        (svg('<set attributeName="href" to="x"/>'), "may not hold <set>"),
        (svg("<foreignObject><p>Text</p></foreignObject>"), "may not hold <foreignObject>"),
        (svg('<image href="other.png"/>'), "may not hold <image>"),
        (svg('<use xlink:href="other.svg#a"/>'), "only to its own parts"),
        (svg('<use href="https://example.invalid/a.svg#a"/>'), "only to its own parts"),
        (svg('<rect fill="URL(other.svg#a)"/>'), "only to its own parts"),
        (svg('<rect style="fill: u\\72l(other.svg#a)"/>'), "only to its own parts"),
        (svg('<rect fill="u\\72l(other.svg#a)"/>'), "write a plain value"),
        (svg("<style>rect {fill: url(other.svg)}</style><rect/>"), "only to its own parts"),
        (svg("<text>&e9;</text>", f'<!DOCTYPE svg [<!ENTITY e0 "ha">{ENTITIES}]>'), "SVG"),
        (svg(f"<rect id='a0'/>{USES}"), "too long"),
        (svg('<g id="a"><use href="#a"/></g>'), "too long"),
        (svg('<clipPath id="a" clip-path="url(#a)"/>'), "too long"),
        (svg(MARKERS), "too long"),
        (svg('<g stroke-dasharray="1e-4"><path d="M0 0H900"/></g>'), "too long"),
        (svg('<rect width="900%" height="1" stroke-dasharray="0.1"/>'), "too long"),
        (svg(f'<path d="M{"1 1 " * 20_000}"/>'), "too long"),
        (svg('<circle r="1e30"/>'), "too long"),
        (svg("<g>" * 100 + "</g>" * 100), "nested too deeply"),
        (svg(f"<style>a {'{(' * 5000}</style>"), "nested too deeply"),
        (svg("<g/>" * 5000), "over 3000 elements"),
        (svg(" " * 600_000), "too large"),
        (b'<svg viewBox="0 0 1e999 1"/>', "no usable size"),
        (b"<svg/>", "no usable size"),
        (b"<html/>", "not an SVG"),
        (b"GIF89a", "not PNG, JPEG or well-formed SVG"),
        (b"", "not PNG, JPEG or well-formed SVG"),
        (b"\x89PNG\r\n\x1a\n cut short", "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_picture_that_could_run_reach_out_or_hang_is_refused_with_a_mend(content, message):
    with pytest.raises(BadValueError, match=message) as refusal:
        read_artwork(content)
    assert refusal.value.mend


def test_an_entity_cannot_read_another_file(tmp_path):
    (other := tmp_path / "other.txt").write_text("private")
    doctype = f'<!DOCTYPE svg [<!ENTITY other SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(BadValueError, match="entities"):
        read_artwork(svg("<text>&other;</text>", doctype))


def test_a_doctype_is_allowed_and_its_file_is_not_read(tmp_path):
    (other := tmp_path / "other.dtd").write_text("this would not parse")
    assert "<rect" in cleaned(svg("<rect/>", f'<!DOCTYPE svg SYSTEM "{other.as_uri()}">'))


def test_links_imports_and_an_editors_notes_are_left_out():
    body = """<style>@import url(other.css); body {display: none}</style><metadata>x</metadata>
        <e:guide xmlns:e="urn:editor"/><a href="javascript:void(0)"><rect filter="url(#f)"/></a>
        <switch><foreignObject/><text>Hot</text></switch><use href="#nowhere"/>"""
    assert cleaned(svg(body)) == (
        '<svg viewBox="0 0 100 50"><g><rect /></g><g><text>Hot</text></g><use /></svg>'
    )


def test_styles_become_attributes_in_the_order_of_the_cascade():
    body = """<style>#a {stroke: red} .b {stroke: blue; fill: blue} rect {fill: green; opacity: .5}
        </style><rect id="a" class="b" fill="pink" style="opacity: 0.2; position: fixed"/>"""
    [rect] = read_artwork(svg(body)).root
    assert rect.attrib == {"id": "a", "stroke": "red", "fill": "blue", "opacity": "0.2"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "iso-8859-1"])
def test_an_svg_in_any_declared_encoding_is_read(encoding):
    declared = encoding.removesuffix("-sig")
    text = f'<?xml version="1.0" encoding="{declared}"?>\r\n' + svg("<text>20 °C</text>").decode()
    assert read_artwork(text.encode(encoding)).texts == ("20 °C",)


@pytest.mark.parametrize("side", [6000, 60_000])
def test_a_huge_raster_is_refused_from_its_header(side):
    Image.new("1", (1, 1)).save(stream := io.BytesIO(), "PNG")
    small = stream.getvalue()
    header = b"IHDR" + struct.pack(">II", side, side) + small[24:29]
    with pytest.raises(BadValueError, match="too large"):
        read_artwork(small[:12] + header + struct.pack(">I", zlib.crc32(header)) + small[33:])


def test_a_phones_photograph_is_turned_upright_and_scaled_down():
    turned = Image.Exif()
    turned[0x0112] = 6
    Image.new("L", (2400, 600)).save(stream := io.BytesIO(), "JPEG", exif=turned)
    raster = read_artwork(stream.getvalue())
    assert (
        Image.open(io.BytesIO(raster.content)).size == (raster.width, raster.height) == (500, 2000)
    )


@given(
    st.sampled_from(["style", "fill", "d", "stroke-dasharray", "viewBox", "href", "transform"]),
    st.lists(st.sampled_from([*"url(#a):; \\-.1e9{}", "url(", "fill:", "font:", "1e999", "px"])),
)
def test_any_attribute_is_refused_or_kept_without_an_outside_reference(key, pieces):
    with suppress(BadValueError):
        result = cleaned(svg(f'<path id="a" {key}="{"".join(pieces)}"/>'))
        assert "url(" not in result.replace("url(#a)", "") and "\\" not in result

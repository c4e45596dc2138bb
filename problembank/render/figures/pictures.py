"""An author's own picture, as the contents of an SVG."""

import hashlib
from base64 import b64encode
from collections.abc import Mapping
from copy import deepcopy
from xml.etree.ElementTree import Element, SubElement

from problembank.bank.figures.artwork import Raster
from problembank.bank.figures.vectorcost import REFERENCE
from problembank.bank.figures.vectors import Vector
from problembank.render.figures.svg import FONT_FAMILY
from problembank.render.math.mathml import xml_safe


def framed(raster: Raster) -> Element:
    width, height = f"{raster.width:g}", f"{raster.height:g}"
    root = Element("svg", viewBox=f"0 0 {width} {height}")
    address = f"data:{raster.media_type};base64,{b64encode(raster.content).decode()}"
    SubElement(root, "image", href=address, width=width, height=height)
    return root


def filled(vector: Vector, texts: Mapping[str, str], salt: bytes) -> Element:
    """A template with its texts replaced, and ids that no other picture in a page will have."""
    root = deepcopy(vector.root)
    prefix = f"f{hashlib.sha256(salt + repr(texts).encode()).hexdigest()[:10]}-"
    root.attrib.setdefault("font-family", FONT_FAMILY)
    root.attrib.setdefault("font-size", "16")
    for element in root.iter():
        element.text = element.text and xml_safe(texts.get(element.text, element.text))
        element.tail = element.tail and xml_safe(texts.get(element.tail, element.tail))
        for key, value in element.items():
            if key == "id":
                element.set(key, prefix + value)
            elif key == "href":
                element.set(key, f"#{prefix}{value[1:]}")
            else:
                element.set(key, REFERENCE.sub(rf"url(#{prefix}\1)", value))
    return root

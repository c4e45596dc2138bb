"""A pocket calculator that reads a printed line. It shares no code with the package."""

import math
import re
from decimal import Decimal
from xml.etree.ElementTree import Element

import pint
from scipy import special

UNITS = pint.get_application_registry()
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_RAISED = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+"
_NAME = rf"[°A-Za-zµμΩ]+(?:{_RAISED}|\^\(-?\d+/\d+\))?"
_PRODUCT = f"{_NAME}(?:·{_NAME})*"
_QUANTITY = (
    rf"(?P<digits>\d+\.?\d*)(?:\xa0×\xa010(?P<ten>{_RAISED}))?"
    rf"(?:\xa0(?P<unit>{_PRODUCT}(?:/\({_PRODUCT}\)|/{_NAME})?)|(?P<sign>[%°]))?"
)
_TOKEN = re.compile(
    rf"{_QUANTITY}|(?P<power>{_RAISED})|(?P<word>[^\W\d²³¹][\w,∞]*?(?={_RAISED}|[^\w∞]|$))|(?P<mark>\S)"
)
_FUNCTIONS = {name: f for name, f in vars(math).items() if callable(f) and name != "gamma"}
_FUNCTIONS |= {f"arc{name[1:]}": f for name, f in _FUNCTIONS.items() if name.startswith("a")}
_FUNCTIONS |= {"ln": math.log, "log_10": math.log10, "J_0": special.j0, "J_1": special.j1}


class NotNumbers(Exception):
    """The line has a symbol in it."""


def unit_of(text, *, as_temperature=False):
    if as_temperature and text in ("°C", "°F"):
        return UNITS.Unit(f"deg{text[1]}")
    spelled = re.sub(_RAISED, lambda m: f"**({m[0].translate(_PLAIN)})", text).replace("·", "*")
    spelled = re.sub("°([CF])", r"delta_deg\1", spelled).replace("°R", "degR")
    return UNITS.Unit(re.sub(r"\bh\b", "hour", spelled).replace("°", "degree") or "dimensionless")


def one_quantity(text):
    """The number, its unit as printed and the size of its last digit; or None."""
    match = re.fullmatch(f"(?P<minus>−?){_QUANTITY}", text.strip())
    if not match:
        return None
    exact = Decimal(f"{match['minus']}{match['digits']}e{match['ten'] or 0}".translate(_PLAIN))
    unit = match["unit"] or match["sign"] or ""
    place, fourth = exact.as_tuple().exponent, exact.adjusted() - 3
    if "." not in match["digits"] and exact:  # 259800 has four figures
        place = exact.normalize().as_tuple().exponent
    fourth = max(fourth, -2) if unit in ("°C", "°F") else fourth
    return float(exact), unit, 10.0 ** min(place, fourth)


def keyed_in(text, *, with_units=False, known=None):
    """What the line comes to: from its bare numbers, or with Pint minding the units too."""
    reader = _Reader(text, with_units, known or {})
    value = reader.sum()
    assert not reader.tokens, f"cannot read {text!r} from {reader.tokens[0][0]!r}"
    return value


def flattened(node: Element):
    """MathML on one line, with every bracket that its layout implies."""
    parts = [flattened(child) for child in node]
    match node.tag.rpartition("}")[2]:
        case "mphantom":
            return ""
        case "mfrac":
            return f" (({parts[0]}) / ({parts[1]})) "
        case "msqrt":
            return f" √({''.join(parts)}) "
        case "msup":
            is_stack = node[0].tag.endswith("mtable")
            return f" ({parts[0]})^({parts[1]}) " if is_stack else f" {parts[0]}^({parts[1]}) "
        case "msub":
            return f" {parts[0].strip()}_{parts[1].strip()} "
        case "msubsup":
            return f" {parts[0].strip()}_{parts[1].strip()}^({parts[2]}) "
    return "".join(parts) if parts else f" {node.text or ''} ".replace("\u2062", "")


class _Reader:
    def __init__(self, text, with_units, known):
        self.tokens = list(_TOKEN.finditer(text))
        self.with_units, self.known = with_units, known
        self.bars = 0
        for token in self.tokens:
            if token["word"] and token[0] not in (*_FUNCTIONS, "π", "min", "max", *known):
                raise NotNumbers(token[0])
            if token["mark"] and token[0] not in "+−×/^()[]|√,":
                raise NotNumbers(token[0])

    def take(self, *marks):
        return self.tokens.pop(0)[0] if self.tokens and self.tokens[0][0] in marks else None

    def sum(self):
        value = self.product()
        while sign := self.take("+", "−"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self):
        if self.take("−"):
            return -self.product()
        value = self.power()
        while self.tokens and self.tokens[0][0] not in ("+", "−", ")", "]", ","):
            if self.tokens[0][0] == "|" and self.bars:
                break
            if self.take("/"):
                value = value / self.power()
                follows = self.tokens[0][0] if self.tokens else ")"
                assert follows in "+−)],|", "a factor after a slash can be read in two ways"
            else:
                self.take("×")
                value = value * self.power()
        return value

    def power(self):
        value = self.atom()
        if self.tokens and self.tokens[0]["power"]:
            return value ** int(self.tokens.pop(0)[0].translate(_PLAIN))
        return value ** float(self.atom()) if self.take("^") else value

    def atom(self):
        token = self.tokens.pop(0)
        if token["digits"]:
            number, unit, _ = one_quantity(token[0])
            return number * unit_of(unit) if self.with_units and unit else number
        if token[0] in ("(", "[", "|"):
            return self.bracketed(token[0])[0]
        if token[0] == "√":
            return self.atom() ** 0.5
        if token[0] in ("min", "max"):
            return {"min": min, "max": max}[token[0]](self.bracketed(self.take("(", "[")))
        if token[0] in _FUNCTIONS:
            return float(_FUNCTIONS[token[0]](float(self.atom())))
        return math.pi if token[0] == "π" else self.known[token[0]]

    def bracketed(self, opening):
        outer, self.bars = self.bars, opening == "|"
        values = [self.sum()]
        while self.take(","):
            values.append(self.sum())
        assert self.take({"(": ")", "[": "]", "|": "|"}[opening])
        self.bars = outer
        return [abs(values[0])] if opening == "|" else values

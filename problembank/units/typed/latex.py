"""LaTeX, as pasted from an equation editor, turned into the plain text it stands for."""

import re

_SIGNS = {
    "times": "*", "cdot": "*", "cdotp": "*", "ast": "*", "div": "/", "pm": "±", "mp": "±",
    "approx": "=", "simeq": "=", "cong": "=", "to": "=", "rightarrow": "=", "Rightarrow": "=",
    "implies": "=", "sim": "~", "lt": "<", "le": "<", "leq": "<", "ll": "<", "gt": ">", "ge": ">",
    "geq": ">", "gg": ">", "ne": " not ", "neq": " not ", "circ": "°", "degree": "°",
    "textdegree": "°", "mu": "μ", "textmu": "μ", "upmu": "μ", "Omega": "Ω", "Delta": "Δ",
    "pi": "π", "AA": "Å", "quad": " ", "qquad": " ", "sqrt": "√",
}  # fmt: skip
_STYLE = re.compile(
    r"(?:text|math)(?:rm|bf|it|sf|tt|normal)?|rm|bf|it|mbox|operatorname|boxed|left|right"
    r"|displaystyle|d?dot|bar|hat|overline|underline|num|si|unit|SI|qty"
)
_GROUP = r"\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_FRACTION = re.compile(rf"\\[dt]?frac\s*(?:{_GROUP}|(\d))\s*(?:{_GROUP}|(\d))")
_SUBSCRIPT = re.compile(rf"_\s*{_GROUP}")
_ARGUMENT = re.compile(rf"(\^|√)\s*{_GROUP}")
_COMMAND = re.compile(r"\\(?:([A-Za-z]+) ?|(.))")
_NESTING = 4


def without_latex(text: str) -> str:
    for _ in range(_NESTING):
        text = _FRACTION.sub(_fraction, text)
    text = _COMMAND.sub(_command, text)
    text = _SUBSCRIPT.sub(lambda found: "_" + re.sub(r"\W", "", found[1]), text)
    text = _ARGUMENT.sub(r"\1(\2)", text)
    return re.sub(r"[{}$]", "", text)


def _fraction(found: re.Match[str]) -> str:
    above, below = found[1] or found[2] or "", found[3] or found[4] or ""
    if above.isdigit() and below.isdigit():
        return f" {above}/{below} "  # so that it can end a mixed number
    return f" (({above})/({below}))"


def _command(found: re.Match[str]) -> str:
    name, sign = found.groups()
    if sign:
        return sign if sign in "%_" else "" if sign in "!()[]" else " "
    if name in _SIGNS:
        return _SIGNS[name]
    # What is left is a Greek letter, a function, or one of siunitx's words such as \watt.
    return "" if _STYLE.fullmatch(name) else f" {name} "

"""Boxes as TeX, in the subset that MathJax and KaTeX share."""

from problembank.equations.typeset.boxes import (
    Accented,
    Atom,
    Box,
    Fenced,
    Over,
    Role,
    Root,
    Row,
    Scripts,
    Stack,
    Tex,
    is_tall,
)

_ACCENTS = {"˙": "dot", "¯": "bar", "―": "bar", "^": "hat", "~": "tilde"}


def as_tex(box: Box) -> str:
    match box:
        case Atom(text, role, tex):
            command = {Role.NAME: "mathrm", Role.PROSE: "text"}.get(role)
            return tex or (rf"\{command}{{{text}}}" if command else text)
        case Tex(source):
            return f"{source} "
        case Row(items):
            return "".join(map(as_tex, items))
        case Stack(lines):
            rows = r" \\ ".join(rf"\displaystyle {{}}{as_tex(line)}" for line in lines)
            return rf"\begin{{array}}{{c}}{rows}\end{{array}}"
        case Over(top, bottom):
            return rf"\dfrac{{ {as_tex(top)} }}{{ {as_tex(bottom)} }}"
        case Scripts(base, below, above):
            marked = (("_", below), ("^", above))
            return as_tex(base) + "".join(f"{m}{{ {as_tex(b)} }}" for m, b in marked if b)
        case Root(body):
            return rf"\sqrt{{ {as_tex(body)} }}"
        case Fenced(body, fences):
            left, right = (r"\left", r"\right") if is_tall(body) or fences == "||" else ("", "")
            return f"{left}{fences[0]}{as_tex(body)}{right}{fences[1]}"
        case Accented(body, accent):
            return rf"\{_ACCENTS.get(accent, 'bar')}{{ {as_tex(body)} }}"

"""How a name is printed: `T_s_in` as T with subscript s,in; `dT_lm` as ΔT with subscript lm."""

import re
from dataclasses import dataclass

_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron
    pi rho varsigma sigma tau upsilon phi chi psi omega"""
GREEK = {name: chr(ord("α") + n) for n, name in enumerate(_GREEK_NAMES.split())}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()} | {"eps": "ε"}
del GREEK["Nu"]  # the Nusselt number, not a capital ν
_MARKS = ("dot", "bar", "star")


@dataclass(frozen=True)
class Symbol:
    """`base` is a letter, set in italic, or an upright word such as Re. `mark` is in `_MARKS`."""

    base: str
    subscript: str = ""
    delta: bool = False
    primes: int = 0
    mark: str = ""


def symbol_parts(name: str) -> Symbol:
    head, *tails = [part for part in name.split("_") if part] or [name]
    if head in ("Delta", "delta") and tails[:1] == ["T"]:
        head = "d" + tails.pop(0)
    if numbered := re.fullmatch(r"(\D+)(\d+)", head):
        head, tails = numbered[1], [numbered[2], *tails]
    delta = bool(re.fullmatch(r"[dΔ][A-Z]|d[xyztp]|Δ.", head))
    head = head[1:] if delta else head
    primes = 0
    if primed := re.fullmatch(r"([QqR]|E(?=pp))(p{1,3})", head):
        head, primes = primed[1], len(primed[2])
    elif re.fullmatch(r"c[pv]|R[ft]|L[c]|A[cs]", head):
        head, tails = head[0], [head[1], *tails]
    mark = next((tail for tail in tails if tail in _MARKS), "")
    lowered = ("∞" if t == "inf" else GREEK.get(t, t) for t in tails if t != mark)
    return Symbol(GREEK.get(head, head), ",".join(lowered), delta, primes, mark)


def symbol_tex(name: str) -> str:
    symbol = symbol_parts(name)
    tex = _letters_tex(symbol.base)
    if symbol.mark in ("dot", "bar"):
        tex = rf"\{symbol.mark}{{{tex}}}"
    if symbol.subscript:
        tex += f"_{{{','.join(map(_letters_tex, symbol.subscript.split(',')))}}}"
    if raised := r"\prime" * symbol.primes + "*" * (symbol.mark == "star"):
        tex += f"^{{{raised}}}"
    return rf"\Delta {tex}" if symbol.delta else tex


def _letters_tex(text: str) -> str:
    if text == "∞":
        return r"\infty"
    return text if len(text) == 1 or text.isdigit() else rf"\mathrm{{{text}}}"

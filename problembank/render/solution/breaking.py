"""Break a chain into lines of a given width, in ems. Neither MathML nor a PDF will do it."""

from dataclasses import dataclass, replace

from problembank.equations.typeset.boxes import (
    TIMES,
    Atom,
    Box,
    Chain,
    Fenced,
    Over,
    Role,
    Root,
    Row,
    Scripts,
    Stack,
    row,
)
from problembank.render.solution.layout import width_of
from problembank.render.solution.reading import opened

INDENT = 1.0
_FENCES = 1.2
_NARROWEST = 4.0  # breaking anything further does more harm than good
_BREAKS = (Role.RELATION, Role.OPERATOR, Role.PRODUCT, Role.COMMA)


@dataclass(frozen=True)
class Line:
    """It starts after the width of `under`, if that is given, and then so many `indents`."""

    items: tuple[Box, ...]
    under: Box | None = None
    indents: int = 0

    @property
    def start(self) -> float:
        return (width_of(self.under) if self.under else 0) + self.indents * INDENT

    @property
    def end(self) -> float:
        return self.start + sum(map(width_of, self.items))


def broken(chain: Chain, width: float) -> list[Line]:
    """Each `=` that starts a line stands under the first, where there is room for that."""
    lead = width_of(chain.head)
    widest = max(map(width_of, chain.tails), default=0)
    is_aligned = lead <= 2 * INDENT or (lead <= width / 4 and lead + widest <= width)
    fresh = Line((), chain.head) if is_aligned else Line((), indents=1)
    lines = _continued(Line(()), chain.head, width)
    for position, tail in enumerate(chain.tails):
        if lines[-1].end + width_of(tail) <= width and not lines[-1].indents > fresh.indents:
            lines[-1] = replace(lines[-1], items=(*lines[-1].items, tail))
            continue
        parts = _continued(fresh, tail, width)
        if position == 0 and is_aligned:
            parts[0] = Line((*lines.pop().items, *parts[0].items))
        lines += parts
    return lines


def _continued(first: Line, box: Box, width: float) -> list[Line]:
    opening, *rest = _lines(box, width - first.start, INDENT)
    later = (replace(first, items=(part,), indents=first.indents + 1) for part in rest)
    return [replace(first, items=(opening,)), *later]


def _lines(box: Box, width: float, hang: float = 0.0) -> list[Box]:
    """Break at the loosest joints that will do. Lines after the first are `hang` narrower."""
    if width_of(box) <= width or width < _NARROWEST:
        return [box]
    box = opened(box)
    if not isinstance(box, Row):
        return [_narrowed(box, width)]
    lines: list[tuple[Box, ...]] = []
    for piece in _pieces(box):
        room = width - hang * bool(lines)
        left = width - hang * (len(lines) > 1) - _width(lines[-1]) if lines else 0
        if lines and _width(piece) <= left:
            lines[-1] += piece
        elif _width(piece) > room and left > 0.8 * room:  # it must break anyway, so start it here
            first, *rest = _piece_lines(piece, min(left, room), 0)
            lines[-1:] = [(*lines[-1], first), *((line,) for line in rest)]
        else:
            piece = _as_line_start(piece) if lines else piece
            lines += [(line,) for line in _piece_lines(piece, room, 0 if lines else hang)]
    return [row(*line) for line in lines]


def _pieces(box: Row) -> list[tuple[Box, ...]]:
    """Runs of items, each starting at a joint of the loosest kind that the row has."""
    roles = [item.role if isinstance(item, Atom) else None for item in box.items]
    kinds = [role for role in _BREAKS if role in roles[1:]]
    has_only_times = all(i == TIMES for i in box.items if getattr(i, "role", 0) is Role.OPERATOR)
    joints = {*kinds[:1], *([Role.PRODUCT] if has_only_times else [])}
    pieces: list[tuple[Box, ...]] = [()]
    for position, item in enumerate(box.items):
        if position and roles[position] in joints - {Role.COMMA}:
            pieces.append(())
        pieces[-1] += (item,)
        if roles[position] is Role.COMMA and Role.COMMA in joints:
            pieces.append(())
    return [piece for piece in pieces if piece]


def _as_line_start(piece: tuple[Box, ...]) -> tuple[Box, ...]:
    first = piece[0]
    if isinstance(first, Atom) and first.role is Role.PRODUCT:
        return (TIMES, *piece[1:])
    return piece


def _piece_lines(piece: tuple[Box, ...], width: float, hang: float) -> list[Box]:
    if _width(piece) <= width:
        return [row(*piece)]
    if len(_pieces(Row(piece))) > 1:
        return _lines(Row(piece), width, hang)
    widest = max(range(len(piece)), key=lambda position: width_of(piece[position]))
    before, after = piece[:widest], piece[widest + 1 :]
    lead = _width(before)
    lines = _lines(piece[widest], width - lead - _width(after), hang - lead)
    lines[0] = row(*before, lines[0])
    lines[-1] = row(lines[-1], *after)
    return lines


def _narrowed(box: Box, width: float) -> Box:
    """A fraction, a root or a bracket, with what is inside it set on several lines."""
    match box:
        case Over(top, bottom):
            return Over(_beside_bar(top, width - 0.4), _beside_bar(bottom, width - 0.4))
        case Root(body) | Fenced(body):
            return replace(box, body=_stacked(body, width - _FENCES))
        case Scripts(base, _, above) if above and width_of(above) > width_of(base):
            return replace(box, above=_stacked(above, (width - width_of(base)) * 1.3))
        case Scripts(base):
            return replace(box, base=_stacked(base, width - width_of(box) + width_of(base) - 0.2))
    return box


def _beside_bar(box: Box, width: float) -> Box:
    """Brackets show which lines belong to the fraction."""
    if width_of(box) <= width:
        return box
    stacked = _stacked(box, width - _FENCES)
    return Fenced(stacked, "[]") if isinstance(stacked, Stack) else stacked


def _stacked(box: Box, width: float) -> Box:
    lines = _lines(box, width)
    return Stack(tuple(lines)) if len(lines) > 1 else lines[0]


def _width(items: tuple[Box, ...]) -> float:
    return sum(map(width_of, items))

"""All that a schematic is told about a variant: what each line of its labels prints."""

from dataclasses import dataclass

from problembank.render.figures.lettering import Block, set_line, wrapped
from problembank.units.printing import NO_BREAK

Label = tuple[str, ...]


@dataclass(frozen=True)
class Wording:
    """Words or a symbol, with `$...$` math; then a value, if one may be shown."""

    text: str
    value: str = ""
    si: float | None = None
    """Set only for a given, so that no proportion can depend on an answer."""

    @property
    def whole(self) -> str:
        return f"{self.text}{NO_BREAK}={NO_BREAK}{self.value}" if self.value else self.text


class Words:
    """A line that was not in the author's figure prints as it is written."""

    def __init__(self, wordings: dict[str, Wording]) -> None:
        self._wordings = wordings

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Words) and self._wordings == other._wordings

    def __hash__(self) -> int:
        return hash(tuple(self._wordings.values()))

    def block(self, label: Label, *, narrow: bool = False) -> Block:
        """If `narrow`, a value goes under its symbol."""
        texts: list[str] = []
        for wording in self._of(label):
            if not wording.value:
                texts += wrapped(wording.text)
            else:
                texts += [wording.text, wording.value] if narrow else [wording.whole]
        return Block(tuple(map(set_line, texts)))

    def in_rows(self, label: Label, width: float) -> Block:
        """The lines side by side, in as few rows as fit the width."""
        rows: list[str] = []
        for wording in self._of(label):
            joint = " " if rows and rows[-1].endswith(":") else ",  "
            if rows and set_line(row := rows[-1] + joint + wording.whole).width <= width:
                rows[-1] = row
            else:
                rows.append(wording.whole)
        return Block(tuple(map(set_line, rows)))

    def spoken(self, label: Label) -> str:
        spoken = ", ".join(set_line(wording.whole).spoken for wording in self._of(label))
        return spoken.replace(NO_BREAK, " ")

    def size(self, label: Label) -> float | None:
        """The positive given that the label prints, in SI units."""
        return next((w.si for w in self._of(label) if w.si and w.si > 0), None)

    def _of(self, label: Label) -> list[Wording]:
        return [self._wordings.get(line) or Wording(line) for line in label]

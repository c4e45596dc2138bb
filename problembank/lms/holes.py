"""Text that is typeset once, with holes where each variant's numbers will go."""

import re
from collections.abc import Sequence

# Unicode's typewriter digits: Markdown and the typesetter take them for the number to come.
_DIGITS = str.maketrans("0123456789", "𝟶𝟷𝟸𝟹𝟺𝟻𝟼𝟽𝟾𝟿")
_HOLE = re.compile("([𝟶-𝟿]{4})")


def hole(index: int) -> str:
    return f"{index:04}".translate(_DIGITS)


class Stencil:
    def __init__(self, holed: str) -> None:
        self._first, *rest = _HOLE.split(str(holed))
        self.indices = list(map(int, rest[::2]))
        self._pieces = rest[1::2]

    def filled(self, numbers: Sequence[str]) -> str:
        pairs = zip(self.indices, self._pieces, strict=True)
        return self._first + "".join([numbers[index] + piece for index, piece in pairs])

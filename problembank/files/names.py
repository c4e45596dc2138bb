"""File names made from users' text."""

import hashlib
import re
from collections.abc import Iterable

_ORDINARY = re.compile(r"[A-Za-z0-9_](?:[A-Za-z0-9_.@+-]{0,78}[A-Za-z0-9_])?")
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def safe_stem(text: str) -> str:
    """Ordinary text is its own file name; any other is encoded to a safe and distinct one."""
    if _ORDINARY.fullmatch(text) and not _RESERVED_ON_WINDOWS.fullmatch(text):
        return text
    return _encoded(text)


def is_safe_stem(stem: str) -> bool:
    """Whether a stored name is one that this module could have made."""
    return bool(_ORDINARY.fullmatch(stem.replace("~", "_")))


def distinct_stems(texts: Iterable[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """A file name for each text, distinct from `taken` even where letter case is ignored."""
    used = {stem.casefold() for stem in taken}
    stems = {}
    for text in texts:
        stem = safe_stem(text)
        stems[text] = _encoded(text) if stem.casefold() in used else stem
        used.add(stems[text].casefold())
    return stems


def _encoded(text: str) -> str:
    # No ordinary name holds a tilde, so an encoded name cannot collide with one.
    readable = re.sub(r"[^A-Za-z0-9]+", "_", text).strip("_")[:40] or "id"
    return f"{readable}~{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:10]}"

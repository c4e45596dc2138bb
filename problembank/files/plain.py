"""Strangers' text, made safe for a terminal."""

import re

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Without the characters that move the cursor, start an escape code or reverse the line."""
    return _CONTROL.sub(" ", text)

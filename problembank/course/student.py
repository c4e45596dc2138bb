"""A student, as the roster gives them."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Student:
    """`identity` keeps the roster's own identity columns, header to cell, for the way back."""

    id: str
    name: str = ""
    email: str = ""
    section: str = ""
    identity: Mapping[str, str] = field(default_factory=dict, compare=False)

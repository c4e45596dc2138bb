"""Which LMS wrote a roster, and which of its columns say who each student is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from problembank.files.rows import Row
from problembank.intake.headings import WHO, Role, role_of, squeezed
from problembank.intake.records import Lms

EMAIL = re.compile(r"[\w.+'-]{1,64}@[\w-]+(?:\.[\w-]+)+")

_ALSO_IDENTITY = {
    *("integrationid", "rootaccount", "institution", "department"),
    *("lastaccess", "availability", "childcourseid"),
}
# Where an LMS lets the first be empty, the next stands in for that student alone, so that
# one newcomer with no number cannot change everybody's id.
_LMS_IDS: dict[Lms, list[Role | str]] = {
    Lms.CANVAS: ["id"],
    Lms.MOODLE: ["idnumber", Role.USERNAME, Role.EMAIL, "identifier"],
    Lms.BLACKBOARD: [Role.USERNAME],
    Lms.BRIGHTSPACE: ["orgdefinedid", Role.USERNAME],
}


@dataclass(frozen=True)
class Columns:
    """A header row, understood. Columns are counted from zero."""

    header: Row
    keys: tuple[str, ...]
    roles: tuple[Role | None, ...]
    lms: Lms | None

    def having(self, wanted: Role | str) -> list[int]:
        """The columns with a role, or with a squeezed header."""
        return [
            n for n, known in enumerate(zip(self.keys, self.roles, strict=True)) if wanted in known
        ]

    def value(self, row: Row, role: Role) -> str:
        return next((" ".join(row.cell(n).split()) for n in self.having(role) if row.cell(n)), "")

    def named(self, heading: str) -> list[int]:
        exact = [n for n, cell in enumerate(self.header.cells) if cell.strip() == heading.strip()]
        return exact or (self.having(squeezed(heading)) if squeezed(heading) else [])

    def identity(self) -> list[int]:
        if self.lms is Lms.CANVAS and (sections := self.having(Role.SECTION)):
            return list(range(sections[0] + 1))  # Canvas imports these by position.
        return [
            n
            for n, role in enumerate(self.roles)
            if role in WHO or role is Role.SECTION or self.keys[n] in _ALSO_IDENTITY
        ]

    def lms_ids(self) -> list[int]:
        """The LMS's id columns, best first."""
        wanted = _LMS_IDS[self.lms] if self.lms else []
        return [found[0] for key in wanted if (found := self.having(key))]

    def possible_ids(self) -> list[int]:
        """An ordinary roster's likeliest id columns. With more than one we cannot tell."""
        kinds: list[Role | str] = ["id", Role.ID, Role.STUDENT, Role.USERNAME, Role.EMAIL]
        return next((found for kind in kinds if (found := self.having(kind))), [])


def header_strength(row: Row, id_column: str | None) -> int:
    """How many of a row's cells read as a roster's headers. Zero if none names a student."""
    roles = [role_of(cell) for cell in row.cells]
    asked = bool(id_column and any(squeezed(c) == squeezed(id_column) for c in row.cells if c))
    naming = sum(role in WHO for role in roles) + 2 * asked
    return naming and naming + (Role.SECTION in roles)


def understand(header: Row, body: Sequence[Row]) -> Columns:
    keys = tuple(map(squeezed, header.cells))
    roles = [_role(header, n, body) for n in range(len(keys))]
    if Role.FIRST_NAME in roles and Role.LAST_NAME not in roles and Role.NAME in roles:
        roles[roles.index(Role.NAME)] = Role.LAST_NAME  # As in German's "Name, Vorname".
    return Columns(header, keys, tuple(roles), _lms(header, keys, roles))


def _role(header: Row, column: int, body: Sequence[Row]) -> Role | None:
    """A column's role by its header, or by its cells where the header leaves it open."""
    role = role_of(header.cell(column))
    if role not in (None, Role.STUDENT):
        return role
    cells = [cell for row in body[:50] if (cell := row.cell(column))]
    if role is None:
        addresses = cells and all(EMAIL.fullmatch(cell) for cell in cells)
        return Role.EMAIL if addresses and Role.EMAIL not in map(role_of, header.cells) else None
    has_id = Role.ID in map(role_of, header.cells)
    return Role.NAME if has_id or sum(" " in c for c in cells) > len(cells) / 2 else Role.STUDENT


def _lms(header: Row, keys: tuple[str, ...], roles: list[Role | None]) -> Lms | None:
    named = set(keys)
    if "id" in named and named & {"sisloginid", "sisuserid"}:
        return Lms.CANVAS
    if named & {"orgdefinedid", "endoflineindicator"}:
        return Lms.BRIGHTSPACE
    graded_in_blackboard = any(re.search(r"\[Total Pts:.*\|\d+", c[:300]) for c in header.cells)
    if Role.USERNAME in roles and (named & {"lastaccess", "availability"} or graded_in_blackboard):
        return Lms.BLACKBOARD
    if keys[:3] == ("lastname", "firstname", "username"):
        return Lms.BLACKBOARD
    if "lastdownloadedfromthiscourse" in named or keys[:2] == ("identifier", "fullname"):
        return Lms.MOODLE
    participants = roles[:2] == [Role.FIRST_NAME, Role.LAST_NAME] and "emailaddress" in named
    own_ids = {key for key, role in zip(keys, roles, strict=True) if role is Role.ID}
    return Lms.MOODLE if participants and own_ids <= {"idnumber"} else None

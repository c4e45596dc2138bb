"""An index from anything that might name a student to the students whom it could mean."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from problembank.course.student import Student
from problembank.files.names import safe_stem
from problembank.intake.headings import Role, role_of, squeezed, words
from problembank.intake.records import Lms, Sender
from problembank.intake.roster_columns import EMAIL

_LONGEST_NAME = 6
_NUMBER = re.compile(r"0*([0-9]+?)(?:[.,]0)?")

_Index = defaultdict[str, set[str]]


@dataclass(frozen=True)
class Match:
    """The ids that some text could mean, and those of them that it spells exactly."""

    possible: frozenset[str] = frozenset()
    exact: frozenset[str] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.possible)

    @property
    def best(self) -> frozenset[str]:
        return self.exact or self.possible


def agreed(matches: Iterable[Match]) -> Match:
    """Whom several matches all allow. If they clash, everyone whom any of them names."""
    found = [match for match in matches if match]
    if not found:
        return Match()
    if common := frozenset.intersection(*(match.possible for match in found)):
        return Match(common, common & frozenset().union(*(match.exact for match in found)))
    return Match(frozenset().union(*(match.best for match in found)))


def may_be_named(student: Student, sender: Sender) -> bool:
    """Whether an LMS's name shares a word with the roster's, or one of them has no name."""
    if not (student.name and sender.name):
        return True
    return any(word in squeezed(sender.name) for word in words(student.name) if len(word) > 2)


class Directory:
    def __init__(self, students: Iterable[Student]) -> None:
        self.students = {student.id: student for student in students}
        self._keys: _Index = defaultdict(set)  # Ids, logins and addresses.
        self._names: _Index = defaultdict(set)
        self._short_names: _Index = defaultdict(set)  # Without middle names.
        self._surnames: _Index = defaultdict(set)
        self._lms_keys: dict[Lms, _Index] = {lms: defaultdict(set) for lms in Lms}
        for student in self.students.values():
            self._add_keys(student)
            self._add_names(student)

    def look_up(self, text: str) -> Match:
        """The students whose id, login, address or name is all of the text."""
        text = text.strip()
        exact = frozenset([text] if text in self.students else [])
        found = self._keys.get(_key(text)) or self._by_name(text)
        if not found and EMAIL.fullmatch(text):
            logins = self._keys.get(_key(text.partition("@")[0]), set())
            found = {id for id in logins if not self.students[id].email}
        return Match(exact.union(found), exact)

    def search(self, text: str, shortest_number: int = 1) -> Match:
        """The students named anywhere in the text, such as `Jane Doe (007)`."""
        if whole := self.look_up(text):
            return whole
        addresses = [self.look_up(address) for address in EMAIL.findall(text)]
        tokens = re.findall(r"[^\W_]+", EMAIL.sub(" ", text))
        return agreed([*addresses, *self._runs(tokens[:40], shortest_number)])

    def by_surname(self, text: str) -> Match:
        return Match(frozenset(self._surnames.get(squeezed(text), ())))

    def knows_users_of(self, lms: Lms) -> bool:
        """Whether the roster holds the keys that this LMS puts in its file names."""
        return lms in (Lms.CANVAS, Lms.BLACKBOARD) and bool(self._lms_keys[lms])

    def sent_by(self, sender: Sender) -> frozenset[str]:
        """The ids of those whom an LMS's name for a file could mean."""
        named = frozenset(self._by_name(sender.name))
        numbered = frozenset(self._lms_keys[sender.lms].get(sender.user, ()))
        match sender.lms:
            case Lms.CANVAS if self.knows_users_of(Lms.CANVAS):
                return numbered
            case Lms.CANVAS:
                # A plain roster's ids may be Canvas's, or other numbers that happen to collide.
                student = self.students.get(sender.user)
                fits = student and (student.id in named if named else may_be_named(student, sender))
                return frozenset([sender.user]) if fits else named
            case Lms.MOODLE:
                # The number holds for one assignment only, so it cannot outrank the name.
                is_anonymous = squeezed(sender.name) in ("participant", f"participant{sender.user}")
                return numbered if is_anonymous else named & numbered or named
            case Lms.BLACKBOARD:
                pieces = sender.user.split("_")
                endings = ["_".join(pieces[n:]) for n in range(1, len(pieces))]
                logins = [sender.name] if sender.name else endings
                return frozenset().union(*map(self._by_login, logins))
            case Lms.BRIGHTSPACE:
                return named or self.search(sender.name).best

    def _by_login(self, login: str) -> frozenset[str]:
        if own := self._lms_keys[Lms.BLACKBOARD].get(login):
            return frozenset(own)
        is_padding = login.isdecimal() and len(login) < 3 and login not in self.students
        return frozenset() if is_padding else self.look_up(login).best

    def _by_name(self, text: str) -> set[str]:
        parts = words(text)
        found = self._names.get("".join(parts)) or self._short_names.get("".join(parts))
        has_middle_initial = len(parts) == 3 and len(parts[1]) == 1 and parts[1].isalpha()
        if not found and has_middle_initial:
            found = self._names.get(parts[0] + parts[2])
        return found or set()

    def _runs(self, tokens: list[str], shortest_number: int) -> Iterator[Match]:
        """Matches among runs of neighbouring words, the longest run first."""
        start = 0
        while start < len(tokens):
            for end in range(min(start + _LONGEST_NAME, len(tokens)), start, -1):
                run = " ".join(tokens[start:end])
                is_slight = len(run) < (shortest_number if run.isdecimal() else 2)
                if not is_slight and (match := self.look_up(run)):
                    yield match
                    start = end - 1
                    break
            start += 1

    def _add_keys(self, student: Student) -> None:
        keys = {student.id, student.email, student.email.partition("@")[0], safe_stem(student.id)}
        headers = {squeezed(header): cell for header, cell in student.identity.items()}
        for header, cell in student.identity.items():
            role = role_of(header)
            if role in (Role.ID, Role.USERNAME, Role.EMAIL, Role.STUDENT) and cell != student.name:
                keys.add(cell.removeprefix("#"))
            if role is Role.USERNAME:
                self._lms_keys[Lms.BLACKBOARD][cell].add(student.id)
        for key in filter(None, map(_key, keys)):
            self._keys[key].add(student.id)
        if "id" in headers and headers.keys() & {"sisloginid", "sisuserid"}:
            self._lms_keys[Lms.CANVAS][headers["id"]].add(student.id)
        if participant := re.search(r"\d+$", headers.get("identifier", "")):
            self._lms_keys[Lms.MOODLE][participant[0]].add(student.id)

    def _add_names(self, student: Student) -> None:
        family, comma, given = student.name.partition(",")
        spoken = f"{given} {family}" if comma else student.name
        # Canvas drops accented letters from file names, and German spells them with an e.
        plain = spoken.encode("ascii", "ignore").decode()
        spelled_out = spoken.lower().translate({0xE4: "ae", 0xF6: "oe", 0xFC: "ue"})
        for name in {spoken, plain, spelled_out}:
            parts = words(name)[:_LONGEST_NAME]
            for n in range(len(parts)):
                self._names["".join(parts[n:] + parts[:n])].add(student.id)
        if len(parts := words(spoken)) > 1:
            self._short_names[parts[0] + parts[-1]].add(student.id)
            self._short_names[parts[-1] + parts[0]].add(student.id)
            if parts[-1].isalpha():
                self._surnames[parts[-1]].add(student.id)


def _key(text: str) -> str:
    """The same for any letter case or punctuation, and for a number without its leading zeros."""
    number = _NUMBER.fullmatch(text)
    return number[1] if number else " ".join(words(text))

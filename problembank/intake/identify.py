"""Whose a submission is. The LMS's word outranks the file's, and two students is no answer."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace

from problembank.course.student import Student
from problembank.files.unreadable import UnreadableError
from problembank.intake.directory import Directory, Match, agreed, may_be_named
from problembank.intake.headings import squeezed
from problembank.intake.provenance import Codes, assignment_doubt
from problembank.intake.records import Claims, Lms, Sender, Submission, Unread

# Numbers in a file's name that are nobody's id: "hw 2", "attempt 3", "(1)", a date.
_NOT_AN_ID = re.compile(
    r"(?<![a-z0-9])(?:hw|homework|assignment|quiz|ps|pset|problem|set|attempt|try|copy|version|v"
    r"|week|chapter|ch|page|part|section)[\s_#-]*[0-9]{1,2}(?![a-z0-9])"
    r"|\([0-9]{1,2}\)|20[0-9]{2}[-_.][01][0-9][-_.][0-3][0-9]|\b(?:img|scan|dsc)[\s_-]*[0-9]+",
    re.IGNORECASE,
)
_SECTION = re.compile(r"\b(?:sec|section|group|lab|team)[\s.#:]+[0-9]{1,3}\b", re.IGNORECASE)
_VERSION = re.compile(r"(?<![a-z])version[\s_:-]*([a-z]{1,3})(?![a-z])", re.IGNORECASE)


@dataclass(frozen=True)
class Identified:
    """`notes` are sentences for the instructor, on anything that disagreed."""

    student: Student
    code_matched: bool
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Sitting:
    """A paper from a quiz with lettered versions, where the student is whoever it says."""

    student: Student
    version: str
    code_matched: bool
    notes: tuple[str, ...] = ()


class ClassList:
    """A class with its codes, indexed once so that each submission takes constant time."""

    def __init__(self, students: Iterable[Student], codes: Mapping[str, str], title: str) -> None:
        self._directory = Directory(students)
        self._codes = Codes(codes)
        self._title = title

    def identify(self, submission: Submission, known: Student | None = None) -> Identified | Unread:
        """`known` is a student vouched for from outside the file, as by a private link."""
        claims, notes = submission.claims, list[str]()
        owner = self._codes.owner(claims.code)
        try:
            if doubt := assignment_doubt(claims, self._title, code_matched=owner is not None):
                raise UnreadableError(doubt)
            student = known or self._directory.students[self._whose(submission, owner, notes)]
            if claims.code and owner is None:
                if doubt := self._codes.doubt(claims.code, student.id):
                    raise UnreadableError(f"this file seems to be {student.id}'s, but {doubt}")
                notes.append(f"The code “{claims.code}” is mistyped.")
        except UnreadableError as error:
            return Unread(submission.source, str(error))
        notes += self._disagreements(submission, student.id, owner)
        return Identified(student, owner == student.id, tuple(notes))

    def _whose(self, submission: Submission, owner: str | None, notes: list[str]) -> str:
        stated = self._stated(submission.claims)
        sender = submission.sender if submission.sender and submission.sender.user else None
        if sender and (sent := self._directory.sent_by(sender)):
            # Of two namesakes in the LMS's download, the file itself may tell which.
            inside = {owner} if owner else agreed(stated.values()).best
            return _only(sent & inside or sent, "the LMS's name for this file")
        if sender and self._directory.knows_users_of(sender.lms):
            raise _not_on_roster(sender)
        if sender and _only_looks_like_canvas(sender):
            submission, sender = replace(submission, sender=None), None
        student = self._directory.students[self._by_own_word(submission, stated, owner, notes)]
        if sender and sender.name and student.name:
            # The LMS may spell a name otherwise, but a stranger's file must not pass for theirs.
            if not may_be_named(student, sender):
                raise _not_on_roster(sender)
            notes.append(f"{_word_of(sender)}, a name that the roster does not have.")
        return student.id

    def _by_own_word(
        self,
        submission: Submission,
        stated: Mapping[str, Match],
        owner: str | None,
        notes: list[str],
    ) -> str:
        if owner:
            by_id = stated.get(submission.claims.student)
            if by_id and owner not in by_id.possible:
                raise UnreadableError(
                    f"this file says that it is from {submission.claims.student}, "
                    f"but it has the code of {owner}'s sheet"
                )
            return owner
        if inside := agreed(stated.values()):
            named = self._named_by_whole_file_name(submission)
            what = "this file, with its name," if named else "this file"
            return _only(agreed([Match(inside.best), named]).best, what)
        return self._by_hints(submission, notes)

    def _stated(self, claims: Claims) -> dict[str, Match]:
        texts = filter(None, (claims.student, claims.email, claims.name))
        look_up, search = self._directory.look_up, self._directory.search
        return {text: look_up(text) or search(_SECTION.sub(" ", text)) for text in texts}

    def _by_hints(self, submission: Submission, notes: list[str]) -> str:
        """With no line that names a known student: the file's name, its headings, a surname."""
        claims, directory = submission.claims, self._directory
        said = " ".join(filter(None, (claims.student, claims.email, claims.name)))
        found = self._named_by_whole_file_name(submission)
        if not said:
            headings = (directory.search(title, shortest_number=5) for title in claims.titles)
            found = agreed([found or self._named_in_path(submission), *headings])
        if not found:
            stems = self._path_steps(submission)[:1]
            found = agreed(map(directory.by_surname, [said] if said else stems))
            notes += ["The student is known by a surname alone."] if found else []
        if found:
            return _only(found.best, "this file")
        if said:
            raise UnreadableError(f"nobody on the roster matches “{said}”")
        raise UnreadableError("nothing in this file, or in its name, says which student it is from")

    def _disagreements(self, submission: Submission, student: str, owner: str | None) -> list[str]:
        notes = []
        for text, match in self._stated(submission.claims).items():
            if match and student not in match.best:
                meaning = "" if match.best == {text} else f", which is {_listed(match.best)}"
                notes.append(f"The file says that it is from “{text}”{meaning}.")
            elif not match and text == submission.claims.student:
                notes.append(f"The file says “{text}”, which matches nobody on the roster.")
        if owner and owner != student:
            notes.append(f"The file has the code of {owner}'s sheet.")
        named = self._named_by_whole_file_name(submission)
        if named and student not in named.possible:
            notes.append(f"The file is named for {_listed(named.best)}.")
        return [f"{note} It is taken as {student}'s." for note in notes]

    def _named_by_whole_file_name(self, submission: Submission) -> Match:
        """A bare `1.txt` may only be the first file, so it counts if it is exactly an id."""
        for stem in self._path_steps(submission)[:1]:
            match = self._directory.look_up(stem)
            if match.exact or not stem.isdecimal() or len(stem) > 2:
                return match
        return Match()

    def _named_in_path(self, submission: Submission) -> Match:
        for step in self._path_steps(submission):
            if match := self._directory.search(step, shortest_number=3):
                return match
        return Match()

    def _path_steps(self, submission: Submission) -> list[str]:
        """The file's own name and then its folders', less what is no part of anyone's name."""
        if submission.row:
            return []
        path = submission.sender.original if submission.sender else submission.file
        stems = [_stem(step) for step in reversed(path.split("/")[-6:])]
        return [
            stem if self._directory.look_up(stem) else _NOT_AN_ID.sub(" ", stem).strip(" _-.")
            for stem in stems
        ]


def identify_version(
    submission: Submission, codes: Mapping[str, str], title: str
) -> Sitting | Unread:
    """For a quiz with no roster. `codes` holds each version's code, by its letter."""
    claims, issued = submission.claims, Codes(codes)
    owner = issued.owner(claims.code)
    try:
        if doubt := assignment_doubt(claims, title, code_matched=owner is not None):
            raise UnreadableError(doubt)
        version = _version(submission, codes, owner)
        if claims.code and not owner and (doubt := issued.doubt(claims.code, version)):
            raise UnreadableError(doubt)
    except UnreadableError as error:
        return Unread(submission.source, str(error))
    notes = [f"The code “{claims.code}” is mistyped."] if claims.code and not owner else []
    who = _sitter(submission, codes, notes)
    return Sitting(Student(who, claims.name, claims.email), version, bool(owner), tuple(notes))


def _version(submission: Submission, versions: Collection[str], owner: str | None) -> str:
    claims = submission.claims
    stated = _version_in(claims.version or claims.student, versions)
    if claims.version and not stated:
        known = ", ".join(versions)
        raise UnreadableError(f"there is no version “{claims.version}”; the versions are {known}")
    if stated and owner and stated != owner:
        raise UnreadableError(f"this file says version {stated}, but has version {owner}'s code")
    if version := stated or owner:
        return version
    path = submission.sender.original if submission.sender else submission.file
    stem = "" if submission.row else _stem(path.rpartition("/")[2])
    said = [word for text in (*claims.titles, stem) for word in _VERSION.findall(text)]
    # The sheet was handed out as B.txt, but b.txt may be anything.
    hinted = {_version_in(word, versions) for word in said} | {stem if stem in versions else None}
    if len(found := list(filter(None, hinted))) != 1:
        raise UnreadableError(
            "this file does not name its version; add a line such as “version: A”"
        )
    return found[0]


def _version_in(text: str, versions: Iterable[str]) -> str | None:
    key = squeezed(text).removeprefix("version")
    return next((version for version in versions if squeezed(version) == key), None)


def _sitter(submission: Submission, versions: Iterable[str], notes: list[str]) -> str:
    claims, sender = submission.claims, submission.sender
    is_version = not claims.version and _version_in(claims.student, versions)
    if who := ("" if is_version else claims.student) or claims.name or claims.email:
        return who
    if sender and sender.user:
        return sender.name or sender.user
    notes.append("The file does not say whose it is, so it is listed under its own name.")
    # With its folders, or every student's answers.txt would be one student's attempts.
    return submission.source if submission.row else _stem(submission.file)


def _only(ids: frozenset[str], what: str) -> str:
    if len(ids) > 1:
        raise UnreadableError(f"{what} could mean more than one student: {_listed(ids)}")
    return next(iter(ids))


def _only_looks_like_canvas(sender: Sender) -> bool:
    """As `thermo_2_1_a.txt` and `heat_2027_2_a.txt` do. Canvas's ids are longer."""
    return sender.lms is Lms.CANVAS and re.fullmatch(r"\d{1,3}|20\d\d", sender.user) is not None


def _word_of(sender: Sender) -> str:
    return f"{sender.lms.title()} says that this file is from “{sender.name or sender.user}”"


def _not_on_roster(sender: Sender) -> UnreadableError:
    return UnreadableError(f"{_word_of(sender)}, who is not on the roster")


def _stem(name: str) -> str:
    return re.sub(
        r"(?:\.(?:txt|md|ya?ml|json|[ct]sv|xlsx?|docx|rtf|pdf|html?|zip))+$",
        "",
        name[:300],
        flags=re.I,
    )


def _listed(ids: Iterable[str]) -> str:
    ordered = sorted(ids)
    return " or ".join(ordered[:5]) + (f" or {len(ordered) - 5} others" if ordered[5:] else "")

"""The names that each LMS gives to files in a bulk download."""

import re

from problembank.intake.records import Lms, Sender
from problembank.intake.times import read_time

_MOODLE = re.compile(
    r"(?P<folder>(?P<name>.+)_(?P<user>\d+)_assignsubmission_(?:file|onlinetext))_?(?P<original>.*)"
)
_BLACKBOARD = re.compile(
    r"(?P<user>.+?)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:_(?P<original>.*)|\.txt)"
)
_BRIGHTSPACE = re.compile(
    r"(?P<user>\d+)-\d+ ?- (?P<name>.+?) ?- "
    r"(?P<time>[^-]{0,20}\d{4}.{0,20}?)(?: - (?P<original>.*))?"
)
# A student's own "hw_2_007_final.txt" has the same shape, but starts with no one's name.
_CANVAS = re.compile(
    r"(?!(?:hw|homework|assignment|quiz|answers?)\d*_|\d+_)(?P<name>[^_A-Z. ]*?)"
    r"(?P<late>_LATE|_late)?_(?!20\d\d_\d\d_\d\d\b)(?P<user>\d+)_"
    r"(?:\d+_(?P<original>.+)|(?:text|link)\.html)"
)
_CANVAS_ANONYMOUS = re.compile(r"(?P<late>LATE_)?anon_[A-Za-z0-9]{5}_(?:\d+_)?(?P<original>.+)")
_PATTERNS = (
    (Lms.MOODLE, _MOODLE),
    (Lms.BLACKBOARD, _BLACKBOARD),
    (Lms.BRIGHTSPACE, _BRIGHTSPACE),
    (Lms.CANVAS, _CANVAS_ANONYMOUS),
    (Lms.CANVAS, _CANVAS),
)

_RECEIPT_NAME = re.compile(r"^Name: .*\(([^()\n]+)\)[ \t]*$", re.MULTILINE)
_RECEIPT_TEXT = re.compile(r"^Submission Field:(.*?)^(?:Comments|Files):", re.MULTILINE | re.DOTALL)


def sender_of(path: str) -> Sender | None:
    """The LMS's word in a path. The outermost counts: a student chooses the names inside it."""
    steps = [step[:400] for step in path.split("/")]
    for depth, step in enumerate(steps):
        for lms, pattern in _PATTERNS:
            if match := pattern.fullmatch(step):
                found = match.groupdict("")
                user = found.get("user", "")
                if lms is Lms.BLACKBOARD and depth and user.endswith(f"_{steps[depth - 1]}"):
                    found["name"] = steps[depth - 1]
                return Sender(
                    lms,
                    user=user,
                    name=found.get("name", ""),
                    original="/".join(filter(None, [found["original"], *steps[depth + 1 :]])),
                    folder=found.get("folder", ""),
                    time=read_time(found.get("time", "")),
                    late=bool(found.get("late")),
                )
    return None


def is_receipt(sender: Sender | None) -> bool:
    """Whether this is the note that Blackboard writes for each attempt."""
    return sender is not None and sender.lms is Lms.BLACKBOARD and not sender.original


def receipt_username(receipt: str) -> str:
    found = _RECEIPT_NAME.search(receipt[:1000])
    return found[1] if found else ""


def receipt_entry(receipt: str) -> str:
    """What the student typed into Blackboard's own box, as HTML or plain text."""
    start = receipt.find("Submission Field:")
    found = _RECEIPT_TEXT.match(receipt[start:] + "\nFiles:") if start >= 0 else None
    entry = found[1].strip() if found else ""
    return "" if entry.startswith("There is no student submission text") else entry

"""Every format, by the name that `--to` takes."""

from problembank.lms.formats import blackboard, brightspace, canvas, moodle, openedx, qti21

FORMATS = {
    "moodle": moodle.FORMAT,
    "canvas": canvas.FORMAT,
    "qti21": qti21.FORMAT,
    "blackboard": blackboard.FORMAT,
    "brightspace": brightspace.FORMAT,
    "openedx": openedx.FORMAT,
}

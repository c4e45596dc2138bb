"""`Issued` to and from the JSON of `issued.json`. A change to this layout needs a new format."""

import base64
import json
from dataclasses import asdict
from typing import Any

from problembank.bank.keys import ChoiceKey, Key, NumberKey
from problembank.bank.loading import parse_problem
from problembank.bank.problem import Option
from problembank.bank.sources import Printed
from problembank.course.issued import Issued, IssuedPart, Item, Sheet
from problembank.course.settings import Settings
from problembank.course.slots import Adjustments, Slot, adjusted
from problembank.course.student import Student
from problembank.files.errors import refusal
from problembank.files.names import is_safe_stem
from problembank.files.yamltext import Document
from problembank.units.tolerance import Band
from problembank.units.unit import Amount, parse_unit

FORMAT = 1


def to_json(issued: Issued) -> str:
    head = {
        "format": FORMAT,
        "seed": issued.seed,
        "edition": issued.edition,
        "lettered": issued.lettered,
        "titles": issued.titles,
        "course_folder": issued.course_folder,
        "roster_headers": issued.roster_headers,
        "settings": issued.settings.model_dump(mode="json"),
        "problems": [_slot_data(slot) for slot in issued.slots],
    }
    # One line for each student keeps a large class quick to write and easy to search.
    sheets = ",\n".join(
        f"  {_dumps(student_id)}: {_dumps(_sheet_data(sheet))}"
        for student_id, sheet in issued.sheets.items()
    )
    opening = json.dumps(head, ensure_ascii=False, indent=1).removesuffix("\n}")
    return f'{opening},\n "students": {{\n{sheets}\n }}\n}}\n'


def from_json(text: str, file: str) -> Issued:
    try:
        data = json.loads(text)
        if data["format"] > FORMAT:
            message = f"a newer release made this build, in format {data['format']}"
            raise refusal(file, message, f"upgrade problembank: this one reads format {FORMAT}")
        settings = Settings.model_validate(data["settings"])
        return Issued(
            data["seed"],
            settings,
            tuple(_slot(slot, settings, file) for slot in data["problems"]),
            {name: _sheet(name, sheet) for name, sheet in data["students"].items()},
            data["lettered"],
            data["edition"],
            tuple(data["titles"]),
            data["course_folder"],
            tuple(data.get("roster_headers", ())),
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        mend = "restore it from a backup; it should not be edited by hand"
        raise refusal(
            file, "this record is damaged", mend, getattr(error, "lineno", None)
        ) from None


def _dumps(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False)


def _slot_data(slot: Slot) -> dict[str, Any]:
    problem = slot.problem
    return {
        "id": problem.id,
        "use": slot.use,
        "text": problem.document.text,
        "files": {name: base64.b64encode(data).decode() for name, data in problem.assets.items()},
        "adjustments": slot.adjustments.model_dump(mode="json", exclude_defaults=True),
    }


def _slot(data: dict[str, Any], settings: Settings, file: str) -> Slot:
    assets = {name: base64.b64decode(text) for name, text in data["files"].items()}
    problem = parse_problem(data["text"], data["id"], f"{file} ({data['id']})", assets)
    how, document = Adjustments.model_validate(data["adjustments"]), Document(file, "")
    problem = adjusted(problem, how, settings.unit_system, document, ())
    document.raise_faults()
    return Slot(problem, data["use"], how)


def _sheet_data(sheet: Sheet) -> dict[str, Any]:
    student = sheet.student
    return {
        "name": student.name,
        "email": student.email,
        "section": student.section,
        "identity": dict(student.identity),
        "code": sheet.code,
        "file": sheet.stem,
        "problems": [
            {
                "problem": item.slot,
                "given": {name: _printed_data(value) for name, value in item.printed.items()},
                "parts": {
                    part.label: {"name": part.name, "points": part.points, **_key_data(part.key)}
                    for part in item.parts
                },
            }
            for item in sheet.items
        ],
    }


def _sheet(student_id: str, data: dict[str, Any]) -> Sheet:
    if not is_safe_stem(data["file"]):
        raise ValueError(data["file"])
    student = Student(student_id, data["name"], data["email"], data["section"], data["identity"])
    items = tuple(
        Item(
            number,
            item["problem"],
            {name: _printed(value) for name, value in item["given"].items()},
            tuple(
                IssuedPart(label, item["problem"], part["name"], part["points"], _key(part))
                for label, part in item["parts"].items()
            ),
        )
        for number, item in enumerate(data["problems"], start=1)
    )
    return Sheet(student, data["code"], data["file"], items)


def _printed_data(value: Printed) -> Any:
    return value if isinstance(value, str) else [value.number, value.unit.text]


def _printed(data: Any) -> Printed:
    return data if isinstance(data, str) else Amount(float(data[0]), parse_unit(data[1]))


def _key_data(key: Key) -> dict[str, Any]:
    if isinstance(key, ChoiceKey):
        return {"options": [asdict(option) for option in key.options]}
    band = key.band
    return {
        "unit": key.unit.text,
        "key_si": band.key,
        "band_si": [band.low, band.high],
        "rounding": band.rounding,
    }


def _key(data: dict[str, Any]) -> Key:
    if "options" in data:
        return ChoiceKey(tuple(Option(**option) for option in data["options"]))
    low, high = data["band_si"]
    return NumberKey(parse_unit(data["unit"]), Band(data["key_si"], low, high, data["rounding"]))

"""Start a course or a problem. Nothing here overwrites a file."""

import json
from pathlib import Path
from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from problembank.bank.library import Library
from problembank.bank.loading import read_problem
from problembank.bank.schema import ProblemSpec
from problembank.course.assignment import AssignmentSpec
from problembank.files import atomic, shipped
from problembank.files.errors import refusal, suggest
from problembank.files.names import safe_stem
from problembank.files.schema import Spec

COURSE_FILES = shipped.TEMPLATES / "course"
_SPECS: dict[str, type[Spec]] = {"problem": ProblemSpec, "assignment": AssignmentSpec}
_SCHEMA_LINE = "# yaml-language-server:"


def init(folder: str | Path, *, ready: bool = False) -> list[Path]:
    """Write a small commented course that builds as it is, and return the files that are new.

    `ready` adds an assignment for each chapter of the bank, a midterm and a final.
    """
    files = files_under(COURSE_FILES / "starter")
    files |= {
        f"schemas/{kind}.json": json.dumps(schema(kind), indent=1).encode() for kind in _SPECS
    }
    if ready:
        files |= files_under(COURSE_FILES / "ready")
    return write_missing(Path(folder), files)


def new(problem_id: str, *, copy_of: str | Path | None = None, course: str | Path = ".") -> Path:
    """Start `problems/<problem_id>.yaml` in a course, blank or as a copy of another problem."""
    stem = problem_id.removesuffix(".yaml")
    if safe_stem(stem) != stem:
        raise refusal(problem_id, "this cannot be an id", "use letters, digits and hyphens")
    library, path = Library(Path(course)), Path(course) / "problems" / f"{stem}.yaml"
    own = [p for p in library.paths.get(stem, ()) if not p.is_relative_to(shipped.PROBLEMS)]
    if path.exists() or own:
        raise refusal((*own, path)[0], "this problem exists already", "choose another id")
    if copy_of is None and stem in library.paths:
        mend = f"choose another id, or copy it to change it: --from {stem}"
        raise refusal(stem, "the built-in bank has a problem with this id", mend)
    source = read_problem(library.find(copy_of) if copy_of else COURSE_FILES / "blank-problem.yaml")
    text = source.document.text
    if (Path(course) / "schemas/problem.json").exists() and not text.startswith(_SCHEMA_LINE):
        text = f"{_SCHEMA_LINE} $schema=../schemas/problem.json\n{text}"
    write_missing(path.parent, {**source.assets, path.name: text.encode()})
    return path


def schema(kind: str = "problem") -> dict[str, Any]:
    """The JSON Schema of a `problem` or an `assignment` file, for completion in editors."""
    if kind not in _SPECS:
        raise refusal(kind, "there is no such schema", suggest(kind, _SPECS))
    generated = _SPECS[kind].model_json_schema(schema_generator=_ForYaml)
    return {"$schema": _ForYaml.schema_dialect, **generated}


def files_under(folder: Path) -> dict[str, bytes]:
    found = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def write_missing(folder: Path, files: dict[str, bytes]) -> list[Path]:
    missing = {folder / name: data for name, data in files.items() if not (folder / name).exists()}
    for path, data in missing.items():
        atomic.write(path, data)
    return list(missing)


class _ForYaml(GenerateJsonSchema):
    """We read every value as text, but an editor sees `2027` as a number."""

    def str_schema(self, schema: Any) -> dict[str, Any]:
        return {**super().str_schema(schema), "type": ["string", "number"]}

    def generate_inner(self, schema: Any) -> dict[str, Any]:
        generated = super().generate_inner(schema)
        if "anyOf" in generated:
            # A limit on a list's length must not fall on the text that is its short form.
            generated.pop("maxLength", None)
        return generated

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

"""An auto-graded problem bank and quiz generator.

The names in `__all__` are the library. Every other module is internal and may change.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from problembank.bank.problem import Problem as Problem
    from problembank.bank.variant import Variant as Variant
    from problembank.files.errors import InputError as InputError
    from problembank.files.errors import ProblembankError as ProblembankError
    from problembank.units.judging import judge as judge
    from problembank.web.practice import practice as practice
    from problembank.web.preview import preview as preview
    from problembank.web.serve import serve as serve
    from problembank.workflows.build import build as build
    from problembank.workflows.catalog import catalog as catalog
    from problembank.workflows.check import check as check
    from problembank.workflows.check_answers import check_answers as check_answers
    from problembank.workflows.demo import demo as demo
    from problembank.workflows.export import export as export
    from problembank.workflows.grade import grade as grade
    from problembank.workflows.problems import list_problems as list_problems
    from problembank.workflows.problems import load_problem as load_problem
    from problembank.workflows.scaffold import init as init
    from problembank.workflows.scaffold import new as new
    from problembank.workflows.scaffold import schema as schema
    from problembank.workflows.send import send as send
    from problembank.workflows.solve import solve as solve

# Each name is imported on first use, so that `problembank --help` starts at once.
_HOMES = {
    "InputError": "files.errors",
    "Problem": "bank.problem",
    "ProblembankError": "files.errors",
    "Variant": "bank.variant",
    "build": "workflows.build",
    "catalog": "workflows.catalog",
    "check": "workflows.check",
    "check_answers": "workflows.check_answers",
    "demo": "workflows.demo",
    "export": "workflows.export",
    "grade": "workflows.grade",
    "init": "workflows.scaffold",
    "judge": "units.judging",
    "list_problems": "workflows.problems",
    "load_problem": "workflows.problems",
    "new": "workflows.scaffold",
    "practice": "web.practice",
    "preview": "web.preview",
    "schema": "workflows.scaffold",
    "send": "workflows.send",
    "serve": "web.serve",
    "solve": "workflows.solve",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'problembank' has no attribute {name!r}")
    globals()[name] = getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return list(_HOMES)

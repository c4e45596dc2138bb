"""`python -m benchmarks [NAME]...` runs the benchmarks and prints each figure beside its target."""

import importlib
import pkgutil
import sys
from pathlib import Path

from benchmarks.harness import Result


def describe(result: Result) -> str:
    if result.at_most is not None:
        target = f"at most {result.at_most:g}"
    else:
        target = "" if result.at_least is None else f"at least {result.at_least:g}"
    verdict = ("met" if result.met else "MISSED") if target else ""
    figure = f"{result.value:.3g} {result.unit}"
    return f"{result.name:<62} {figure:>10}  {target:<14} {verdict:<6}  {result.detail}"


def main() -> None:
    found = [m.name for m in pkgutil.iter_modules([str(Path(__file__).parent)])]
    modules = {n: importlib.import_module(f"benchmarks.{n}") for n in found if n != "__main__"}
    known = [name for name, module in modules.items() if hasattr(module, "measure")]
    if unknown := set(sys.argv[1:]) - set(known):
        sys.exit(f"no benchmark is named {', '.join(unknown)}; choose from {', '.join(known)}")
    for name in sys.argv[1:] or known:
        for result in modules[name].measure():
            print(describe(result), flush=True)


if __name__ == "__main__":
    main()

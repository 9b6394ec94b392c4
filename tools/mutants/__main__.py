"""`make mutants`: tries a seeded sample, and writes the survivors to build/mutants/survivors.diff."""

import argparse
import difflib
import importlib
import os
import random
import shutil
import sys
from collections import Counter
from pathlib import Path

from tools.mutants.changes import Mutant, mutants_of
from tools.mutants.trials import first_failure, killer_of, survey

ROOT = Path(__file__).resolve().parents[2]
TARGETS = (
    "telegrams/plum.py", "values/version.py", "catalog/versions.py", "explaining/editions.py", "rules/schema_facts.py",
    "telegrams/eew.py", "telegrams/tsunami.py", "state/**/*.py", "wording/advice.py",
)  # fmt: skip
TESTS = (
    "boundaries", "places", "rules", "state", "telegrams", "values", "wording", "test_catalog.py", "test_explain.py",
)  # fmt: skip
_COPIED = ("overlays", "generated", "tests", "tools", "examples", "docs")
_NEVER_MUTATED = ("hypothesis.strategies", "lxml.etree", "denbun_models.seis", "denbun_models.mete")


def target_paths(root: Path) -> list[str]:
    found = {pattern: sorted((root / "overlays/denbun").glob(pattern)) for pattern in TARGETS}
    if missing := [pattern for pattern, files in found.items() if not files]:
        raise SystemExit(f"no file matches {', '.join(missing)}: update TARGETS in {__file__}")
    return [file.relative_to(root).as_posix() for files in found.values() for file in files]


def enter_copy(copy: Path) -> None:
    """From here on, this process and those that it starts import the copy."""
    shutil.rmtree(copy, ignore_errors=True)
    for name in _COPIED:
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", copy)
    if data := os.environ.get("JMA_DATA"):
        os.environ["JMA_DATA"] = str(Path(data).resolve())
    sys.path[:0] = folders = [str(copy / each) for each in ("overlays", "generated", "")]
    os.environ |= {"PYTHONPATH": os.pathsep.join(folders), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    os.chdir(copy)
    for name in _NEVER_MUTATED:
        importlib.import_module(name)


def diff_of(mutant: Mutant) -> str:
    source = Path(mutant.path).read_text(encoding="utf-8")
    lines = difflib.unified_diff(source.splitlines(), mutant.applied_to(source).splitlines(), n=0, lineterm="")
    changed = [line for line in list(lines)[2:] if not line.startswith("@@")]
    return "\n".join([f"@@ {mutant.path}:{mutant.line} @@", *changed, ""])


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.mutants", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=300, help="the size of the sample (default: 300)")
    parser.add_argument("--only", default="", metavar="TEXT", help="only the files with this in their path")
    options = parser.parse_args()
    folder = ROOT / "build/mutants"
    paths = [each for each in target_paths(ROOT) if options.only in each]
    enter_copy(folder / "copy")
    everything = [mutant for path in paths for mutant in mutants_of(Path(), path)]
    sample = sorted(random.Random(options.seed).sample(everything, min(options.count, len(everything))))
    print(f"Finding the tests of {len(sample)} of {len(everything)} mutants.", flush=True)
    before = survey(paths, [f"tests/{each}" for each in TESTS])

    killers = {}
    for number, mutant in enumerate(sample, 1):
        killers[mutant] = killer = killer_of(mutant, before.tests_for(mutant))
        print(f"{number:4} {mutant.path}:{mutant.line} {killer[:60] or 'SURVIVED'}", flush=True)
    if failure := first_failure(sorted({each for each in killers.values() if each in before.seconds})):
        raise SystemExit(f"{failure} fails without any mutant, so the count would be wrong")

    survivors = [mutant for mutant, killer in killers.items() if not killer]
    (folder / "survivors.diff").write_text("\n".join(map(diff_of, survivors)), encoding="utf-8")
    tried, survived = (Counter(each.path for each in group) for group in (sample, survivors))
    print(*(f"{tried[path] - survived[path]:4} of {tried[path]:3} {path}" for path in tried), sep="\n")
    print(f"{len(sample) - len(survivors)} of {len(sample)} died. The survivors are in {folder / 'survivors.diff'}.")


if __name__ == "__main__":
    main()

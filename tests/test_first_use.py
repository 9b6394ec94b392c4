"""Caches fill and modules load on first use, which may come from many threads at once."""

import ast
import subprocess
import sys
from functools import cache
from importlib.util import resolve_name
from pathlib import Path

import pytest

from tests import first_use

ROOT = Path(__file__).parents[1]
SOURCES = {
    ".".join(path.relative_to(ROOT / folder).with_suffix("").parts).removesuffix(".__init__"): path
    for folder in ("overlays", "generated")
    for path in (ROOT / folder).rglob("*.py")
}


@pytest.mark.parametrize(
    ("job", "processes"),
    [
        ("parse", 1),
        pytest.param("parse", 10, marks=pytest.mark.heavy),
        pytest.param("everything", 4, marks=pytest.mark.heavy),
        pytest.param("import", 4, marks=pytest.mark.heavy),
    ],
)
def test_threads_in_a_new_process_get_what_one_thread_gets(job, processes):
    expected = first_use.as_json(first_use.use(job, number) for number in range(first_use.THREADS))
    for number in range(processes):
        command = [sys.executable, first_use.__file__, job, "0.00001" if number % 2 else "0.0001"]
        process = subprocess.run(command, capture_output=True, text=True, timeout=100)
        assert (process.returncode, process.stderr) == (0, "")
        assert process.stdout.strip() == expected


def test_a_part_is_stored_before_anything_has_loaded_the_report():
    program = """
import sys
from denbun_models import seis
from denbun_runtime import dicts
station = seis.IntensityStation(name="a", code="1")
print(dicts.to_dict(station, type(station))["$type"], "denbun_models.mete" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "seis.IntensityStation False\n"


def statements(node, *, in_functions):
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.If) and ast.unparse(child.test) == "TYPE_CHECKING":
            child = ast.Module(child.orelse, [])
        if isinstance(child, ast.Import | ast.ImportFrom):
            yield child
        elif not isinstance(child, ast.expr) and (in_functions or not isinstance(child, ast.FunctionDef)):
            yield from statements(child, in_functions=in_functions)


@cache
def syntax(path):
    return ast.parse(path.read_bytes())


def imported(module, *, in_functions, path=None):
    """The project's modules that one of them imports, in order."""
    path = path or SOURCES[module]
    package = module if path.stem == "__init__" else module.rpartition(".")[0]
    for statement in statements(syntax(path), in_functions=in_functions):
        names = [alias.name for alias in statement.names]
        if isinstance(statement, ast.ImportFrom):
            base = resolve_name("." * statement.level + (statement.module or ""), package)
            names = [base, *(f"{base}.{name}" for name in names)]
        yield from (name for name in names if name in SOURCES)


def is_inside(module, package):
    return module.startswith(package + ".")


@cache
def needed_by(module):
    return {name for name in imported(module, in_functions=False) if not is_inside(module + ".", name)}


def loaded_by(module):
    found, waiting = set(), [module]
    while waiting:
        waiting += (new := needed_by(waiting.pop()) - found)
        found |= new
    return found


@cache
def loaded_with_their_package():
    packages = [name for name, path in SOURCES.items() if path.stem == "__init__"]
    found = {name: package for package in packages for name in loaded_by(package) if is_inside(name, package)}
    del found["denbun._stubs"]  # it imports none of the project, so it waits for nothing
    return found


@pytest.mark.heavy
def test_a_package_that_loads_its_modules_is_entered_by_its_own_name():
    """Python locks a module before its package, and a package before what it imports.

    Threads that come from both sides get a `_DeadlockError`, or a package that is half loaded.
    """
    packages, side_entries = loaded_with_their_package(), set()
    assert packages["denbun.rules.checking"] == "denbun.rules"
    for module, path in SOURCES.items():
        if is_inside(module + ".", "denbun.cli") or module == "denbun.__main__":  # these load before any thread starts
            continue
        orders = [list(imported(module, in_functions=True))]
        if (stub := path.with_suffix(".pyi")).exists():  # each of its names may be the first
            orders += [[name] for name in imported(module, in_functions=False, path=stub)]
        side_entries |= {
            f"{module} imports {name} before {package}"
            for order in orders
            for position, name in enumerate(order)
            if (package := packages.get(name))
            and not is_inside(module + ".", package)
            and package not in order[:position]
        }
    assert sorted(side_entries) == []


@pytest.mark.heavy
def test_a_package_whose_modules_users_import_loads_none_of_them():
    assert not {"denbun", "denbun.export", "denbun_models"} & set(loaded_with_their_package().values())


@pytest.mark.heavy
def test_no_modules_import_each_other_as_they_load():
    assert [module for module in SOURCES if module in loaded_by(module)] == []

"""The reference manual is built from docstrings, so everything public needs one."""

from importlib import import_module
from inspect import ismodule
from pathlib import Path

import griffe
import pytest

OVERLAYS = Path(__file__).parents[1] / "overlays"
MODULES = ["denbun"] + [
    f"denbun.{name}"
    for name in ("catalog", "codes", "drill", "export", "feed", "kana", "maps", "serve", "xsdata_support")
]

SAMPLE = '''
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
LIMIT = 3
UNIT = "m"
"""Explained."""
class Level(Enum):
    LOW = 1
    @property
    def rank(self): ...
class Base:
    def inherited(self): ...
@dataclass
class Area(Base):
    code: str
    name: str
    """Explained."""
    _hidden: int
    @cached_property
    def label(self): ...
def read(): ...
def unlisted(): ...
'''


def load(folder, *packages):
    """Reads the source without importing it, so a dataclass's automatic docstring is not seen."""
    loader = griffe.GriffeLoader(search_paths=[folder], allow_inspection=False)
    for package in packages:
        loader.load(package, try_relative_path=False)
    return loader.modules_collection


def public_members(kind, value):
    enum_members = getattr(value, "__members__", ())
    return [each for name, each in kind.all_members.items() if name[0] != "_" and name not in enum_members]


def undocumented(modules, module_name):
    module, public = import_module(module_name), []
    for name in module.__all__:
        value = getattr(module, name)
        if isinstance(value, type):
            # Found by where it is defined, since some errors are exported by way of the generated package.
            if not value.__module__.startswith("denbun_models"):
                kind = modules[value.__module__][value.__name__]
                public += [kind, *public_members(kind, value)]
        elif not ismodule(value):
            public.append(modules[module_name][name])
    return sorted({each.canonical_path for each in public if not (each.docstring and each.docstring.value)})


@pytest.fixture(scope="module")
def modules():
    return load(OVERLAYS, "denbun", "denbun_runtime")


@pytest.mark.parametrize("module_name", MODULES)
def test_everything_public_has_a_docstring(modules, module_name):
    missing = undocumented(modules, module_name)
    assert not missing, "No docstring:\n" + "\n".join(missing)


def test_missing_docstrings_are_found(tmp_path, monkeypatch):
    (tmp_path / "sparse.py").write_text(SAMPLE + '__all__ = ["LIMIT", "UNIT", "Level", "Area", "read"]')
    monkeypatch.syspath_prepend(tmp_path)
    expected = ["Area", "Area.code", "Area.label", "Base.inherited", "LIMIT", "Level", "Level.rank", "read"]
    assert undocumented(load(tmp_path, "sparse"), "sparse") == [f"sparse.{name}" for name in expected]

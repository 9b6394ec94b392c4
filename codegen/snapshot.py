"""What a generated package offers, read back from its files so that the old inputs are not needed."""

import importlib.util
import json
import re
import sys
import tempfile
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields, is_dataclass
from enum import Enum
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from codegen.code_tables import Entry, Tables
from codegen.project import write_files

_FIELD_WITH_TERM = r'"""`[^`]+` [^\n]+ \[[0-9.*]+\]"""'


class FieldFacts(NamedTuple):
    name: str
    type: str
    min_occurs: int
    max_occurs: int | None


class Snapshot(NamedTuple):
    classes: dict[str, dict[str, FieldFacts]]
    """`module.Class` -> XML name -> field"""
    enums: dict[str, set[str]]
    tables: Tables
    terms: int
    """How many fields are documented with a Japanese term."""


@contextmanager
def imported(files: Mapping[str, str]) -> Iterator[ModuleType]:
    """The files as a package under a name of its own, beside the installed one."""
    alias = f"denbun_models_{uuid.uuid4().hex}"
    with tempfile.TemporaryDirectory() as folder:
        write_files(Path(folder), files)
        spec = importlib.util.spec_from_file_location(alias, Path(folder, "__init__.py"))
        assert spec is not None
        assert spec.loader is not None
        package = sys.modules[alias] = importlib.util.module_from_spec(spec)
        try:
            spec.loader.exec_module(package)
            yield package
        finally:
            for name in [name for name in sys.modules if name.startswith(alias)]:
                del sys.modules[name]


def take_snapshot(files: Mapping[str, str]) -> Snapshot:
    snapshot = Snapshot({}, {}, {}, sum(len(re.findall(_FIELD_WITH_TERM, text)) for text in files.values()))
    with imported(files) as package:
        for module_name in package.__all__:
            module = getattr(package, module_name)
            for name in module.__all__ if isinstance(module, ModuleType) else []:
                member = getattr(module, name)
                if is_dataclass(member):
                    snapshot.classes[f"{module_name}.{name}"] = dict(_fields(member))
                elif isinstance(member, type) and issubclass(member, Enum):
                    snapshot.enums[f"{module_name}.{name}"] = {f"{each.name} ({each.value})" for each in member}
    for name, *_ in json.loads(files["_tables/index.json"])["rows"]:
        snapshot.tables[name] = {row[0]: Entry(*row) for row in json.loads(files[f"_tables/{name}.json"])["rows"]}
    return snapshot


def _fields(model: Any) -> Iterator[tuple[str, FieldFacts]]:
    for field in fields(model):
        facts = field.metadata
        if "xsd" in facts:
            kind = facts.get("enum") or facts["xsd"]
            traits = [trait for trait in ("tokens", "empty", "nillable") if facts.get(trait)]
            type_name = " ".join([getattr(kind, "__name__", kind), *traits])
            xml_name = ("@" if facts["type"] == "Attribute" else "") + facts.get("name", "text")
            least = facts.get("min_occurs", int(facts.get("required", False)))
            yield xml_name, FieldFacts(field.name, type_name, least, facts.get("max_occurs", 1))

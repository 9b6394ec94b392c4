"""What a generated package offers, read back from its files so that the old inputs are not needed."""

import importlib.util
import json
import sys
import tempfile
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from codegen.code_tables import Entry, Tables
from codegen.model import Field
from codegen.model_file import MODEL_FILE, read_model
from codegen.project import write_files


class Snapshot(NamedTuple):
    classes: dict[str, dict[str, Field]]
    """`module.Class` -> XML name -> field"""
    enums: dict[str, set[str]]
    tables: Tables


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
    snapshot = Snapshot({}, {}, read_tables(files))
    for module in read_model(files[MODEL_FILE]).modules:
        for model in module.models:
            snapshot.classes[f"{module.name}.{model.name}"] = {each.member or "text": each for each in model.fields}
        for enum in module.enums:
            snapshot.enums[f"{module.name}.{enum.name}"] = {f"{name} ({value})" for name, value in enum.members.items()}
    return snapshot


def read_tables(files: Mapping[str, str]) -> Tables:
    names = [row[0] for row in json.loads(files["_tables/index.json"])["rows"]]
    return {name: {row[0]: Entry(*row) for row in json.loads(files[f"_tables/{name}.json"])["rows"]} for name in names}

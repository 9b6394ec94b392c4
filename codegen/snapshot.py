"""What a generated package offers, read back from its files so that the old inputs are not needed."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from codegen.code_tables import Entry, Tables
from codegen.model import Field
from codegen.model_file import MODEL_FILE, read_model


class Snapshot(NamedTuple):
    classes: dict[str, dict[str, Field]]
    """`module.Class` -> XML name -> field"""
    enums: dict[str, set[str]]
    tables: Tables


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

"""The JSON Schema of the lossless form, which `denbun_runtime.dicts` writes."""

import json
from typing import Any

from codegen.model import PYTHON_TYPES, Field, Model, Reference, Scalar, Schema
from denbun_runtime.dicts import FORMAT, SPELLING

Json = dict[str, Any]

_TEXT: Json = {"type": "string"}
_SCALARS: dict[str, Json] = {
    "str": _TEXT,
    "float": {"type": ["number", "null"]},  # NaN is null
    "int": {"type": "integer"},
    "bool": {"type": "boolean"},
    "datetime": _TEXT | {"pattern": r"^\s*[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:.]{8,}(Z|[+-][0-9]{2}:[0-9]{2})\s*$"},
    "Duration": _TEXT | {"pattern": r"^\s*-?P[0-9YMDTHS.]+\s*$"},
    "MonthDay": _TEXT | {"pattern": r"^\s*--[0-9]{2}-[0-9]{2}"},
}


def _object(properties: Json, required: list[str]) -> Json:
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _link(name: str) -> Json:
    return {"$ref": f"#/$defs/{name}"}


def _array(items: Json) -> Json:
    return {"type": "array", "items": items}


_UNKNOWN_ELEMENT = dict.fromkeys(("tag", "text", "tail", "before", "inside"), _TEXT) | {
    "attributes": {"type": "object", "additionalProperties": _TEXT},
    "children": _array(_link("UnknownElement")),
}
_UNKNOWN = {
    "UnknownElement": _object(_UNKNOWN_ELEMENT, ["tag"]),
    "UnknownAttribute": _object(dict.fromkeys(("name", "value", "on"), _TEXT), ["name", "value"]),
    "Unknown": _array({"anyOf": [_link("UnknownElement"), _link("UnknownAttribute")]}),
}


def render_json_schema(schema: Schema, banner: str) -> str:
    bodies = {body.model: body.model.module for body in schema.bodies if body.model}
    definitions = dict(_UNKNOWN)
    for module in schema.modules:
        for model in module.models:
            reference = Reference(module.name, model.name)
            marks = {"$type": bodies[reference]} if reference in bodies else {}
            definitions[_name(reference)] = _model(
                schema, model, {"$format": FORMAT} if reference == schema.root else marks
            )
    head = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": banner,
        **definitions.pop(_name(schema.root)),
    }
    # One definition a line, so that an update reads well as a diff.
    lines = ",\n".join(f'"{name}": {json.dumps(each, ensure_ascii=False)}' for name, each in definitions.items())
    return f'{json.dumps(head, ensure_ascii=False)[:-1]}, "$defs": {{\n{lines}\n}}}}\n'


def _name(reference: Reference) -> str:
    return f"{reference.module}.{reference.name}"


def _model(schema: Schema, model: Model, marks: Json) -> Json:
    properties: Json = {name: {"const": value} for name, value in marks.items()}
    for field in model.fields:
        properties[field.name] = _body(schema) if field.role == "body" else _field(field)
        if isinstance(field.target, Scalar) and _may_be_spelled(field.target):
            properties[field.name + SPELLING] = _array(_TEXT) if field.repeats else _TEXT
    required = [*marks, *(field.name for field in model.fields if field.required)]
    return {"title": model.name, **_object(properties | {"unknown": _link("Unknown")}, required)}


def _may_be_spelled(scalar: Scalar) -> bool:
    return scalar.is_token_list or PYTHON_TYPES[scalar.builtin] in ("float", "int")


def _body(schema: Schema) -> Json:
    unknown = _object({"$type": {"const": "unknown"}, **_UNKNOWN_ELEMENT}, ["$type", "tag"])
    return {"anyOf": [*(_link(_name(body.model)) for body in schema.bodies if body.model), unknown]}


def _field(field: Field) -> Json:
    target = field.target
    if isinstance(target, Reference):
        item = _link(_name(target))
    else:
        # Listed values are only examples, because a value that the list lacks is kept.
        item = _array(_TEXT) if target.is_token_list else _SCALARS[PYTHON_TYPES[target.builtin]]
        if field.values and item == _TEXT:
            item = item | {"examples": field.values}
        if (field.nillable or target.may_be_empty) and isinstance(item["type"], str):
            item = item | {"type": [item["type"], "null"]}
    if field.repeats:
        bounds = {"minItems": field.min_occurs, "maxItems": field.max_occurs}
        item = _array(item) | {name: bound for name, bound in bounds.items() if bound}
    return item | ({"description": field.term} if field.term else {})

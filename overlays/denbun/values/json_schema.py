"""The JSON Schema of what `to_dict` gives, from the annotations of a view and its parts."""

from collections.abc import Callable
from datetime import date, datetime
from enum import Enum
from functools import partial
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin

from denbun.values.value import Dumpable, Value, attribute_types

Json = dict[str, Any]
Link = Callable[[Any], Json]
"""Gives the schema that stands for a class with its own `to_dict`, where another uses it."""

_SCALARS: dict[type, Json] = {
    NoneType: {"type": "null"},
    bool: {"type": "boolean"},
    int: {"type": "integer"},
    float: {"type": "number"},
    str: {"type": "string"},
    datetime: {"type": "string", "format": "date-time", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}T"},
    date: {"type": "string", "format": "date", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}$"},
}


def object_schema(annotation: Any, link: Link) -> Json:
    kind = get_origin(annotation) or annotation
    arguments = dict(zip(getattr(kind, "__parameters__", ()), get_args(annotation), strict=False))
    properties = {name: _schema(each, link, arguments) for name, each in attribute_types(kind).items()}
    if not issubclass(kind, Value):
        properties = {"view": {"const": kind.__name__}} | properties
    return {
        "title": kind.__name__,
        "type": "object",
        "properties": properties,
        "required": list(properties),
        "additionalProperties": False,
    }


def inline_schema(kind: type[Dumpable]) -> Json:
    """For OpenAPI, without references. A telegram within is only an object, and so is a class within itself."""

    def link(outer: tuple[type, ...], annotation: Any) -> Json:
        part = get_origin(annotation) or annotation
        if issubclass(part, Value) and part not in outer:
            return object_schema(annotation, partial(link, (*outer, part)))
        return {"type": "object", "title": part.__name__}

    schema = object_schema(kind, partial(link, (kind,)))
    if not issubclass(kind, Value):
        schema["properties"]["view"], schema["additionalProperties"] = {"type": "string"}, True
    return schema


def _schema(annotation: Any, link: Link, arguments: dict[Any, Any]) -> Json:
    origin, members = get_origin(annotation), get_args(annotation)
    if isinstance(annotation, TypeVar):
        return _schema(arguments.get(annotation, str), link, arguments)
    if origin in (Union, UnionType):
        return {"anyOf": [_schema(each, link, arguments) for each in members]}
    if origin is Literal:
        return {"enum": list(members)}
    if origin is tuple:
        return {"type": "array", "items": _schema(members[0], link, arguments)}
    if issubclass(origin or annotation, Dumpable):
        return link(annotation)
    scalar = next(schema for kind, schema in _SCALARS.items() if issubclass(annotation, kind))
    # Examples, not an enumeration: a value that JMA adds later is kept.
    return scalar | ({"examples": [each.value for each in annotation]} if issubclass(annotation, Enum) else {})

"""A document as JSON-safe data, and back."""

import math
from collections.abc import Mapping
from dataclasses import fields
from typing import Any, TypeVar

from denbun_runtime.document import load_tree, read_tree
from denbun_runtime.errors import ParseError, excerpt
from denbun_runtime.model import Model, UnknownAttribute, UnknownElement
from denbun_runtime.scalars import ScalarError, read_float
from denbun_runtime.shape import MAX_DEPTH, Part, Shape, is_known, shape_of
from denbun_runtime.to_xml import write_xml
from denbun_runtime.writing import counted, wrong_type

__all__ = ["FORMAT", "SPELLING", "from_dict", "to_dict"]

FORMAT = 1

SPELLING = "$spelling"

_M = TypeVar("_M", bound=Model)
_NUMBERS = ("float", "int")


def to_dict(document: _M, model: type[_M]) -> dict[str, Any]:
    return {"$format": FORMAT, **_dump(document, model, model.__name__)}


def from_dict(data: Mapping[str, Any], model: type[_M]) -> _M:
    version = _mapping(data, "$").get("$format")
    if version != FORMAT:
        cause = "not the output of denbun.to_dict" if version is None else "written by a later release"
        raise ParseError(f"found {excerpt(version)}, expected {FORMAT}: the data is {cause}", "$.$format")
    document: _M = _restore(data, model, "$", {"$format"})
    if not _has_outdated_parts(document):
        return document
    # An earlier release kept as unknown what this one has fields for. Reading it as XML fills those in.
    return read_tree(load_tree(write_xml(document, model, allow_known_parts=True), model), model)


def _has_outdated_parts(model: Model) -> bool:
    shape = shape_of(type(model))
    if any(is_known(part, shape) for part in model.unknown):
        return True
    if isinstance(body := getattr(model, "body", None), UnknownElement):
        return body.tag in shape.bodies
    values = [getattr(model, part.name) for part in shape.elements.values() if part.model] + [body]
    below = (item for value in values if value for item in (value if isinstance(value, list) else [value]))
    return any(map(_has_outdated_parts, below))


def _dump(model: Any, model_class: type[Model], label: str) -> dict[str, Any]:
    if not isinstance(model, model_class):
        raise wrong_type(label, model, model_class.__name__)
    shape = shape_of(model_class)
    data: dict[str, Any] = {}
    for part in shape.parts:
        value = getattr(model, part.name)
        if type(value) is str and part.codec == "str" and not (part.model or part.repeats):
            data[part.name] = value
        elif part.min_occurs or (value is not None and not (part.repeats and value == [])):
            _dump_field(data, part, value, f"{model_class.__name__}.{part.name}")
    if shape.bodies:
        data["body"] = _dump_body(getattr(model, "body", None), shape)
    if model.unknown:
        data["unknown"] = [_dump_unknown(part) for part in model.unknown]
    return data


def _dump_field(data: dict[str, Any], part: Part, value: Any, label: str) -> None:
    items = counted(value, label, part.min_occurs, part.max_occurs) if part.repeats else [value]
    if part.model:
        values: list[Any] = [_dump(item, part.model, label) for item in items]
    elif value is None and part.nillable:
        values = [None]
    else:
        try:
            texts = [part.spell(item) for item in items]
        except ScalarError as error:
            raise wrong_type(label, value, str(error)) from None
        values = [_plain(part, text) for text in texts]
        if texts != [_usual_spelling(part, plain) for plain in values]:
            data[part.name] = None  # keeps the value's key ahead of its spelling's
            data[part.name + SPELLING] = texts if part.repeats else texts[0]
    data[part.name] = values if part.repeats else values[0]


def _plain(part: Part, text: str) -> Any:
    """The JSON value of a scalar."""
    if part.codec not in (*_NUMBERS, "bool", "tokens"):
        return text
    value = part.read(text)
    if value is None or part.codec == "bool":
        return value
    if part.codec == "tokens":
        return list(value)
    if part.codec == "int":
        return int(value)
    if not math.isfinite(value):
        return None
    # JavaScript turns 7.0 into 7, so the spelling must not hang on that difference.
    return int(value) if value.is_integer() and abs(value) < 2**53 else float(value)


def _usual_spelling(part: Part, plain: Any) -> str:
    if part.codec in _NUMBERS and isinstance(plain, float) and plain.is_integer() and abs(plain) < 2**53:
        plain = int(plain)
    return "" if plain is None else plain if isinstance(plain, str) else part.spell(plain)


def _dump_body(value: Any, root: Shape) -> dict[str, Any]:
    if isinstance(value, UnknownElement):
        return {"$type": "unknown", **_dump_unknown(value)}
    if not (body := root.body_of(value)):
        raise wrong_type(f"{root.model.__name__}.body", value, "a body")
    return {"$type": body.module, **_dump(value, type(value), "")}


def _dump_unknown(part: UnknownElement | UnknownAttribute) -> dict[str, Any]:
    data = {field.name: value for field in fields(part) if (value := getattr(part, field.name))}
    if isinstance(part, UnknownAttribute):
        return {**data, "value": part.value}
    if part.attributes:
        data["attributes"] = dict(part.attributes)
    if part.children:
        data["children"] = [_dump_unknown(child) for child in part.children]
    return data


def _mismatch(value: object, expected: str, path: str) -> ParseError:
    return ParseError(f"found {excerpt(value)}, expected {expected}", path)


def _mapping(data: object, path: str) -> Mapping[str, Any]:
    if not isinstance(data, Mapping):
        raise _mismatch(data, "an object", path)
    return data


def _list(data: object, path: str, least: int = 0, most: int | None = None) -> list[Any]:
    if not isinstance(data, list) or not least <= len(data) <= (most or len(data)):
        raise _mismatch(data, f"a list of {least} to {most or 'any number of'} items", path)
    return data


def _refuse_other_keys(data: Mapping[str, Any], known: set[str], path: str) -> None:
    for key in data:
        if key not in known:
            raise ParseError(f"found the key {excerpt(key)}, which this release does not know", path)


def _restore(source: object, model_class: type[Model], path: str, markers: set[str]) -> Any:
    data = _mapping(source, path)
    shape = shape_of(model_class)
    values: dict[str, Any] = {}
    for part in shape.parts:
        value, spelling = data.get(part.name), data.get(part.name + SPELLING)
        place = f"{path}.{part.name}"
        if value is None and not part.min_occurs and spelling is None:
            continue
        if part.name not in data:
            raise ParseError(f"found no {part.name}, which is required", path)
        if part.repeats:
            spellings = dict(enumerate(spelling)) if isinstance(spelling, list) else {}
            values[part.name] = [
                _restore_item(part, item, spellings.get(index), f"{place}[{index}]")
                for index, item in enumerate(_list(value, place, part.min_occurs, part.max_occurs))
            ]
        else:
            values[part.name] = _restore_item(part, value, spelling, place)
    if shape.bodies:
        values["body"] = _restore_body(data.get("body"), shape, f"{path}.body")
    if "unknown" in data:
        parts = _list(data["unknown"], f"{path}.unknown")
        values["unknown"] = tuple(_restore_unknown(part, f"{path}.unknown", 1) for part in parts)
    if len(data) != len(values) + len(markers):
        names = {part.name + suffix for part in shape.parts for suffix in ("", SPELLING)}
        _refuse_other_keys(data, names | markers | set(values), path)
    return model_class(**values)


def _restore_item(part: Part, plain: Any, spelling: object, path: str) -> Any:
    if part.model:
        return _restore(plain, part.model, path, set())
    try:
        # A value that was edited wins over the spelling left beside it.
        if isinstance(spelling, str) and _plain(part, spelling) == plain:
            return part.read(spelling)
        if plain is None and part.nillable:
            return None
        if part.codec == "float" and isinstance(plain, int | float):
            return read_float(_usual_spelling(part, plain))
        is_text = part.codec not in (*_NUMBERS, "bool", "tokens")
        if is_text and not isinstance(plain, str):
            raise ScalarError("text")
        return part.read(plain if is_text else part.spell(plain))
    except ScalarError as error:
        raise _mismatch(plain, str(error), path) from None


def _restore_body(source: object, shape: Shape, path: str) -> Any:
    data = _mapping(source, path)
    for body in shape.bodies.values():
        if data.get("$type") == body.module:
            return _restore(data, body.model, path, {"$type"})
    if data.get("$type") != "unknown" or "tag" not in data:
        known = ", ".join(body.module for body in shape.bodies.values())
        raise _mismatch(data.get("$type"), f"one of {known}, or unknown with a tag", f"{path}.$type")
    return _restore_unknown({key: value for key, value in data.items() if key != "$type"}, path, 2)


def _restore_unknown(source: object, path: str, depth: int) -> Any:
    if depth > MAX_DEPTH:
        raise ParseError(f"elements are nested more than {MAX_DEPTH} deep", path)
    data = dict(_mapping(source, path))
    kind = UnknownElement if "tag" in data or depth > 1 else UnknownAttribute
    _refuse_other_keys(data, {field.name for field in fields(kind)}, path)
    attributes = dict(_mapping(data.pop("attributes", {}), path))
    children = [_restore_unknown(child, path, depth + 1) for child in _list(data.pop("children", []), path)]
    required = [data.get(key) for key in (("tag",) if kind is UnknownElement else ("name", "value"))]
    for text in (*required, *data.values(), *attributes, *attributes.values()):
        if not isinstance(text, str):
            raise _mismatch(text, "text", path)
    if kind is UnknownAttribute:
        return UnknownAttribute(**data)
    return UnknownElement(**data, attributes=attributes, children=children)

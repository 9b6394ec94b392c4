"""A document, or any part of one, as JSON-safe data and back."""

import math
from collections.abc import Mapping
from dataclasses import fields
from typing import Any, TypeVar

from denbun_runtime.document import load_tree, read_tree
from denbun_runtime.errors import ParseError, excerpt
from denbun_runtime.model import Model, UnknownAttribute, UnknownElement, stated_fields
from denbun_runtime.parts import class_named, name_of, root_of
from denbun_runtime.scalars import ScalarError, read_float, spell_str
from denbun_runtime.shape import MAX_DEPTH, Part, Shape, is_known, shape_of
from denbun_runtime.to_xml import write_xml
from denbun_runtime.writing import counted, wrong_type

__all__ = ["FORMAT", "SPELLING", "from_dict", "stated_class", "to_dict"]

FORMAT = 1

SPELLING = "$spelling"

_M = TypeVar("_M", bound=Model)
_NUMBERS = ("float", "int")
_NOT_TEXT = (*_NUMBERS, "bool", "tokens")


def to_dict(top: Model, model: type[Model]) -> dict[str, Any]:
    shape = shape_of(model)
    stated = {} if shape.model is root_of(model) else {"$type": name_of(model)}
    return {"$format": FORMAT, **stated, **_dump(top, shape.model, shape.model.__name__)}


def stated_class(data: Mapping[str, Any], root: type[Model]) -> type[Model]:
    """The class that `data` says it holds. A whole document says nothing."""
    if "$type" not in _mapping(data, "$"):
        return root
    _check_format(data)
    if model := class_named(data["$type"], root):
        return model
    raise _mismatch(data["$type"], "the name of a generated class", "$.$type")


def from_dict(data: Mapping[str, Any], model: type[_M]) -> _M:
    if not (isinstance(model, type) and issubclass(model, Model)):
        raise TypeError(f"expected a generated class, found {excerpt(model)}")
    root, own = shape_of(root_of(model)), dict(_mapping(data, "$"))
    # A piece that was cut from a document's data has no format, and a body's piece has only its module as its type.
    if "$format" in own or shape_of(model).model is root.model:
        _check_format(own)
        del own["$format"]
    name = name_of(model)
    names = [name, *(body.module for body in root.bodies.values() if f"{body.module}.{body.name}" == name)]
    if (stated := own.pop("$type", name)) not in names:
        raise _mismatch(stated, name, "$.$type")
    outdated: list[object] = []
    try:
        top: _M = _restore(own, model, outdated)
    except ParseError as error:
        raise _within("$", error) from None
    if not outdated:
        return top
    # An earlier release kept as unknown what this one has fields for. Reading it as XML fills those in.
    generated = shape_of(model).model
    reread = read_tree(load_tree(write_xml(top, model, allow_known_parts=True), generated), generated)
    return model(**{field.name: getattr(reread, field.name) for field in fields(reread)})


def _check_format(data: Mapping[str, Any]) -> None:
    if (version := data.get("$format")) != FORMAT:
        cause = "not the output of denbun.to_dict" if version is None else "written by a later release"
        raise ParseError(f"found {excerpt(version)}, expected {FORMAT}: the data is {cause}", "$.$format")


def _dump(model: Any, model_class: type[Model], label: str) -> dict[str, Any]:
    if not isinstance(model, model_class):
        raise wrong_type(label, model, model_class.__name__)
    shape = shape_of(model_class)
    data: dict[str, Any] = {}
    for part in shape.parts:
        value = getattr(model, part.name)
        if type(value) is str and part.is_text:
            data[part.name] = value
        elif part.min_occurs or not (value is None or (part.repeats and type(value) is list and not value)):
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
    if part.codec not in _NOT_TEXT:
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
    return {"$type": body.module, **_dump(value, body.model, "")}


def _dump_unknown(part: UnknownElement | UnknownAttribute) -> dict[str, Any]:
    data: dict[str, Any] = dict(stated_fields(part) or ())
    if isinstance(part, UnknownAttribute):
        return data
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


def _unknown_key(key: object, path: str) -> ParseError:
    return ParseError(f"found the key {excerpt(key)}, which this release does not know", path)


def _within(step: str, error: ParseError) -> ParseError:
    """A path is put together as its error rises, so that good data pays for none."""
    return ParseError(error.message, step + (error.path or ""))


def _restore(source: object, model: type[Model], outdated: list[object]) -> Any:
    """`outdated` gathers the unknown parts that the schema now knows."""
    data = source if type(source) is dict else _mapping(source, "")
    shape = shape_of(model)
    parts = shape.by_name
    values = dict(data)
    for name, value in data.items():
        part = parts.get(name)
        if part is None:
            _restore_other_key(name, values, shape, outdated)
        elif not (part.is_text and type(value) is str):
            try:
                if value is None and not part.min_occurs and data.get(name + SPELLING) is None:
                    values[name] = [] if part.repeats else None
                elif part.repeats:
                    values[name] = _restore_list(part, value, data.get(name + SPELLING), outdated)
                elif part.model:
                    values[name] = _restore(value, part.model, outdated)
                else:
                    values[name] = _restore_scalar(part, value, data.get(name + SPELLING))
            except ParseError as error:
                raise _within(f".{name}", error) from None
    try:
        return model(**values)
    except TypeError:
        required = [part.name for part in shape.parts if part.min_occurs] + ["body"] * bool(shape.bodies)
        if missing := [name for name in required if name not in values]:
            raise ParseError(f"found no {missing[0]}, which is required") from None
        raise


def _restore_other_key(key: object, values: dict[Any, Any], shape: Shape, outdated: list[object]) -> None:
    """A key that is no attribute, element or text of the schema."""
    if key == "unknown":
        values[key] = tuple(_restore_unknown(part, ".unknown", 1) for part in _list(values[key], ".unknown"))
        outdated += [part for part in values[key] if is_known(part, shape)]
    elif key == "body" and shape.bodies:
        try:
            values[key] = _restore_body(values[key], shape, outdated)
        except ParseError as error:
            raise _within(".body", error) from None
    elif not isinstance(key, str) or (name := key.removesuffix(SPELLING)) not in shape.by_name:
        raise _unknown_key(key, "")
    elif values.pop(key) is not None and name not in values:
        raise ParseError(f"found no {name} beside its spelling")


def _restore_list(part: Part, source: object, spelling: object, outdated: list[object]) -> list[Any]:
    items = _list(source, "", part.min_occurs, part.max_occurs)
    restored: list[Any] = []
    try:
        if part.model:
            for item in items:
                restored.append(_restore(item, part.model, outdated))
        else:
            spellings = dict(enumerate(spelling)) if isinstance(spelling, list) else {}
            for index, item in enumerate(items):
                restored.append(_restore_scalar(part, item, spellings.get(index)))
    except ParseError as error:
        raise _within(f"[{len(restored)}]", error) from None
    return restored


def _restore_scalar(part: Part, plain: Any, spelling: object) -> Any:
    try:
        # A value that was edited wins over the spelling left beside it.
        if isinstance(spelling, str) and _plain(part, spelling) == plain:
            return part.read(spelling)
        if plain is None and part.nillable:
            return None
        if part.codec == "float" and isinstance(plain, int | float):
            return read_float(_usual_spelling(part, plain))
        return part.read(part.spell(plain) if part.codec in _NOT_TEXT else spell_str(plain))
    except ScalarError as error:
        raise _mismatch(plain, str(error), "") from None


def _restore_body(source: object, shape: Shape, outdated: list[object]) -> Any:
    data = dict(_mapping(source, ""))
    stated = data.pop("$type", None)
    for body in shape.bodies.values():
        if stated == body.module:
            return _restore(data, body.model, outdated)
    if stated != "unknown" or "tag" not in data:
        known = ", ".join(body.module for body in shape.bodies.values())
        raise _mismatch(stated, f"one of {known}, or unknown with a tag", ".$type")
    unknown = _restore_unknown(data, "", 2)
    if unknown.tag in shape.bodies:
        outdated.append(unknown)
    return unknown


def _restore_unknown(source: object, path: str, depth: int) -> Any:
    if depth > MAX_DEPTH:
        raise ParseError(f"elements are nested more than {MAX_DEPTH} deep", path)
    data = dict(_mapping(source, path))
    kind = UnknownElement if "tag" in data or depth > 1 else UnknownAttribute
    if others := [key for key in data if key not in kind.__dataclass_fields__]:
        raise _unknown_key(others[0], path)
    attributes = dict(_mapping(data.pop("attributes", {}), path))
    children = [_restore_unknown(child, path, depth + 1) for child in _list(data.pop("children", []), path)]
    required = [data.get(key) for key in (("tag",) if kind is UnknownElement else ("name", "value"))]
    for text in (*required, *data.values(), *attributes, *attributes.values()):
        if not isinstance(text, str):
            raise _mismatch(text, "text", path)
    if kind is UnknownAttribute:
        return UnknownAttribute(**data)
    return UnknownElement(**data, attributes=attributes, children=children)

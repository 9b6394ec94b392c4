"""Reads what can be read of a document that the reader refuses."""

from collections.abc import Container
from contextlib import suppress
from typing import TypeVar

from lxml.etree import _Element, tostring

from denbun_runtime.model import Model, UnknownElement
from denbun_runtime.scalars import ScalarError
from denbun_runtime.shape import Part, shape_of
from denbun_runtime.unknown import is_blank, says_nil

__all__ = ["mend", "salvage"]

_M = TypeVar("_M", bound=Model)


def salvage(node: _Element, model_class: type[_M]) -> _M:
    """A model whose damaged fields are unset: using one raises `AttributeError` instead of giving a guess."""
    model = object.__new__(model_class)
    model.unknown = ()
    shape = shape_of(model_class)
    found: list[tuple[Part, list[_Element] | list[str]]] = [
        *((part, [node]) for part in [shape.content] if part),
        *((part, [node.attrib[name]] if name in node.attrib else []) for name, part in shape.attributes.items()),
        *((part, _children(node, part)) for part in shape.elements.values()),
    ]
    for part, sources in found:
        if part.allows(len(sources)):
            with suppress(ScalarError):
                values = [_value(source, part) for source in sources]
                setattr(model, part.name, values if part.repeats else values[0] if values else None)
    if len(bodies := shape.body_elements(node)) == 1:
        known = shape.bodies.get(str(bodies[0].tag))
        body = salvage(bodies[0], known.model) if known else UnknownElement(str(bodies[0].tag))
        setattr(model, "body", body)  # noqa: B010  (only the root class has the field)
    return model


def _children(node: _Element, part: Part) -> list[_Element]:
    children = list(node.iterchildren(part.tag))
    # An element that is there twice is in doubt only if the two differ.
    if not part.repeats and len(children) > 1 and len({tostring(each, with_tail=False) for each in children}) == 1:
        return children[:1]
    return children


def _value(source: _Element | str, part: Part) -> object:
    if isinstance(source, str):
        return part.read(source)
    if part.model:
        return salvage(source, part.model)
    if not all(is_blank(child.tail) for child in source):
        raise ScalarError("only text")
    return None if part.nillable and says_nil(source) else part.read(source.text or "")


def mend(model: Model, dispensable: Container[tuple[type[Model], str]]) -> bool:
    """Set the unset fields of a salvaged model to "not stated": `None`, empty or NaN.

    Returns false if a required one has no such value, as a time has none. Its owner is then left out in turn.
    The `dispensable` (class, field) pairs become `None` instead.
    """
    shape = shape_of(type(model))
    is_usable = True
    for part in shape.parts:
        value = getattr(model, part.name, None)
        if part.repeats:
            value = [item for item in value or [] if not part.model or mend(item, dispensable)]
        elif part.model:
            if value is None and part.min_occurs:
                value = object.__new__(part.model)
                value.unknown = ()
            value = value if value is not None and mend(value, dispensable) else None
        elif value is None and part.min_occurs and not part.may_be_empty:
            value = {"str": "", "tokens": [], "float": float("nan")}.get(part.codec)
        setattr(model, part.name, value)
        may_be_none = not part.min_occurs or part.nillable or part.may_be_empty
        is_usable &= value is not None or may_be_none or (type(model), part.name) in dispensable
    if isinstance(body := getattr(model, "body", None), Model) and shape.bodies:
        is_usable &= mend(body, dispensable)
    return is_usable

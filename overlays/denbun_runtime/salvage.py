"""Reads what can be read of a telegram that the reader refuses, so that the rest can still be checked."""

from contextlib import suppress
from typing import TypeVar

from lxml.etree import _Element

from denbun_runtime.model import Model, UnknownElement
from denbun_runtime.scalars import ScalarError
from denbun_runtime.shape import Part, shape_of
from denbun_runtime.unknown import is_blank, says_nil

__all__ = ["salvage"]

_M = TypeVar("_M", bound=Model)


def salvage(node: _Element, model_class: type[_M]) -> _M:
    """A model whose damaged fields are unset: using one raises `AttributeError` instead of giving a guess."""
    model = object.__new__(model_class)
    model.unknown = ()
    shape = shape_of(model_class)
    found: list[tuple[Part, list[_Element] | list[str]]] = [
        *((part, [node]) for part in [shape.content] if part),
        *((part, [node.attrib[name]] if name in node.attrib else []) for name, part in shape.attributes.items()),
        *((part, list(node.iterchildren(tag))) for tag, part in shape.elements.items()),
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


def _value(source: _Element | str, part: Part) -> object:
    if isinstance(source, str):
        return part.read(source)
    if part.model:
        return salvage(source, part.model)
    if not all(is_blank(child.tail) for child in source):
        raise ScalarError("only text")
    return None if part.nillable and says_nil(source) else part.read(source.text or "")

"""The reference reader: a tree into models, by the classes' metadata. It handles everything."""

from typing import Any, TypeVar

from lxml.etree import _Element

from denbun_runtime.errors import ParseError, UnreadableError
from denbun_runtime.model import Model
from denbun_runtime.scalars import ScalarError
from denbun_runtime.shape import Part, Shape, shape_of
from denbun_runtime.unknown import UnknownParts, is_blank, says_nil

__all__ = ["read"]

_M = TypeVar("_M", bound=Model)


def read(root: _Element, model: type[_M]) -> _M:
    """Raises `ParseError`, with the path and line of the first fault."""
    try:
        result: _M = _read_model(root, shape_of(model), UnknownParts())
    except (UnreadableError, ScalarError):
        # Reading only notices that something is wrong. The checker says what and where, so the two always agree.
        from denbun_runtime.structure import Paths, faults

        fault = next(fault for fault in faults(root, model) if fault.is_fatal)
        raise ParseError(fault.message, fault.path(Paths()), fault.node.sourceline) from None
    return result


def _read_model(node: _Element, shape: Shape, unknown: UnknownParts) -> Any:
    values: dict[str, Any] = {}
    has_unknown = False
    for name, text in node.items():
        if part := shape.attributes.get(name):
            values[part.name] = part.read(text)
        else:
            has_unknown = True

    if shape.content:
        values[shape.content.name] = shape.content.read(node.text or "")
        has_unknown = has_unknown or len(node) > 0
    else:
        if (gap := node.text) and not gap.isspace():
            raise UnreadableError
        elements: dict[Any, Part] = shape.elements
        for child in node[:]:
            if (gap := child.tail) and not gap.isspace():
                raise UnreadableError
            part = elements.get(child.tag)
            if part is None:
                has_unknown = has_unknown or child.tag not in shape.bodies
                continue
            if part.model:
                value = _read_model(child, shape_of(part.model), unknown)
            elif child.keys() or len(child):
                has_unknown = True
                value = _nil_or_value(child, part)
            elif part.read is str:
                value = child.text or ""
            else:
                value = part.read(child.text or "")
            if part.name not in values:
                values[part.name] = [value] if part.repeats else value
            elif part.repeats:
                values[part.name].append(value)
            else:
                raise UnreadableError
        for part in shape.counted:
            if not part.allows(len(values.get(part.name, ()))):
                raise UnreadableError
        if shape.bodies:
            values["body"] = _read_body(node, shape, unknown)

    if has_unknown:
        values["unknown"] = unknown.of(node, shape)
    try:
        return shape.model(**values)
    except TypeError:  # a required part is missing
        raise UnreadableError from None


def _nil_or_value(node: _Element, part: Part) -> object:
    if not (part.nillable and says_nil(node)):
        return part.read(node.text or "")
    if not is_blank(node.text):
        raise UnreadableError
    return None


def _read_body(root: _Element, shape: Shape, unknown: UnknownParts) -> object:
    nodes = shape.body_elements(root)
    if len(nodes) != 1:
        raise UnreadableError
    if body := shape.bodies.get(str(nodes[0].tag)):
        return _read_model(nodes[0], shape_of(body.model), unknown)
    return unknown.element(nodes[0], 2)

# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""Checks a tree against the schema, as the classes record it. No XSD is needed."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from lxml.etree import _Element

from denbun_runtime.errors import excerpt
from denbun_runtime.model import Model
from denbun_runtime.scalars import XML_SPACE, ScalarError

from ._reading import is_blank, says_nil
from ._shape import MAX_DEPTH, XSI, XSI_NIL, Part, Shape, body_class, body_elements, local_name, namespace_of, shape_of
from .jmx import Report

_RANGES = {"int": (-(2**31), 2**31 - 1), "unsignedByte": (0, 255)}
_SCHEMA_HINTS = {"{" + XSI + "}" + name for name in ("schemaLocation", "noNamespaceSchemaLocation")}


class Fault(NamedTuple):
    kind: str
    path: str
    line: int | None
    message: str
    is_fatal: bool = False
    """Whether the reader has to refuse the telegram."""


def faults(root: _Element) -> Iterator[Fault]:
    return _model_faults(root, Report, f"/{local_name(root.tag)}")


def child_paths(node: _Element, path: str) -> Iterator[tuple[_Element, str]]:
    """Each child with its path, which has an index only where the name repeats."""
    children = list(node)
    names = [local_name(child.tag) for child in children]
    totals = Counter(names)
    seen: dict[str, int] = {}
    for child, name in zip(children, names, strict=True):
        seen[name] = seen.get(name, 0) + 1
        yield child, f"{path}/{name}[{seen[name]}]" if totals[name] > 1 else f"{path}/{name}"


def _model_faults(node: _Element, model: type[Model], path: str) -> Iterator[Fault]:
    shape = shape_of(model)
    yield from _attribute_faults(node, shape.attributes, path)
    if shape.content:
        yield from _value_faults(node, shape.content, path)
        return
    yield from _stray_text_faults([node.text, *(child.tail for child in node)], node, path)

    bodies = body_elements(node) if shape.has_body else []
    counts: dict[str, int] = {}
    ranked: list[tuple[float, _Element, str]] = []
    for child, child_path in child_paths(node, path):
        tag = str(child.tag)
        if part := shape.elements.get(tag):
            counts[tag] = counts.get(tag, 0) + 1
            if part.max_occurs is not None and counts[tag] > part.max_occurs:
                yield _repeated(child, child_path, counts[tag], part.max_occurs)
            else:
                ranked.append((shape.positions[tag], child, child_path))
            if part.model:
                yield from _model_faults(child, part.model, child_path)
            else:
                yield from _attribute_faults(child, {}, child_path, nillable=part.nillable)
                yield from _value_faults(child, part, child_path)
        elif bodies and child is bodies[0]:
            ranked.append((len(shape.elements), child, child_path))
            yield from _body_faults(child, child_path)
        elif bodies and body_class(tag):
            yield _repeated(child, child_path, len(bodies), 1)
        elif points := [point for point, namespace in shape.extension_points if namespace == namespace_of(tag)]:
            ranked.append((points[0] - 0.5, child, child_path))
            yield from _kept(child, child_path, "extension", "an addition that the schema admits but does not define")
        else:
            yield from _kept(child, child_path, "unknown-element", f"expected {_choices(shape)}")

    for tag, part in shape.elements.items():
        if (count := counts.get(tag, 0)) < part.min_occurs:
            message = f"found {count or 'no'} {part.xml_name}, expected at least {part.min_occurs}"
            yield Fault("missing-element", path, node.sourceline, message, is_fatal=True)
    if shape.has_body and not bodies:
        yield Fault("missing-element", path, node.sourceline, "found no Body, expected 1", is_fatal=True)
    yield from _order_faults(ranked)


def _choices(shape: Shape) -> str:
    names = [part.xml_name for part in shape.elements.values()]
    return "one of " + ", ".join(names[:12]) + (", ..." if len(names) > 12 else "") if names else "no child"


def _repeated(node: _Element, path: str, count: int, most: int) -> Fault:
    message = f"found {local_name(node.tag)} {count} times, expected at most {most}"
    return Fault("repeated-element", path, node.sourceline, message, is_fatal=True)


def _body_faults(node: _Element, path: str) -> Iterator[Fault]:
    if model := body_class(node.tag):
        return _model_faults(node, model, path)
    return _kept(node, path, "extension", "a body that the schema does not define")


def _kept(node: _Element, path: str, kind: str, remark: str) -> Iterator[Fault]:
    parent = node.getparent()
    namespace = namespace_of(node.tag)
    is_native = parent is not None and namespace_of(parent.tag) == namespace
    name = local_name(node.tag) + ("" if is_native else f" in the namespace {namespace!r}")
    yield Fault(kind, path, node.sourceline, f"found {name}, {remark}")
    level = [node]
    for _ in range(MAX_DEPTH - path.count("/") + 1):
        if not (level := [child for element in level for child in element]):
            return
    message = f"elements are nested more than {MAX_DEPTH} deep"
    yield Fault("too-deep", path, node.sourceline, message, is_fatal=True)


def _order_faults(ranked: list[tuple[float, _Element, str]]) -> Iterator[Fault]:
    """An element that is out of place is reported once, however many it has jumped over."""
    distinct_ranks: list[float] = []
    first: dict[float, tuple[_Element, str]] = {}
    reported = set()
    for rank, node, path in ranked:
        for later_rank in distinct_ranks[bisect_right(distinct_ranks, rank) :]:
            early, early_path = first[later_rank]
            names = (local_name(early.tag), local_name(node.tag))
            # JMA's manual (p101) and its PLUM notice give this order.
            kind = "condition-order" if names == ("Condition", "ArrivalTime") else "element-order"
            if (kind, later_rank) not in reported and (kind, -1 - rank) not in reported:
                reported |= {(kind, later_rank), (kind, -1 - rank)}
                message = f"found {names[0]} before {names[1]}, expected it after"
                yield Fault(kind, early_path, early.sourceline, message)
        if rank not in first:
            first[rank] = node, path
            distinct_ranks = sorted(first)


def _stray_text_faults(gaps: list[str | None], node: _Element, path: str) -> Iterator[Fault]:
    for gap in gaps:
        if gap and (text := gap.strip(XML_SPACE)):
            message = f"found the text {excerpt(text)} among elements, expected only white space"
            yield Fault("stray-text", path, node.sourceline, message, is_fatal=not is_blank(gap))


def _attribute_faults(
    node: _Element, declared: dict[str, Part], path: str, *, nillable: bool = False
) -> Iterator[Fault]:
    for name, text in node.items():
        place = f"{path}/@{local_name(name)}"
        if name in declared:
            yield from _text_faults(text, declared[name], place, node.sourceline)
        elif name == XSI_NIL and nillable:
            if text.strip() not in ("true", "false", "1", "0"):
                yield Fault("invalid-value", place, node.sourceline, f"found {excerpt(text)}, expected true or false")
        elif name not in _SCHEMA_HINTS:
            expected = "one of " + ", ".join(declared) if declared else "none"
            message = f"found the attribute {local_name(name)}, expected {expected}"
            yield Fault("unknown-attribute", place, node.sourceline, message)
    for name, part in declared.items():
        if part.min_occurs and node.get(name) is None:
            message = f"found no attribute {name}, expected one"
            yield Fault("missing-attribute", path, node.sourceline, message, is_fatal=True)


def _value_faults(node: _Element, part: Part, path: str) -> Iterator[Fault]:
    if not (part.nillable and says_nil(node)):
        yield from _text_faults(node.text or "", part, path, node.sourceline)
    elif node.text:
        message = f"found {excerpt(node.text)}, expected no text because xsi:nil is true"
        yield Fault("invalid-value", path, node.sourceline, message, is_fatal=not is_blank(node.text))
    if len(node):
        yield from _stray_text_faults([child.tail for child in node], node, path)
        for child, child_path in child_paths(node, path):
            yield from _kept(child, child_path, "unknown-element", "expected only text")


def _text_faults(text: str, part: Part, path: str, line: int | None) -> Iterator[Fault]:
    try:
        expected, is_fatal = _unmet_facet(text, part.read(text), part), False
    except ScalarError as error:
        expected, is_fatal = str(error), True
    if expected:
        yield Fault("invalid-value", path, line, f"found {excerpt(text)}, expected {expected}", is_fatal)


def _unmet_facet(text: str, value: object, part: Part) -> str | None:
    """What the schema expects of a value that can be read but that it does not allow."""
    if part.enum or part.pattern:
        listed = [member.value for member in part.enum or ()]
        if part.builtin == "token":
            text = text.strip(XML_SPACE)
        if text not in listed and not (part.pattern and re.fullmatch(part.pattern, text)):
            return "one of " + ", ".join(listed + ([part.pattern] if part.pattern else []))
    if part.builtin in _RANGES and isinstance(value, int):
        least, most = _RANGES[part.builtin]
        if not least <= value <= most:
            return f"a whole number from {least} to {most}"
    if value is None and text:
        return "a number or nothing at all"
    return None

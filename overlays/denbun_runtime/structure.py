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
from denbun_runtime.shape import MAX_DEPTH, XSI, XSI_NIL, Part, Shape, local_name, namespace_of, shape_of
from denbun_runtime.unknown import depth_of, is_blank, says_nil

__all__ = ["Fault", "Paths", "faults", "has_facets", "read_allowed"]

_RANGES = {"int": (-(2**31), 2**31 - 1), "unsignedByte": (0, 255)}
_SCHEMA_HINTS = {"{" + XSI + "}" + name for name in ("schemaLocation", "noNamespaceSchemaLocation")}


class Paths:
    """The paths of one tree's elements, worked out as they are asked for."""

    def __init__(self) -> None:
        self._steps: dict[_Element, str] = {}

    def of(self, node: _Element) -> str:
        """As in `/Report/Body/Item[2]`, with an index only where a name repeats."""
        parent = node.getparent()
        if parent is None:
            return f"/{local_name(node.tag)}"
        if node not in self._steps:
            names = {child: local_name(child.tag) for child in parent}
            totals = Counter(names.values())
            seen: Counter[str] = Counter()
            for child, name in names.items():
                seen[name] += 1
                self._steps[child] = f"{name}[{seen[name]}]" if totals[name] > 1 else name
        return f"{self.of(parent)}/{self._steps[node]}"


class Fault(NamedTuple):
    kind: str
    node: _Element
    message: str
    is_fatal: bool = False
    """Whether the reader has to refuse the document."""
    attribute: str | None = None

    def path(self, paths: Paths) -> str:
        return paths.of(self.node) + (f"/@{self.attribute}" if self.attribute else "")


def faults(node: _Element, model: type[Model]) -> Iterator[Fault]:
    shape = shape_of(model)
    yield from _attribute_faults(node, shape.attributes)
    if shape.content:
        yield from _value_faults(node, shape.content)
        return
    yield from _stray_text_faults([node.text, *(child.tail for child in node)], node)

    bodies = shape.body_elements(node)
    counts: dict[str, int] = {}
    ranked: list[tuple[float, _Element]] = []
    for child in node:
        tag = str(child.tag)
        if part := shape.elements.get(tag):
            counts[tag] = counts.get(tag, 0) + 1
            if part.max_occurs is not None and counts[tag] > part.max_occurs:
                yield _repeated(child, counts[tag], part.max_occurs)
            else:
                ranked.append((shape.positions[tag], child))
            if part.model:
                yield from faults(child, part.model)
            elif part.read is not str or part.pattern or child.keys() or len(child):
                yield from _attribute_faults(child, {}, nillable=part.nillable)
                yield from _value_faults(child, part)
        elif bodies and child is bodies[0]:
            ranked.append((len(shape.elements), child))
            if body := shape.bodies.get(tag):
                yield from faults(child, body.model)
            else:
                yield from _kept(child, "extension", "a body that the schema does not define")
        elif tag in shape.bodies:
            yield _repeated(child, len(bodies), 1)
        elif points := [point for point, namespace in shape.extension_points if namespace == namespace_of(tag)]:
            ranked.append((points[0] - 0.5, child))
            yield from _kept(child, "extension", "an addition that the schema admits but does not define")
        else:
            yield from _kept(child, "unknown-element", f"expected {_choices(shape)}")

    for tag, part in shape.elements.items():
        if part.min_occurs and (count := counts.get(tag, 0)) < part.min_occurs:
            message = f"found {count or 'no'} {part.xml_name}, expected at least {part.min_occurs}"
            yield Fault("missing-element", node, message, is_fatal=True)
    if shape.bodies and not bodies:
        yield Fault("missing-element", node, "found no Body, expected 1", is_fatal=True)
    ranks = [rank for rank, _ in ranked]
    if ranks != sorted(ranks):
        yield from _order_faults(ranked)


def _choices(shape: Shape) -> str:
    names = [part.xml_name for part in shape.elements.values()]
    return "one of " + ", ".join(names[:12]) + (", ..." if len(names) > 12 else "") if names else "no child"


def _repeated(node: _Element, count: int, most: int) -> Fault:
    message = f"found {local_name(node.tag)} {count} times, expected at most {most}"
    return Fault("repeated-element", node, message, is_fatal=True)


def _kept(node: _Element, kind: str, remark: str) -> Iterator[Fault]:
    parent = node.getparent()
    namespace = namespace_of(node.tag)
    is_native = parent is not None and namespace_of(parent.tag) == namespace
    name = local_name(node.tag) + ("" if is_native else f" in the namespace {namespace!r}")
    yield Fault(kind, node, f"found {name}, {remark}")
    level = list(node)
    for _ in range(MAX_DEPTH - depth_of(node) if level else 0):
        level = [child for element in level for child in element]
    if level:
        yield Fault("too-deep", node, f"elements are nested more than {MAX_DEPTH} deep", is_fatal=True)


def _order_faults(ranked: list[tuple[float, _Element]]) -> Iterator[Fault]:
    """An element that is out of place is reported once, however many it has jumped over."""
    distinct_ranks: list[float] = []
    first: dict[float, _Element] = {}
    reported_early, reported_late = set(), set()
    for rank, node in ranked:
        for later_rank in distinct_ranks[bisect_right(distinct_ranks, rank) :]:
            if later_rank not in reported_early and rank not in reported_late:
                reported_early.add(later_rank)
                reported_late.add(rank)
                early = first[later_rank]
                message = f"found {local_name(early.tag)} before {local_name(node.tag)}, expected it after"
                yield Fault("element-order", early, message)
        if rank not in first:
            first[rank] = node
            distinct_ranks = sorted(first)


def _stray_text_faults(gaps: list[str | None], node: _Element) -> Iterator[Fault]:
    for gap in gaps:
        if gap and (text := gap.strip(XML_SPACE)):
            message = f"found the text {excerpt(text)} among elements, expected only white space"
            yield Fault("stray-text", node, message, is_fatal=not is_blank(gap))


def _attribute_faults(node: _Element, declared: dict[str, Part], *, nillable: bool = False) -> Iterator[Fault]:
    for name, text in node.items():
        if name in declared:
            yield from _text_faults(text, declared[name], node, attribute=name)
        elif name == XSI_NIL and nillable:
            if text.strip() not in ("true", "false", "1", "0"):
                yield Fault("invalid-value", node, f"found {excerpt(text)}, expected true or false", attribute="nil")
        elif name not in _SCHEMA_HINTS:
            expected = "one of " + ", ".join(declared) if declared else "none"
            message = f"found the attribute {local_name(name)}, expected {expected}"
            yield Fault("unknown-attribute", node, message, attribute=local_name(name))
    for name, part in declared.items():
        if part.min_occurs and node.get(name) is None:
            yield Fault("missing-attribute", node, f"found no attribute {name}, expected one", is_fatal=True)


def _value_faults(node: _Element, part: Part) -> Iterator[Fault]:
    if not (part.nillable and says_nil(node)):
        yield from _text_faults(node.text or "", part, node)
    elif node.text:
        message = f"found {excerpt(node.text)}, expected no text because xsi:nil is true"
        yield Fault("invalid-value", node, message, is_fatal=not is_blank(node.text))
    if len(node):
        yield from _stray_text_faults([child.tail for child in node], node)
        for child in node:
            yield from _kept(child, "unknown-element", "expected only text")


def _text_faults(text: str, part: Part, node: _Element, attribute: str | None = None) -> Iterator[Fault]:
    try:
        expected, is_fatal = _unmet_facet(text, part.read(text), part), False
    except ScalarError as error:
        expected, is_fatal = str(error), True
    if expected:
        yield Fault("invalid-value", node, f"found {excerpt(text)}, expected {expected}", is_fatal, attribute)


def has_facets(part: Part) -> bool:
    """Whether some values can be read that the schema does not allow."""
    return bool(part.enum or part.pattern or part.builtin in _RANGES or part.may_be_empty)


def read_allowed(part: Part, text: str) -> object:
    """Like `part.read`, but it also raises `ScalarError` for a value that can be read and is not allowed."""
    value = part.read(text)
    if expected := _unmet_facet(text, value, part):
        raise ScalarError(expected)
    return value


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

"""Collects the parts of a document that the schema does not know, so that they can be written back."""

import re

from lxml.etree import _Element

from denbun_runtime.errors import ParseError, UnreadableError
from denbun_runtime.model import UnknownAttribute, UnknownElement
from denbun_runtime.shape import MAX_DEPTH, XMLNS, XSI, XSI_NIL, Shape, anchored_children

__all__ = ["MAX_UNKNOWN_PARTS", "UnknownParts", "depth_of", "is_blank", "says_nil"]

MAX_UNKNOWN_PARTS = 200_000

_Unknown = UnknownElement | UnknownAttribute
_XSI_TYPE = "{" + XSI + "}type"
_USUAL_DECLARATIONS = 20
_prefixed_name = re.compile(r"\s*+([^\s:/]++):[^\s:/]++\s*+").fullmatch


def is_blank(text: str | None) -> bool:
    return not text or text.isspace()


def says_nil(node: _Element) -> bool:
    return node.get(XSI_NIL, "").strip() in ("true", "1")


def depth_of(node: _Element) -> int:
    return 1 + sum(1 for _ in node.iterancestors())


class UnknownParts:
    """One for each document, because the limit is the document's."""

    def __init__(self) -> None:
        self._count = 0

    def of(self, node: _Element, shape: Shape) -> tuple[_Unknown, ...]:
        """What belongs in the field `unknown` of the model that `node` is read as."""
        depth = depth_of(node) + 1
        attributes = {name: value for name, value in node.items() if name not in shape.attributes}
        own = [UnknownAttribute(*each) for each in self._with_declarations(node, attributes).items()]
        self._add(len(own), node)
        placed: list[tuple[int, _Unknown]] = []
        waiting: list[UnknownElement] = []
        for child, anchor in anchored_children(node, shape):
            if not is_blank(child.tail):
                raise UnreadableError
            if anchor is None:
                waiting.append(self.element(child, depth))
                continue
            position = shape.positions.get(str(child.tag), len(shape.positions))
            for element in waiting:
                element.before = anchor
                placed.append((position, element))
            waiting = []
            part = shape.elements.get(str(child.tag))
            if part and not part.model:
                placed += [(position, each) for each in self._in_plain_value(child, anchor, part.nillable, depth + 1)]
        # In the writer's order, so that a document reads the same after it was written.
        placed.sort(key=lambda pair: pair[0])
        return (*own, *(each for _, each in placed), *waiting)

    def element(self, node: _Element, depth: int) -> UnknownElement:
        if depth > MAX_DEPTH:
            raise UnreadableError
        attributes = self._with_declarations(node, dict(node.items()), node.text or "")
        self._add(1 + len(attributes), node)
        children = [self.element(child, depth + 1) for child in node]
        text = node.text or ""
        gaps = [text, *(child.tail or "" for child in node)]
        if children and all(not gap or (gap.isspace() and "\n" in gap) for gap in gaps):
            text = ""  # only indentation
        else:
            for element, gap in zip(children, gaps[1:], strict=True):
                element.tail = gap
        return UnknownElement(str(node.tag), text, attributes, children)

    def _in_plain_value(self, node: _Element, anchor: str, nillable: bool, depth: int) -> list[_Unknown]:
        attributes = self._with_declarations(node, dict(node.items()))
        if nillable and says_nil(node):
            del attributes[XSI_NIL]
        found: list[_Unknown] = [UnknownAttribute(name, value, on=anchor) for name, value in attributes.items()]
        self._add(len(found), node)
        for child in node:
            if not is_blank(child.tail):
                raise UnreadableError
            element = self.element(child, depth)
            element.inside = anchor
            found.append(element)
        return found

    def _with_declarations(self, node: _Element, attributes: dict[str, str], text: str = "") -> dict[str, str]:
        """A value such as `jmx:type.control` means nothing without the declaration of its prefix."""
        prefixes = [match[1] for value in (*attributes.values(), text) if (match := _prefixed_name(value))]
        uses_default = ":" not in attributes.get(_XSI_TYPE, ":")
        if not (prefixes or uses_default):
            return attributes
        in_scope = node.nsmap
        self._add(max(0, len(in_scope) - _USUAL_DECLARATIONS), node)  # lxml gathers them anew for each element
        declarations = {XMLNS + prefix: in_scope[prefix] for prefix in prefixes if prefix in in_scope}
        if uses_default:
            declarations[XMLNS + "xmlns"] = in_scope.get(None, "")
        return attributes | declarations

    def _add(self, count: int, node: _Element) -> None:
        self._count += count
        if self._count > MAX_UNKNOWN_PARTS:
            message = f"more than the limit of {MAX_UNKNOWN_PARTS:,} elements and attributes are unknown to the schema"
            raise ParseError(message, line=node.sourceline)

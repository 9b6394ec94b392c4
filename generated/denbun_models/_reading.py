# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""What the generated readers call for the body and for anything beyond the schema."""

from typing import Any

from lxml.etree import XMLParser, _Element

from denbun_runtime.model import Model, UnknownAttribute, UnknownElement

from ._shape import BODIES, MAX_DEPTH, XSI_NIL, anchored_children, body_elements, load, shape_of


class UnreadableError(Exception):
    """Reading on would lose or invent something."""


class QuickParser(XMLParser):
    """Marks a tree that was parsed without its indentation."""


def _require_exact_tree(node: _Element) -> None:
    # Among unknown elements, what looks like indentation may be text.
    if isinstance(node.getroottree().parser, QuickParser):
        raise UnreadableError


def is_blank(text: str | None) -> bool:
    return not text or text.isspace()


def says_nil(node: _Element) -> bool:
    return node.get(XSI_NIL, "").strip() in ("true", "1")


def is_nil(node: _Element) -> bool:
    if says_nil(node) and not is_blank(node.text):
        raise UnreadableError
    return says_nil(node)


def depth_of(node: _Element) -> int:
    return 1 + sum(1 for _ in node.iterancestors())


def body_of(root: _Element) -> Any:
    bodies = body_elements(root)
    if len(bodies) != 1:
        raise UnreadableError
    if entry := BODIES.get(str(bodies[0].tag)):
        return load(f"_readers.{entry[0]}", f"read_{entry[2]}")(bodies[0])
    _require_exact_tree(root)
    return _unknown_element(bodies[0], 2)


def unknown_parts(node: _Element, model: type[Model]) -> tuple[UnknownElement | UnknownAttribute, ...]:
    _require_exact_tree(node)
    shape = shape_of(model)
    depth = depth_of(node) + 1
    own = [UnknownAttribute(name, value) for name, value in node.items() if name not in shape.attributes]
    placed: list[tuple[int, UnknownElement | UnknownAttribute]] = []
    waiting: list[UnknownElement] = []
    for child, anchor in anchored_children(node, shape):
        if not is_blank(child.tail):
            raise UnreadableError
        if anchor is None:
            waiting.append(_unknown_element(child, depth))
            continue
        position = shape.positions.get(str(child.tag), len(shape.positions))
        for element in waiting:
            element.before = anchor
            placed.append((position, element))
        waiting = []
        part = shape.elements.get(str(child.tag))
        if part and not part.model:
            placed += [(position, each) for each in _in_plain_value(child, anchor, part.nillable, depth + 1)]
    # In the writer's order, so that a telegram reads the same after it was written.
    placed.sort(key=lambda pair: pair[0])
    return (*own, *(each for _, each in placed), *waiting)


def _in_plain_value(node: _Element, anchor: str, nillable: bool, depth: int) -> list[UnknownElement | UnknownAttribute]:
    found: list[UnknownElement | UnknownAttribute] = [
        UnknownAttribute(name, value, on=anchor)
        for name, value in node.items()
        if not (name == XSI_NIL and nillable and says_nil(node))
    ]
    for child in node:
        if not is_blank(child.tail):
            raise UnreadableError
        element = _unknown_element(child, depth)
        element.inside = anchor
        found.append(element)
    return found


def _unknown_element(node: _Element, depth: int) -> UnknownElement:
    if depth > MAX_DEPTH:
        raise UnreadableError
    children = [_unknown_element(child, depth + 1) for child in node]
    text = node.text or ""
    gaps = [text, *(child.tail or "" for child in node)]
    if children and all(not gap or (gap.isspace() and "\n" in gap) for gap in gaps):
        text = ""  # only indentation
    else:
        for element, gap in zip(children, gaps[1:], strict=True):
            element.tail = gap
    return UnknownElement(str(node.tag), text, dict(node.items()), children)

"""Puts unknown parts back into written XML. Few telegrams have any, so the fast writers leave them out."""

from lxml import etree
from lxml.etree import _Element

from denbun_runtime.errors import WriteError
from denbun_runtime.model import Model, UnknownAttribute, UnknownElement
from denbun_runtime.shape import (
    MAX_DEPTH,
    XMLNS,
    Shape,
    anchored_children,
    is_known,
    local_name,
    namespace_of,
    paired,
    shape_of,
)
from denbun_runtime.unknown import depth_of
from denbun_runtime.writing import wrong_type

__all__ = ["graft"]

# lxml cannot add a declaration to an element that exists, so each waits as an attribute in this namespace.
_TO_DECLARE = "urn:denbun:to-declare"
_has_declarations = etree.XPath("boolean(//@waiting:*)", namespaces={"waiting": _TO_DECLARE})


def graft(document: Model, xml: bytes, allow_known_parts: bool) -> bytes:
    """The root element of `xml`, with the unknown parts of `document`."""
    root = etree.fromstring(xml, etree.XMLParser(huge_tree=True))
    label = f"{type(document).__name__}.body"
    shape = shape_of(type(document))
    try:
        if isinstance(unknown_body := getattr(document, "body", None), UnknownElement):
            body = _append(root, unknown_body, 2)
            if (body.tag in shape.bodies and not allow_known_parts) or shape.body_elements(root) != [body]:
                raise ValueError("an unknown body needs a namespace and name that no known element has")
        for model, node in list(paired(document, root)):
            if model.unknown:
                label = f"{type(model).__name__}.unknown"
                if not allow_known_parts and any(is_known(part, shape_of(type(model))) for part in model.unknown):
                    raise ValueError("it holds a known element or attribute: set that one's field")
                _graft_parts(model, node, label)
        if _has_declarations(root):
            root = _declared(root, None)
    except WriteError:
        raise
    except (ValueError, TypeError, AttributeError) as error:  # lxml checks names and characters
        raise WriteError(str(error), label) from None
    return etree.tostring(root, encoding="UTF-8", xml_declaration=False)


def _graft_parts(model: Model, node: _Element, label: str) -> None:
    shape = shape_of(type(model))
    owners = {anchor: child for child, anchor in anchored_children(node, shape)} | {None: node}
    depth = depth_of(node) + 1
    for part in model.unknown:
        # A part goes when the child that carried it has been removed.
        if isinstance(part, UnknownAttribute):
            if part.on in owners:
                owners[part.on].set(_settable(part.name), part.value)
        elif not isinstance(part, UnknownElement):
            raise wrong_type(label, part, "UnknownElement or UnknownAttribute")
        elif part.inside is None:
            _insert(node, shape, part, owners.get(part.before) if part.before else None, depth)
        elif part.inside in owners:
            _append(owners[part.inside], part, depth + 1)


def _insert(node: _Element, shape: Shape, part: UnknownElement, sibling: _Element | None, depth: int) -> None:
    if not (shape.content or len(node)):
        node.text = "\n" + "  " * (depth - 1)
    element = _append(node, part, depth)
    if sibling is not None:
        sibling.addprevious(element)
    if not shape.content:
        element.tail = "\n" + "  " * (depth - (1 if sibling is not None else 2))


def _append(parent: _Element, part: UnknownElement, depth: int) -> _Element:
    if depth > MAX_DEPTH:
        raise ValueError(f"elements are nested more than {MAX_DEPTH} deep")
    namespace = namespace_of(part.tag)
    # Declared outright, or an element without a namespace would fall into its parent's.
    declarations = None if namespace and namespace in parent.nsmap.values() else {None: namespace}
    attributes = {_settable(name): value for name, value in part.attributes.items()}
    element = etree.SubElement(parent, part.tag, attributes, declarations)
    element.text = part.text or None
    for child in part.children:
        _append(element, child, depth + 1).tail = child.tail or None
    return element


def _settable(name: str) -> str:
    return f"{{{_TO_DECLARE}}}{name.removeprefix(XMLNS)}" if name.startswith(XMLNS) else name


def _declared(node: _Element, parent: _Element | None) -> _Element:
    """A copy of the tree, in which the waiting declarations are made."""
    in_scope = {prefix: namespace for prefix, namespace in node.nsmap.items() if namespace != _TO_DECLARE}
    attributes = {}
    for name, value in node.items():
        if namespace_of(name) != _TO_DECLARE:
            attributes[name] = value
        else:
            in_scope[None if local_name(name) == "xmlns" else local_name(name)] = value
    if parent is None:
        copy = etree.Element(node.tag, attributes, in_scope)
    else:
        copy = etree.SubElement(parent, node.tag, attributes, in_scope)
    copy.text, copy.tail = node.text, node.tail
    for child in node:
        _declared(child, copy)
    return copy

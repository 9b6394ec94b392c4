"""Stops at any XSD construct that the templates cannot honour, before xsdata smooths it over."""

from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath

from lxml import etree

from codegen.errors import GenerationError
from codegen.model import PYTHON_TYPES

XS = "http://www.w3.org/2001/XMLSchema"
_OCCURS = {"minOccurs", "maxOccurs"}

# (parent, construct) -> the attributes that it may carry.
_SUPPORTED: dict[tuple[str, str], set[str]] = {
    ("", "schema"): {"targetNamespace", "elementFormDefault", "version"},
    ("schema", "import"): {"namespace", "schemaLocation"},
    ("schema", "include"): {"schemaLocation"},
    ("schema", "element"): {"name", "type"},
    ("schema", "complexType"): {"name"},
    ("schema", "simpleType"): {"name"},
    ("complexType", "sequence"): set(),
    ("complexType", "simpleContent"): set(),
    ("complexType", "attribute"): {"name", "type", "use"},
    ("sequence", "element"): {"name", "type", "ref", "nillable", *_OCCURS},
    ("sequence", "any"): {"namespace", "processContents", *_OCCURS},
    ("simpleContent", "extension"): {"base"},
    ("extension", "attribute"): {"name", "type", "use"},
    ("simpleType", "restriction"): {"base"},
    ("simpleType", "list"): {"itemType"},
    ("simpleType", "union"): {"memberTypes"},
    ("union", "simpleType"): set(),
    ("restriction", "enumeration"): {"value"},
    ("restriction", "pattern"): {"value"},
}


class Locations:
    """Finds `file:line` of a declaration, for errors raised after xsdata has dropped the lines."""

    def __init__(self) -> None:
        self._found: dict[tuple[str, str, str], str] = {}

    def add(self, file: str, root: etree._Element) -> None:
        namespace = root.get("targetNamespace", "")
        for declaration in root.iterchildren(etree.Element):
            for node in declaration.iter(etree.Element):
                member = "" if node is declaration else node.get("name") or node.get("ref", "")
                key = (namespace, declaration.get("name", ""), member.rpartition(":")[2])
                self._found.setdefault(key, f"{file}:{node.sourceline}")

    def error(self, qname: str, member: str, message: str) -> GenerationError:
        namespace, _, name = qname[1:].partition("}")
        place = self._found.get((namespace, name, member)) or self._found.get((namespace, name, ""), qname)
        return GenerationError(f"{place}: {message}")


def preflight(xsds: Mapping[str, bytes]) -> Locations:
    """Check XSDs, given by file name."""
    roots = {file: _parse(file, data) for file, data in xsds.items()}
    declared = {
        (
            "element" if node.tag == f"{{{XS}}}element" else "type",
            root.get("targetNamespace"),
            node.get("name"),
        )
        for root in roots.values()
        for node in root.iterchildren(etree.Element)
    }
    locations = Locations()
    for file, root in roots.items():
        for node, parent in _constructs(root, ""):
            problem = _unsupported(node, parent) or _dangling(node, declared, set(xsds))
            if problem:
                raise GenerationError(f"{file}:{node.sourceline}: {problem}")
        locations.add(file, root)
    return locations


def _parse(file: str, data: bytes) -> etree._Element:
    try:
        root = etree.fromstring(data, etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError as error:
        raise GenerationError(f"{file}:{error.lineno}: not well-formed XML: {error.msg}") from None
    if root.getroottree().docinfo.doctype:
        raise GenerationError(f"{file}:1: a DOCTYPE is not supported")
    return root


def _local(node: etree._Element) -> str:
    return str(node.tag).removeprefix(f"{{{XS}}}")


def _constructs(node: etree._Element, parent: str) -> Iterator[tuple[etree._Element, str]]:
    if _local(node) != "annotation":
        yield node, parent
        for child in node.iterchildren(etree.Element):
            yield from _constructs(child, _local(node))


def _unsupported(node: etree._Element, parent: str) -> str | None:
    construct = _local(node)
    allowed = _SUPPORTED.get((parent, construct))
    if allowed is None:
        return f"xs:{construct} inside xs:{parent} is not supported"
    if extra := sorted(set(node.attrib) - allowed):
        return f"the attribute {extra[0]} of xs:{construct} is not supported"
    if construct == "schema" and node.get("elementFormDefault") != "qualified":
        return 'only elementFormDefault="qualified" is supported'
    if construct in ("element", "attribute") and not (node.get("type") or node.get("ref")):
        return f"xs:{construct} without a named type is not supported"
    if node.get("use") == "prohibited" or node.get("maxOccurs") == "0":
        return f"a prohibited xs:{construct} is not supported"
    if construct == "restriction" and len({_local(facet) for facet in node.iterchildren(etree.Element)}) > 1:
        return "xs:restriction with facets of several kinds is not supported"
    if construct == "any":
        form = (node.get("minOccurs", "1"), node.get("maxOccurs", "1"), node.get("processContents"))
        namespace = node.get("namespace", "##any")
        is_body = namespace == "##other" and form == ("1", "1", "lax")
        is_extension = "##" not in namespace and " " not in namespace and form == ("0", "unbounded", "lax")
        if not (is_body or is_extension):
            return "xs:any must be lax, and either one ##other element or any number from one namespace"
    return None


def _dangling(node: etree._Element, declared: set[tuple[str, str | None, str | None]], files: set[str]) -> str | None:
    location = node.get("schemaLocation")
    if location is not None and location not in files:
        return f"{PurePosixPath(location).name} must be one of the pinned XSDs, named without a folder or URL"
    for attribute in ("type", "base", "itemType", "memberTypes", "ref"):
        for qualified in node.get(attribute, "").split():
            prefix, _, name = qualified.rpartition(":")
            namespace = node.nsmap.get(prefix or None)
            if namespace == XS and name not in PYTHON_TYPES:
                return f"the type xs:{name} is not supported"
            kind = "element" if attribute == "ref" else "type"
            if namespace != XS and (kind, namespace, name) not in declared:
                return f"the {kind} {qualified} is not declared"
    return None

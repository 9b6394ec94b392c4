# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""A whole telegram, from UTF-8 XML and back."""

import re

from lxml import etree
from lxml.etree import _Element

from denbun_runtime.errors import ParseError
from denbun_runtime.scalars import ScalarError

from ._readers.jmx import read_report
from ._reading import QuickParser, UnreadableError
from ._shape import MAX_DEPTH, ROOT_TAG, local_name, namespace_of
from .jmx import Report

_MAX_ATTRIBUTES = 2000
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>'
_ROOT_NAMESPACES = (
    ' xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/"'
)
_doctype = re.compile(rb"(?:\xef\xbb\xbf)?(?>\s+|<\?.*?\?>|<!--.*?-->)*+<!DOCTYPE", re.DOTALL).match


def load_tree(xml: bytes, *, quick: bool = False) -> _Element:
    """The root element of a telegram. The bytes are read as UTF-8, whatever they declare."""
    if match := _doctype(xml):
        line = xml.count(b"\n", 0, match.end()) + 1
        raise ParseError("a DOCTYPE is refused: telegrams have none, and entities are never expanded", line=line)
    # A parser a call: lxml's parsers hold a lock and an error log.
    parser = (QuickParser if quick else etree.XMLParser)(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        remove_blank_text=quick,
    )
    try:
        root = etree.fromstring(xml, parser)
    except etree.XMLSyntaxError as error:
        raise ParseError(_syntax_message(xml, error), line=error.lineno or None) from None
    # lxml lists attributes in quadratic time. Counting = first spares nearly every telegram the search.
    if xml.count(b"=") > _MAX_ATTRIBUTES and root.xpath(f"boolean(//*/@*[{_MAX_ATTRIBUTES + 1}])"):
        raise ParseError(f"an element has more than the limit of {_MAX_ATTRIBUTES} attributes")
    if root.tag != ROOT_TAG:
        name = local_name(root.tag)
        message = (
            f"not a JMA telegram: the root element is {name} in the namespace {namespace_of(root.tag)!r}, "
            f"expected {local_name(ROOT_TAG)} in {namespace_of(ROOT_TAG)!r}"
        )
        raise ParseError(message, f"/{name}", root.sourceline)
    return root


def _syntax_message(xml: bytes, error: etree.XMLSyntaxError) -> str:
    cause = " ".join(re.sub(r", line \d+, column \d+$", "", error.msg or "").split())
    if "Excessive depth" in cause:
        return f"elements are nested more than {MAX_DEPTH} deep"
    if "XML_PARSE_HUGE" in cause or "huge text node" in cause:
        return "one text or attribute is longer than the limit of 10 MB"
    if b"Report" in xml and not re.search(rb"</(?:[^<>:\s]+:)?Report\s*>", xml):
        return f"the XML is truncated: it ends before </Report> ({cause})"
    return f"the XML is not well-formed: {cause}"


def read_if_plain(xml: bytes) -> Report | None:
    """A shortcut for a telegram just as JMA sends it, which skips the indentation. `None` for any other."""
    # Next to CR, a comment, CDATA or a processing instruction, libxml2 may take a value's spaces for indentation.
    if not xml.startswith(b"<?xml ") or b"\r" in xml or b"!" in xml or xml.find(b"?", xml.find(b">")) >= 0:
        return None
    try:
        return read_report(load_tree(xml, quick=True))
    except (ParseError, UnreadableError, ScalarError):
        return None


def read_tree(root: _Element) -> Report:
    try:
        return read_report(root)
    except (UnreadableError, ScalarError):
        from ._structure import faults

        fault = next(fault for fault in faults(root) if fault.is_fatal)
        raise ParseError(fault.message, fault.path, fault.line) from None


def write_xml(report: Report, *, allow_known_parts: bool = False) -> bytes:
    # Imported here, so that a process that only reads never loads the writers.
    from ._writers.jmx import write_report
    from ._writing import Output

    out = Output()
    write_report(out, report, "Report", "\n", "Report", _ROOT_NAMESPACES)
    xml = "".join(out.pieces).encode()
    if out.has_unknown_parts:
        from ._grafting import graft

        xml = b"\n" + graft(report, xml, allow_known_parts)
    return b"".join([_DECLARATION, xml, b"\n"])

"""A whole document, from UTF-8 XML."""

import re
from typing import TypeVar

from lxml import etree
from lxml.etree import _Element

from denbun_runtime import extension, reader
from denbun_runtime.errors import ParseError
from denbun_runtime.model import Model
from denbun_runtime.shape import MAX_DEPTH, local_name, shape_of
from denbun_runtime.to_xml import write_xml

__all__ = ["MAX_ATTRIBUTES", "MAX_ELEMENTS", "load_tree", "read_tree", "read_usual", "write_xml"]

# JMA's largest sample has about 130,000 elements and 23,000 attributes.
MAX_ELEMENTS = 1_000_000
MAX_ATTRIBUTES = 1_000_000

_M = TypeVar("_M", bound=Model)
_MAX_ATTRIBUTES_OF_ONE = 2000
_SHORTEST_ATTRIBUTE = len(' a=""')
_doctype = re.compile(rb"(?:\xef\xbb\xbf)?(?>\s+|<\?.*?\?>|<!--.*?-->)*+<!DOCTYPE", re.DOTALL).match


def load_tree(xml: bytes, model: type[Model]) -> _Element:
    """The root element of what should be a `model`. The bytes are read as UTF-8, whatever they declare."""
    if match := _doctype(xml):
        line = xml.count(b"\n", 0, match.end()) + 1
        raise ParseError("a DOCTYPE is refused: telegrams have none, and entities are never expanded", line=line)
    if excess := _excess(xml):
        raise ParseError(f"there are more than the limit of {excess}")
    # A parser a call: lxml's parsers hold a lock and an error log.
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    refusal = None
    try:
        root = etree.fromstring(xml, parser)
    except etree.XMLSyntaxError as error:
        refusal = ParseError(_syntax_message(xml, error, local_name(shape_of(model).tag)), line=error.lineno or None)
    if refusal:  # not within `except`, because Dask pickles an error's context, and lxml's errors cannot be pickled
        raise refusal
    # lxml lists attributes in quadratic time.
    if _may_have_a_long_tag(xml) and root.xpath(f"boolean(//*/@*[{_MAX_ATTRIBUTES_OF_ONE + 1}])"):
        raise ParseError(f"an element has more than the limit of {_MAX_ATTRIBUTES_OF_ONE} attributes")
    return root


def _excess(xml: bytes) -> str | None:
    """Counted in the bytes, because the tree takes thirty times their memory. An element needs at least four."""
    tags = xml.count(b"<") if len(xml) > 4 * MAX_ELEMENTS else 0
    if tags > MAX_ELEMENTS and tags - xml.count(b"</") > MAX_ELEMENTS:
        return f"{MAX_ELEMENTS:,} elements"
    if len(xml) > _SHORTEST_ATTRIBUTE * MAX_ATTRIBUTES and xml.count(b"=") > MAX_ATTRIBUTES:
        return f"{MAX_ATTRIBUTES:,} attributes"
    return None


def _may_have_a_long_tag(xml: bytes) -> bool:
    """A tag has no `<` inside, so one with too many attributes would cover a whole block that has none."""
    block = _SHORTEST_ATTRIBUTE * _MAX_ATTRIBUTES_OF_ONE // 2
    return any(xml.find(b"<", end - block, end) < 0 for end in range(block, len(xml), block))


def _syntax_message(xml: bytes, error: etree.XMLSyntaxError, root_name: str) -> str:
    cause = " ".join(re.sub(r", line \d+, column \d+$", "", error.msg or "").split())
    if "Excessive depth" in cause:
        return f"elements are nested more than {MAX_DEPTH} deep"
    if "XML_PARSE_HUGE" in cause or "huge text node" in cause:
        return "one text or attribute is longer than the limit of 10 MB"
    if root_name.encode() in xml and not re.search(rb"</(?:[^<>:\s]+:)?%s\s*>" % root_name.encode(), xml):
        return f"the XML is truncated: it ends before </{root_name}> ({cause})"
    return f"the XML is not well-formed: {cause}"


def read_tree(root: _Element, model: type[_M]) -> _M:
    """Raises `ParseError`, with the path and line of the first fault."""
    return reader.read(root, model)


def read_usual(xml: bytes, model: type[_M], *, validates: bool = False, unindents: bool = False) -> _M | None:
    """A shortcut past `load_tree` and `read_tree`. `None` at anything unusual, and without the compiled reader.

    With `validates`, it is also `None` if `structure.faults` may find one. `unindents` stands for `unindent_values`.
    """
    if extension.compiled_read is None or _excess(xml):
        return None
    document: _M | None = extension.compiled_read(xml, model, validates, unindents)
    return document

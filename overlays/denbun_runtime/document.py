"""A whole document, from UTF-8 XML."""

import re
from typing import Any, TypeVar

from lxml import etree
from lxml.etree import _Element

from denbun_runtime import extension, reader
from denbun_runtime.errors import ParseError, UnreadableError
from denbun_runtime.model import Model
from denbun_runtime.scalars import ScalarError
from denbun_runtime.shape import MAX_DEPTH, local_name, shape_of
from denbun_runtime.to_xml import write_xml

__all__ = ["MAX_ATTRIBUTES", "MAX_ELEMENTS", "load_tree", "read_if_valid", "read_tree", "read_usual", "write_xml"]

MAX_ELEMENTS = 1_000_000
MAX_ATTRIBUTES = 1_000_000

_M = TypeVar("_M", bound=Model)
_MAX_ATTRIBUTES_OF_ONE = 2000
_SHORTEST_ATTRIBUTE = len(' a=""')
_LAST_LINE = 65534
_BLANKS_TO_SPACES = bytes.maketrans(b"\n\t", b"  ")
_doctype = re.compile(rb"(?:\xef\xbb\xbf)?(?>\s+|<\?.*?\?>|<!--.*?-->)*+<!DOCTYPE", re.DOTALL).match


def load_tree(xml: bytes, model: type[Model]) -> _Element:
    """The root element of what should be a `model`. The bytes are read as UTF-8, whatever they declare."""
    return _load(xml, model, remove_comments=True, remove_pis=True)


def _load(xml: bytes, model: type[Model], **options: Any) -> _Element:
    if match := _doctype(xml):
        line = xml.count(b"\n", 0, match.end()) + 1
        raise ParseError("a DOCTYPE is refused: telegrams have none, and entities are never expanded", line=line)
    # Counted in the bytes, because the tree takes thirty times their memory. An element needs at least four.
    if len(xml) > 4 * MAX_ELEMENTS and xml.count(b"<") - xml.count(b"</") > MAX_ELEMENTS:
        raise ParseError(f"there are more than the limit of {MAX_ELEMENTS:,} elements")
    if len(xml) > _SHORTEST_ATTRIBUTE * MAX_ATTRIBUTES and xml.count(b"=") > MAX_ATTRIBUTES:
        raise ParseError(f"there are more than the limit of {MAX_ATTRIBUTES:,} attributes")
    # A parser a call: lxml's parsers hold a lock and an error log.
    parser: etree.XMLParser = etree.XMLParser(encoding="utf-8", resolve_entities=False, no_network=True, **options)
    try:
        root = etree.fromstring(xml, parser)
    except etree.XMLSyntaxError as error:
        message = _syntax_message(xml, error, local_name(shape_of(model).tag))
        raise ParseError(message, line=error.lineno or None) from None
    # lxml lists attributes in quadratic time.
    if _may_have_a_long_tag(xml) and root.xpath(f"boolean(//*/@*[{_MAX_ATTRIBUTES_OF_ONE + 1}])"):
        raise ParseError(f"an element has more than the limit of {_MAX_ATTRIBUTES_OF_ONE} attributes")
    return root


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


def read_usual(xml: bytes, model: type[_M], *, validates: bool = False) -> tuple[_M, _Element] | None:
    """A shortcut past `load_tree` and `read_tree`, or `read_if_valid`. `None` at anything that is not usual.

    The root lacks the blanks between elements. With `validates`, it has the same paths and lines as the whole tree.
    """
    # An element has no room for a higher line number, so libxml2 takes that of the blanks beside it.
    if validates and len(xml) > _LAST_LINE and xml.count(b"\n") >= _LAST_LINE:
        return None
    if extension.compiled_read is None or _may_lose_blanks(xml):
        return None
    try:
        # Half of a telegram's nodes are the blanks between its elements. libxml2 also drops a value's blanks before
        # a comment, an instruction or CDATA, so those stay in the tree, where the compiled reader stops at them.
        root = _load(xml, model, remove_blank_text=True, strip_cdata=False)
    except ParseError:
        return None
    document = _compiled(root, model, validates=validates) if root.tag == shape_of(model).tag else None
    return (document, root) if document else None


def _may_lose_blanks(xml: bytes) -> bool:
    """libxml2 mistakes a value's blanks for layout before a carriage return, or past its 250 bytes of look-ahead."""
    return b"\r" in xml or b" " * 20 in xml[::11].translate(_BLANKS_TO_SPACES)


def read_tree(root: _Element, model: type[_M]) -> _M:
    return _compiled(root, model, validates=False) or reader.read(root, model)


def read_if_valid(root: _Element, model: type[_M]) -> _M | None:
    """A shortcut past `structure.faults`. `None` if there may be a fault, and always without the compiled reader."""
    return _compiled(root, model, validates=True)


def _compiled(root: _Element, model: type[_M], *, validates: bool) -> _M | None:
    try:
        return extension.compiled_read(root, model, validates) if extension.compiled_read else None
    except (UnreadableError, ScalarError):
        return None

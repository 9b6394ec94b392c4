"""One XML telegram, from any source and back."""

from lxml.etree import _Element

from denbun.io.envelopes import unwrap
from denbun.io.markup import extract_xml, refuse_other_documents
from denbun.io.sources import Source, source_bytes
from denbun_models import ParseError, Report
from denbun_models._document import load_tree, read_tree, write_xml


def load(source: Source) -> tuple[_Element, str | None]:
    """The telegram's root element, and the type code if its envelope gave one."""
    payload = unwrap(source_bytes(source))
    xml = extract_xml(payload.text)
    try:
        return load_tree(xml), payload.type_code
    except ParseError:
        refuse_other_documents(xml)
        raise


def parse(source: Source) -> Report:
    """Read a telegram into the generated classes, losing nothing.

    `source` is bytes, a path, an open file, or the XML as text. Raises `ParseError`, or `SourceError`
    if a file cannot be opened.
    """
    return read_tree(load(source)[0])


def to_xml(report: Report) -> bytes:
    """The report as UTF-8 XML, in the schema's order. Raises `WriteError` for a value that XML cannot hold."""
    return write_xml(report)

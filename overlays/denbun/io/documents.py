"""One XML telegram, from any source and back."""

from lxml.etree import _Element

from denbun.io.envelopes import unwrap
from denbun.io.markup import extract_xml, is_reindented, refuse_other_documents
from denbun.io.sources import Source, source_bytes
from denbun_models import ParseError, Report
from denbun_models._document import load_tree, read_if_plain, read_tree, write_xml


def load(source: Source) -> tuple[_Element, str | None]:
    """The telegram's root element, and the type code if its envelope gave one."""
    payload = unwrap(source_bytes(source))
    xml = extract_xml(payload.text)
    try:
        return load_tree(xml), payload.type_code
    except ParseError:
        refuse_other_documents(xml)
        raise


def load_report(source: Source) -> tuple[Report, str | None]:
    """The telegram, and the type code if its envelope gave one."""
    data = source_bytes(source)
    if not is_reindented(data) and (report := read_if_plain(data)):
        return report, None
    root, type_code = load(data)
    return read_tree(root), type_code


def parse(source: Source) -> Report:
    """Read a telegram into the generated classes, losing nothing.

    `source` is bytes, a path, an open file, or the XML as text. Raises `ParseError`, or `SourceError`
    if a file cannot be opened.
    """
    return load_report(source)[0]


def to_xml(report: Report) -> bytes:
    """The report as UTF-8 XML, in the schema's order. Raises `WriteError` for a value that XML cannot hold."""
    return write_xml(report)

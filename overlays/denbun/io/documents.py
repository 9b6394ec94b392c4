"""One XML telegram, from any source."""

from contextlib import suppress

from lxml.etree import _Element

from denbun.io.envelopes import unwrap
from denbun.io.markup import extract_xml, refuse_other_documents
from denbun.io.sources import Source, source_bytes, type_code_in_name
from denbun.io.writing import to_xml as to_xml
from denbun_models import ParseError, Report as Report
from denbun_runtime.document import load_tree, read_tree, read_usual
from denbun_runtime.shape import local_name, namespace_of, shape_of


def load(source: Source) -> tuple[_Element, str | None]:
    """The telegram's root element, and the type code if its envelope or file name gave one."""
    return _load(source_bytes(source), type_code_in_name(source))


def load_with_report(source: Source, *, validates: bool = False) -> tuple[Report | None, _Element, str | None]:
    """Like `load`, with the report in front if the compiled reader could read it at once."""
    data, type_code = source_bytes(source), type_code_in_name(source)
    if data.startswith(b"<?xml") and (usual := read_usual(extract_xml(data), Report, validates=validates)):
        return *usual, type_code
    return None, *_load(data, type_code)


def _load(data: bytes, named_type_code: str | None) -> tuple[_Element, str | None]:
    if data.startswith(b"<?xml"):
        # Nearly always UTF-8, which libxml2 verifies faster than a separate pass could.
        with suppress(ParseError):
            return _root(data), named_type_code
    payload = unwrap(data)
    return _root(payload.text), payload.type_code or named_type_code


def _root(text: bytes) -> _Element:
    xml = extract_xml(text)
    try:
        root = load_tree(xml, Report)
        _require_report(root)
    except ParseError:
        refuse_other_documents(xml)
        raise
    return root


def _require_report(root: _Element) -> None:
    expected = shape_of(Report).tag
    if root.tag != expected:
        name = local_name(root.tag)
        message = (
            f"not a JMA telegram: the root element is {name} in the namespace {namespace_of(root.tag)!r}, "
            f"expected {local_name(expected)} in {namespace_of(expected)!r}"
        )
        raise ParseError(message, f"/{name}", root.sourceline)


def parse(source: Source) -> Report:
    """Read a telegram into the generated classes, losing nothing.

    `source` is bytes, a path, an open file, a DMDATA frame, or the XML as text. Raises `ParseError`, or `SourceError`
    if a file cannot be opened.
    """
    report, root, _ = load_with_report(source)
    return report or read_tree(root, Report)

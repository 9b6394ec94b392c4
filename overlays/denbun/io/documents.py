"""One XML telegram, from any source."""

from contextlib import suppress

from lxml.etree import _Element

from denbun.io.envelopes import unwrap
from denbun.io.markup import extract_xml, is_reindented, refuse_other_documents
from denbun.io.sources import Source, source_bytes, type_code_in_name
from denbun.io.writing import to_xml as to_xml
from denbun_models import ParseError, Report as Report
from denbun_runtime.document import load_tree, read_tree, read_usual
from denbun_runtime.indentation import unindent_values
from denbun_runtime.shape import local_name, namespace_of, shape_of


class Document:
    """Well-formed XML with a telegram's root, within the limits. Most are read without ever building their tree."""

    def __init__(self, text: bytes, type_code: str | None, *, validates: bool) -> None:
        self.type_code = type_code
        """What its envelope or file name says."""
        self._xml = extract_xml(text)
        self._is_reindented = is_reindented(self._xml)
        self._usual = read_usual(self._xml, Report, validates=validates, unindents=self._is_reindented)
        self._validates = validates
        self._root = self._load_root() if self._usual is None else None

    @property
    def is_surely_valid(self) -> bool:
        """Whether it is known to keep to the schema, so that nobody need look for faults in the tree."""
        return self._validates and self._usual is not None

    @property
    def root(self) -> _Element:
        if self._root is None:
            self._root = self._load_root()
        return self._root

    def report(self) -> Report:
        """Raises `ParseError` if a part is missing or unreadable."""
        usual = self._usual
        if usual is None and self._validates:
            usual = read_usual(self._xml, Report, unindents=self._is_reindented)
        return usual or read_tree(self.root, Report)

    def _load_root(self) -> _Element:
        try:
            root = load_tree(self._xml, Report)
            _require_report(root)
        except ParseError:
            refuse_other_documents(self._xml)
            raise
        if self._is_reindented:
            unindent_values(root)
        return root


def load_document(source: Source, *, validates: bool = False) -> Document:
    """Raises `ParseError` unless `source` holds one whole telegram. Only `validates` can make it `is_surely_valid`."""
    data, type_code = source_bytes(source), type_code_in_name(source)
    if data.startswith((b"<?xml", b"<Report")):
        # Nearly always UTF-8, which the parsers verify faster than a separate pass could.
        with suppress(ParseError):
            return Document(data, type_code, validates=validates)
    payload = unwrap(data)
    return Document(payload.text, payload.type_code or type_code, validates=validates)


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

    An encoding other than UTF-8 is accepted only if the whole text decodes, and then holds a word that every telegram
    has, such as 通常. If a formatter has put Control/DateTime on an indented line of its own, such indentation is
    removed from all values.
    """
    return load_document(source).report()

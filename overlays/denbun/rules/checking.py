"""Applies all rules to one telegram, in one pass."""

from collections.abc import Iterable
from contextlib import suppress

from lxml.etree import _Element

from denbun.errors import UnknownNameError
from denbun.io.documents import Document, load_document, to_xml
from denbun.io.findings import as_finding, capped, faults_of
from denbun.io.sources import Source
from denbun.rules.registry import RULES, Rule, Violation, is_newer_than_known, rules_for
from denbun.rules.structure import rule_of
from denbun.telegrams.reading import view_of
from denbun.telegrams.telegram import Telegram
from denbun.values.finding import Finding
from denbun_models import ParseError, Report, WriteError
from denbun_runtime.salvage import salvage
from denbun_runtime.shape import paired, shape_of
from denbun_runtime.structure import Paths


def find_rule(name: str) -> Rule:
    if name not in RULES:
        raise UnknownNameError(f"there is no rule {name!r}: `denbun check --list` names them all")
    return RULES[name]


def check(source: Source | Report | Telegram, *, ignore: Iterable[str] = ()) -> list[Finding]:
    """Everything that is wrong with a telegram, in order of line, without the rules named in `ignore`.

    A telegram that `parse` refuses is checked as far as it can be read. Raises `SourceError` if a file
    cannot be opened. One rule gives at most 100 findings, and the last of them counts the rest.
    The lines of a `Report` are those of `to_xml(report)`.
    """
    ignored = {find_rule(name).name for name in ([ignore] if isinstance(ignore, str) else ignore)}
    source = source.report if isinstance(source, Telegram) else source
    try:
        findings = _findings(to_xml(source) if isinstance(source, Report) else source)
    except ParseError as error:
        findings = [unreadable(error)]
    except WriteError as error:
        findings = [_finding("invalid-value", None, None, str(error))]
    return sorted((each for each in findings if each.rule not in ignored), key=lambda each: each.line or 0)


def unreadable(error: ParseError) -> Finding:
    return _finding("unreadable", error.path, error.line, error.message)


def _finding(rule: str, path: str | None, line: int | None, message: str) -> Finding:
    return Finding(rule=rule, severity=RULES[rule].severity, path=path, line=line, message=message)


def _findings(source: Source) -> list[Finding]:
    document = load_document(source, validates=True)
    if document.is_surely_valid:
        return _meaning(document.report(), document)
    faults, paths = faults_of(document.root), Paths()
    named = [(rule, fault) for fault in faults if (rule := rule_of(fault))]
    structural = capped(named, lambda rule, fault: as_finding(fault, paths, rule, RULES[rule].severity))
    if any(fault.is_fatal for fault in faults):
        # A salvaged model raises AttributeError for a damaged field. The rule that needs it stops; the others run.
        return structural + _meaning(salvage(document.root, Report), document, AttributeError)
    return structural + _meaning(document.report(), document)


def _meaning(report: Report, document: Document, *damage: type[Exception]) -> list[Finding]:
    violations: list[tuple[str, Violation]] = []
    with suppress(*damage):
        telegram = view_of(report, document.type_code)
        view: type = type(telegram)
        is_known_edition = True
        with suppress(*damage):
            is_known_edition = not is_newer_than_known(telegram)
        for rule in rules_for(view):
            try:
                if rule.function and rule.covers(telegram, is_known_edition=is_known_edition):
                    violations += ((rule.name, each) for each in rule.function(telegram))
            except damage:
                continue
    if not violations:  # and so the tree is never built
        return []
    locator = _Locator(report, document.root)
    return capped(
        violations,
        lambda rule, each: _finding(rule, *locator.place(each), f"found {each.found}, expected {each.expected}"),
    )


class _Locator:
    """Finds the path and line of a model's field."""

    def __init__(self, report: Report, root: _Element) -> None:
        self._report, self._root, self._paths = report, root, Paths()
        self._pairs = paired(report, root)
        self._elements: dict[int, _Element] = {}

    def _element(self, wanted: object) -> _Element | None:
        """The tree is searched only as far as it has to be."""
        while id(wanted) not in self._elements and (pair := next(self._pairs, None)):
            self._elements[id(pair[0])] = pair[1]
        return self._elements.get(id(wanted))

    def place(self, violation: Violation) -> tuple[str, int | None]:
        element = self._element(violation.model)
        if element is None:  # a stand-in for a part that the body lacks
            body = self._element(getattr(self._report, "body", None))
            body = self._root if body is None else body
            return self._paths.of(body), body.sourceline
        shape = shape_of(type(violation.model))
        for name, part in shape.attributes.items():
            if part.name == violation.field and name in element.attrib:
                return f"{self._paths.of(element)}/@{name}", element.sourceline
        for tag, part in shape.elements.items():
            if part.name == violation.field:
                element = next(element.iterchildren(tag), element)
        return self._paths.of(element), element.sourceline

"""Applies all rules to one telegram, in one pass."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from lxml.etree import _Element

from denbun.errors import UnknownNameError
from denbun.io.documents import load, to_xml
from denbun.io.sources import Source
from denbun.rules.registry import RULES, Rule, Violation
from denbun.telegrams.reading import view_of
from denbun.telegrams.telegram import Telegram
from denbun.values.finding import Finding
from denbun_models import ParseError, Report, WriteError
from denbun_runtime.document import read_tree
from denbun_runtime.salvage import salvage
from denbun_runtime.shape import paired, shape_of
from denbun_runtime.structure import Fault, Paths, faults


def find_rule(name: str) -> Rule:
    if name not in RULES:
        raise UnknownNameError(f"there is no rule {name!r}: `denbun check --list` names them all")
    return RULES[name]


def check(source: Source | Report | Telegram, *, ignore: Iterable[str] = ()) -> list[Finding]:
    """Everything that is wrong with a telegram, in order of line, without the rules named in `ignore`.

    A telegram that `parse` refuses is checked as far as it can be read. Raises `SourceError` if a file
    cannot be opened. The lines of a `Report` are those of `to_xml(report)`.
    """
    ignored = {find_rule(name).name for name in ([ignore] if isinstance(ignore, str) else ignore)}
    source = source.report if isinstance(source, Telegram) else source
    try:
        root, type_code = load(to_xml(source) if isinstance(source, Report) else source)
    except ParseError as error:
        findings = [unreadable(error)]
    except WriteError as error:
        findings = [_finding("invalid-value", None, None, str(error))]
    else:
        structural = list(faults(root, Report))
        paths = Paths()
        findings = [
            _finding(_rule_of(fault), fault.path(paths), fault.node.sourceline, fault.message) for fault in structural
        ]
        findings += _meaning(root, type_code, is_damaged=any(fault.is_fatal for fault in structural))
    return sorted((each for each in findings if each.rule not in ignored), key=lambda each: each.line or 0)


def unreadable(error: ParseError) -> Finding:
    return _finding("unreadable", error.path, error.line, error.message)


def _rule_of(fault: Fault) -> str:
    # JMA's manual (p101) and its PLUM notice give this order.
    return "condition-order" if fault.message.startswith("found Condition before ArrivalTime") else fault.kind


def _finding(rule: str, path: str | None, line: int | None, message: str) -> Finding:
    return Finding(rule=rule, severity=RULES[rule].severity, path=path, line=line, message=message)


def _meaning(root: _Element, type_code: str | None, *, is_damaged: bool) -> Iterator[Finding]:
    report = salvage(root, Report) if is_damaged else read_tree(root, Report)
    # A salvaged model raises AttributeError for a damaged field. The rule that needs it stops; the others run.
    damage = (AttributeError,) if is_damaged else ()
    violations: list[tuple[str, Violation]] = []
    with suppress(*damage):
        telegram = view_of(report, type_code)
        for rule in RULES.values():
            if rule.function and rule.covers(telegram):
                with suppress(*damage):
                    violations.extend((rule.name, each) for each in rule.function(telegram))
    if violations:
        locator = _Locator(report, root)
        for name, each in violations:
            yield _finding(name, *locator.place(each), f"found {each.found}, expected {each.expected}")


class _Locator:
    """Finds the path and line of a model's field."""

    def __init__(self, report: Report, root: _Element) -> None:
        self._elements = {id(model): element for model, element in paired(report, root)}
        self._paths = Paths()
        self._body = self._elements.get(id(getattr(report, "body", None)), root)

    def place(self, violation: Violation) -> tuple[str, int | None]:
        element = self._elements.get(id(violation.model))
        if element is None:  # a stand-in for a part that the body lacks
            return self._paths.of(self._body), self._body.sourceline
        shape = shape_of(type(violation.model))
        for name, part in shape.attributes.items():
            if part.name == violation.field and name in element.attrib:
                return f"{self._paths.of(element)}/@{name}", element.sourceline
        for tag, part in shape.elements.items():
            if part.name == violation.field:
                element = next(element.iterchildren(tag), element)
        return self._paths.of(element), element.sourceline

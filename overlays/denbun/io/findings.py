"""The faults of a telegram's structure as findings, in bounded time and number."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from lxml.etree import _Element

from denbun.values.finding import Finding, Severity
from denbun_models import ParseError, Report
from denbun_runtime.structure import Fault, Paths, faults

MAX_FAULTS = 250_000
LISTED_PER_RULE = 100

_T = TypeVar("_T")


def faults_of(root: _Element) -> list[Fault]:
    found = list(islice(faults(root, Report), MAX_FAULTS + 1))
    if len(found) > MAX_FAULTS:
        first = found[0]
        raise ParseError(f"there are more than the limit of {MAX_FAULTS:,} faults. The first: {first.message}")
    return found


def as_finding(fault: Fault, paths: Paths, rule: str, severity: Severity) -> Finding:
    path, line = fault.path(paths), fault.node.sourceline
    return Finding(rule=rule, severity=severity, path=path, line=line, message=fault.message)


def capped(items: Iterable[tuple[str, _T]], describe: Callable[[str, _T], Finding]) -> list[Finding]:
    """A finding for each (rule, item), but only so many for one rule. The last of those counts the rest."""
    counts: Counter[str] = Counter()
    findings: list[Finding] = []
    last_listed: dict[str, int] = {}
    for rule, item in items:
        counts[rule] += 1
        if counts[rule] <= LISTED_PER_RULE:
            last_listed[rule] = len(findings)
            findings.append(describe(rule, item))
    for rule, index in last_listed.items():
        if (rest := counts[rule] - LISTED_PER_RULE) > 0:
            message = f"{findings[index].message} (and {rest:,} more of this rule, not listed)"
            findings[index] = replace(findings[index], message=message)
    return findings

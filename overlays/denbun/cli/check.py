"""`denbun check`. It exits with 0 without errors, 1 with errors, and 2 if it could not check everything."""

import sys
import textwrap
from argparse import Namespace
from collections import Counter

from denbun.cli.inputs import about, named_members
from denbun.cli.page import Page, terminal_width
from denbun.cli.terminal import complain, print_json, print_wrapped
from denbun.errors import SourceError
from denbun.rules.checking import check, find_rule, unreadable
from denbun.rules.registry import RULES
from denbun.values.finding import Finding
from denbun_models import ParseError


def run(options: Namespace) -> int:
    if options.explain is not None:
        rule = find_rule(options.explain)
        print(
            f"{rule.name} ({rule.severity}; {rule.source})\n{textwrap.fill(rule.explanation, terminal_width() or 100)}"
        )
        return 0
    if options.list:
        page = Page()
        rows = [(rule.name, rule.severity, rule.explanation) for rule in RULES.values()]
        page.table(["Rule", "Severity", "Requires"], rows)
        print(page)
        return 0
    if not options.paths:
        complain("name the telegrams to check (see `denbun check --help`)")
        return 2
    return _check_files(options, {find_rule(name).name for names in options.ignore for name in names.split(",")})


def _check_files(options: Namespace, ignored: set[str]) -> int:
    counts: Counter[str] = Counter()
    collected = []
    for member in named_members(options.paths):
        try:
            findings = check(member.data(), ignore=ignored)
        except ParseError as error:
            findings = [] if "unreadable" in ignored else [unreadable(error)]
        except SourceError as error:
            complain(about(member.name, str(error)))
            counts["unopened"] += 1
            continue
        counts.update(["files", *(finding.severity for finding in findings)])
        for finding in findings:
            if options.format == "json":
                collected.append({"file": member.name, **finding.to_dict()})
            else:
                print_wrapped(_line(member.name, finding), sys.stdout)
    if options.format == "json":
        print_json(collected, 2)
    else:
        sys.stdout.flush()
        print(
            f"{counts['files']} file(s): {counts['error']} error(s), {counts['warning']} warning(s)",
            file=sys.stderr,
        )
    return 2 if counts["unopened"] else 1 if counts["error"] else 0


def _line(name: str, finding: Finding) -> str:
    place = f"{name}:{finding.line}" if finding.line else name
    return ": ".join(filter(None, [place, f"{finding.severity} [{finding.rule}]", finding.path, finding.message]))

"""`denbun explain`. It exits with 1 if nothing has that name."""

from argparse import Namespace

from denbun.cli.page import Page
from denbun.cli.terminal import complain, print_json
from denbun.explaining.facts import FieldInfo, member
from denbun.explaining.lookup import matches, unknown_name

_MOST_IN_FULL = 3


def run(options: Namespace) -> int:
    found = matches(options.name)
    if not found:
        complain(str(unknown_name(options.name)))
        return 1
    if options.format == "json":
        print_json([each.to_dict() for each in found], 2)
    elif len(found) <= _MOST_IN_FULL:
        print(*found, sep="\n\n")
    else:
        page = Page()
        page.line(f"{len(found)} classes and fields match. Give one of these names to see more.")
        rows = [
            [each.name, member(each) if isinstance(each, FieldInfo) else "", each.term, each.since] for each in found
        ]
        page.table(["Name", "XML", "Term", "Since"], rows)
        print(page)
    return 0

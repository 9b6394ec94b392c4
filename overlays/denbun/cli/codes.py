"""`denbun codes`"""

from argparse import Namespace

from denbun import codes
from denbun.cli.page import Page
from denbun.cli.terminal import complain, print_json


def run(options: Namespace) -> int:
    if options.table is None and options.search is None:
        rows = [{"table": each.name, "code_type": each.code_type, "entries": len(each)} for each in codes.tables()]
        _print(options, rows, ["Table", "codeType", "Entries"], [list(row.values()) for row in rows])
        return 0

    table = None if options.table is None else codes.table(options.table)
    problems = []
    if options.search is not None:
        found = (codes if table is None else table).search(options.search)
        found = [entry for entry in found if entry.code in options.codes or not options.codes]
        problems += [] if found else [f"nothing matches {options.search!r}"]
    else:
        assert table is not None
        found = [table[code] for code in options.codes or table if code in table]
        problems += [f"{code!r} is not in the table {table.name}" for code in options.codes if code not in table]
    _print(
        options,
        [entry.to_dict() for entry in found],
        ["Table", "Code", "Name", "Reading", "English", "Within", "Note", ""],
        [
            [
                None if table else each.table,
                each.code,
                " ".join(each.name.split("\n")),
                each.reading,
                each.name_en,
                _within(each),
                each.note,
                "retired" if each.is_retired else "",
            ]
            for each in found
        ],
    )
    for problem in problems:
        complain(problem)
    return 1 if problems else 0


def _within(entry: codes.Code) -> str:
    parent = entry.parent
    return " < ".join(filter(None, [f"{parent.name} ({parent.code})", _within(parent)])) if parent else ""


def _print(options: Namespace, data: object, headers: list[str], rows: list[list[object]]) -> None:
    if options.format == "json":
        print_json(data, 2)
    elif rows:
        page = Page()
        page.table(headers, rows)
        print(page)

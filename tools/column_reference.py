"""Writes the tables in docs/columns.md from the exports' columns and docstrings."""

import inspect
import tomllib
from collections import Counter
from datetime import datetime
from pathlib import Path

from denbun import export
from denbun.export.columns import KINDS
from denbun.values.terms import Scale

PAGE = Path(__file__).parent.parent / "docs/columns.md"
NOTES: dict[str, str] = tomllib.loads(Path(__file__).with_name("column_notes.toml").read_text(encoding="utf-8"))
_MARK = "<!-- The rest of this page is written by `make columns-doc`. -->\n"
_TYPE_NAMES = {str: "text", int: "integer", float: "number", bool: "boolean", datetime: "time"}


def _row(name: str) -> str:
    kind = KINDS[name]
    type_name = _TYPE_NAMES.get(kind) or f"[{kind.__name__}](#scales)"
    note = f"`{name.removesuffix('_rank')}` as a number." if name.endswith("_rank") else NOTES[name]
    return f"| `{name}` | {type_name} | {note} |"


def _scale_row(scale: type[Scale]) -> str:
    return f"| {scale.__name__} | {', '.join(f'`{each}` ({each.rank:g})' for each in scale)} |"


def _table(names: list[str]) -> list[str]:
    return ["| Column | Type | Holds |", "|---|---|---|", *map(_row, names), ""] if names else []


def page_text() -> str:
    uses = Counter(name for columns in export.COLUMNS.values() for name in columns)
    lines = [PAGE.read_text(encoding="utf-8").partition(_MARK)[0] + _MARK]
    for kind, columns in export.COLUMNS.items():
        shared = ", ".join(f"`{name}`" for name in columns if uses[name] > 1)
        lines += [f"## {kind}", "", inspect.getdoc(getattr(export, kind)) or "", ""]
        lines += [f"It has the [shared columns](#shared-columns) {shared}.", ""]
        lines += _table([name for name in columns if uses[name] == 1])
    lines += ["## Shared columns", "", *_table(sorted(name for name, count in uses.items() if count > 1))]
    scales = dict.fromkeys(kind for kind in KINDS.values() if issubclass(kind, Scale))
    lines += ["## Scales", "", "| Scale | Values from least to most, each with its rank |", "|---|---|"]
    return "\n".join([*lines, *map(_scale_row, scales), ""])


if __name__ == "__main__":
    PAGE.write_text(page_text(), encoding="utf-8")

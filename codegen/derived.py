"""The facts that are worked out from reference files, each as one file beside the code tables."""

import re
from collections.abc import Callable, Mapping
from fnmatch import fnmatch
from typing import Any, NamedTuple

from codegen.coasts import coasts, nearest_stations
from codegen.code_tables import Tables, format_rows
from codegen.english import english
from codegen.inland import SHEET, never_warned
from codegen.render import BANNER
from codegen.town_shapes import extents

Files = Mapping[str, bytes]


class Derivation(NamedTuple):
    name: str
    inputs: tuple[str, ...]
    """Patterns for the paths of pinned files."""
    credit: str
    rows: Callable[[Files, Tables], list[list[Any]]]

    def reads(self, path: str) -> bool:
        return any(fnmatch(path, pattern) for pattern in self.inputs)

    def render(self, files: Files, tables: Tables) -> str:
        return format_rows({"about": f"{BANNER} Source: {self.credit}.", "rows": self.rows(files, tables)})


def flood_towns(files: Files, tables: Tables) -> list[list[Any]]:
    """Each river section, with the municipalities that it could flood. In the annex, theirs follow its code."""
    towns: dict[str, set[str]] = {}
    section: set[str] = set()
    for cell in re.split("[\t\n]", files["flood-annex.txt"].decode()):
        if re.fullmatch("[0-9]{12}", cell):
            section = towns.setdefault(cell, set())
        elif re.fullmatch("[0-9]{7}", cell):
            section.add(cell)
    return [[code, sorted(listed)] for code, listed in sorted(towns.items())]


_FROM_SHAPES = "worked out by denbun from JMA's shapes (予報区等GISデータ)"
DERIVATIONS = [
    Derivation("flood_towns", ("weather/manuals/flood-annex*",), "Japan Meteorological Agency", flood_towns),
    Derivation("never_warned", (f"codes/*/{SHEET}",), "Japan Meteorological Agency", never_warned),
    Derivation("coasts", ("geo/shapes/*",), _FROM_SHAPES, coasts),
    Derivation("extents", ("geo/shapes/*",), _FROM_SHAPES, extents),
    Derivation("nearest_stations", ("geo/shapes/*", "geo/points/*"), _FROM_SHAPES, nearest_stations),
    Derivation("english", ("geo/names/*",), "Japan Meteorological Agency, in part through azarashi (MIT)", english),
]

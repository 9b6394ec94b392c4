"""Reads from the sheet AreaInformationCity where JMA issues no warnings of the sea."""

from collections.abc import Mapping
from typing import Any

from codegen.code_tables import Tables
from codegen.errors import GenerationError
from codegen.spreadsheet import read_csv

SHEET = "AreaInformationCity.csv"
_COLUMNS = {"storm_surge": 7, "waves": 8}  # 高潮 and 波浪特別警報・警報・注意報発表対象, by the value of their `Hazard`


def never_warned(files: Mapping[str, bytes], tables: Tables) -> list[list[Any]]:
    """Each warning area that lacks one of these warnings, with the hazards that it lacks."""
    areas = {code for code, entry in tables["warning_area"].items() if not entry.is_retired}
    rows = [row for row in read_csv(SHEET, files[SHEET]) if row and row[0] in areas]
    for column in _COLUMNS.values():
        if {row[column] for row in rows} != {"0", "1"}:
            raise GenerationError(f"{SHEET}: expected both 0 and 1 in column {column + 1}: have JMA's columns moved?")
    lacking = {row[0]: [hazard for hazard, column in _COLUMNS.items() if row[column] == "0"] for row in rows}
    return [[code, hazards] for code, hazards in sorted(lacking.items()) if hazards]

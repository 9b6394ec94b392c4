"""Builds the code tables from JMA's sheets, as `schemas/code-tables.toml` directs."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from codegen.errors import GenerationError
from codegen.render import BANNER
from codegen.sources import Inputs, Pin
from codegen.spreadsheet import Rows, read_csv, read_workbook

Settings = Mapping[str, Mapping[str, Any]]


class Entry(NamedTuple):
    code: str
    name: str
    reading: str
    parent: str  # "table:code", or empty
    is_retired: bool
    note: str = ""


Tables = dict[str, dict[str, Entry]]


# Sheets without the usual title, by the first cells of their heading row.
_UNTITLED_SHEETS = {("番号", "天気"): "WeatherCode", ("Code", "Name", "ClassName"): "PhenologicalType"}


def _places(settings: Settings) -> list[Mapping[str, Any]]:
    return [place for table in settings.values() for place in table.get("columns", [])]


def sheet_names(settings: Settings) -> set[str]:
    return {place["sheet"] for place in _places(settings)}


def workbook_sheets(name: str, data: bytes) -> dict[str, Rows]:
    """The code sheets of JMA's workbook, named as their CSV files are and without their headings."""
    sheets = {}
    for rows in read_workbook(name, data).values():
        title, found, _ = (rows[0][0] if rows and rows[0] else "").partition("コード表")
        header = next((index for index, row in enumerate(rows) if row[:1] == ["Code"]), None)
        if found and header is not None:
            sheets["_".join(re.findall("[A-Za-z]+", title))] = rows[header + 1 :]
        for index, row in enumerate(rows[:2]):
            if untitled := _UNTITLED_SHEETS.get(tuple(row[:3])):
                sheets[untitled] = rows[index + 1 :]
    return sheets


def _sheets_in(pin: Pin, data: bytes) -> dict[str, Rows]:
    if pin.name.endswith(".csv"):
        return {pin.name.removesuffix(".csv"): read_csv(pin.name, data)}
    return workbook_sheets(pin.name, data)


def _editions(inputs: Inputs) -> list[dict[str, Rows]]:
    """The current sheets, and then those of each earlier edition, newest first."""
    current: dict[str, Rows] = {}
    # CSVs come last and win: an update from a workbook unpins the CSVs that it replaces.
    for pin in sorted((pin for pin in inputs if pin.role == "codes"), key=lambda pin: pin.name.endswith(".csv")):
        current |= _sheets_in(pin, inputs[pin])
    earlier = sorted((pin for pin in inputs if pin.role == "earlier-codes"), key=lambda pin: pin.date, reverse=True)
    return [current, *(_sheets_in(pin, inputs[pin]) for pin in earlier)]


def build_tables(inputs: Inputs, settings: Settings, retired: Mapping[str, list[list[Any]]]) -> Tables:
    """Current codes, then those that only `retired` or an earlier edition holds."""
    current, *earlier = _editions(inputs)
    if missing := sorted(name for name in sheet_names(settings) if not current.get(name)):
        raise GenerationError(f"the code tables lack the sheet(s) {', '.join(missing)}")
    for place in _places(settings):
        _check_layout(place, current[place["sheet"]])
    tables: Tables = {}
    for name, table in settings.items():
        entries: dict[str, Entry] = {}
        for entry in (
            *_entries(name, settings, current, is_retired=False),
            *_listed_entries(name, table),
            *(Entry(*row) for row in retired.get(name, [])),
            *(entry for sheets in earlier for entry in _entries(name, settings, sheets, is_retired=True)),
        ):
            entries.setdefault(entry.code, entry)
        if all(entry.is_retired for entry in entries.values()):
            raise GenerationError(f"the code table {name} is empty: have JMA's columns moved?")
        for code, note in table.get("notes", {}).items():
            if code not in entries:
                raise GenerationError(f"the code table {name} has a note for {code}, but no such code")
            entries[code] = entries[code]._replace(note=note)
        tables[name] = dict(sorted(entries.items()))
    return tables


def _listed_entries(name: str, table: Mapping[str, Any]) -> Iterator[Entry]:
    if "entries" in table and not table.get("listed_from"):
        raise GenerationError(f"the code table {name} lists its entries: say where they come from, in listed_from")
    for code, text in table.get("entries", {}).items():
        yield Entry(code, text, "", "", is_retired=False)


def _entries(table: str, settings: Settings, sheets: dict[str, Rows], *, is_retired: bool) -> Iterator[Entry]:
    digits = settings[table]["digits"]
    for place in settings[table].get("columns", []):
        names = [place["sheet"], *(place.get("earlier_sheets", []) if is_retired else [])]
        rows = [row for name in names for row in sheets.get(name, [])]
        wholes = municipalities(rows, place["municipality_from"]) if "municipality_from" in place else None
        for number, row in enumerate(rows, start=1):
            cells = dict(enumerate(row))
            written, name = cells.get(place.get("code", 0), ""), cells.get(place.get("name", 1), "")
            if not (written and name) or ("flag" in place and cells.get(place["flag"]) != "1"):
                continue
            code = written if settings[table].get("is_unpadded") else _padded(written + place.get("suffix", ""), digits)
            if not re.fullmatch("[0-9]+", code) or len(code) > digits or name.isdecimal():
                found = f"found the code {written!r} and the name {name!r}"
                raise GenerationError(f"{place['sheet']}, row {number}: {found}, expected an entry of {table}")
            parent = ""
            if wholes is not None:
                if code not in wholes:
                    continue
                parent = f"city:{wholes[code]}"
            elif "prefecture_from" in place:
                parent = "prefecture:" + cells[place["prefecture_from"]].zfill(6 if digits == 6 else 7)[:2]
            elif "parent" in place and (parent_code := cells.get(place["parent"][1])):
                parent = f"{place['parent'][0]}:{_padded(parent_code, settings[place['parent'][0]]['digits'])}"
            name = name.replace("\\n", "\n")  # the CSVs spell out line breaks
            note = place.get("note", "").format(*row)
            yield Entry(code, name, cells.get(place.get("reading", -1), ""), parent, is_retired, note)


def _padded(code: str, digits: int) -> str:
    """Workbooks drop leading zeros, and the sheet of 2017 has too many."""
    return code.lstrip("0").zfill(digits)


def _check_layout(place: Mapping[str, Any], rows: Rows) -> None:
    advice = "If JMA has changed the layout, set its columns and width anew in schemas/code-tables.toml."
    width = max(map(len, rows), default=0)
    if width != place.get("width", width):
        raise GenerationError(f"{place['sheet']}: found {width} columns, expected {place['width']}. {advice}")
    if "flag" in place and (other := {row[place["flag"]] for row in rows if len(row) > place["flag"]} - {"0", "1", ""}):
        found = f"found {min(other)!r} in column {place['flag']}, expected a flag"
        raise GenerationError(f"{place['sheet']}: {found}. {advice}")


def municipalities(rows: Rows, column: int) -> dict[str, str]:
    """The code of each ward or part -> that of its municipality."""
    described = {row[0].zfill(7): row[column] for row in rows if len(row) > column}
    by_description = {text: code for code, text in described.items()}
    # A ward has five digits of its own, so only its description tells its city, as in 北海道札幌市のうち中央区.
    cities = {code: by_description.get(text.partition("のうち")[0], code) for code, text in described.items()}
    wholes = {code: cities.get(code[:5] + "00", code) for code in described}
    return {code: whole for code, whole in wholes.items() if whole != code}


def format_rows(groups: Mapping[str, Any]) -> str:
    """JSON with one row a line, so that an update reads well as a diff."""
    blocks = []
    for key, value in groups.items():
        text = json.dumps(value, ensure_ascii=False)
        if isinstance(value, list):
            text = "[\n" + ",\n".join(json.dumps(row, ensure_ascii=False) for row in value) + "\n]"
        blocks.append(f'"{key}": {text}')
    return "{\n" + ",\n".join(blocks) + "\n}\n" if blocks else "{}\n"


def render_tables(tables: Tables, settings: Settings) -> dict[str, str]:
    """File contents by path within the package."""
    about = {"about": f"{BANNER} Source: Japan Meteorological Agency."}
    index = []
    files = {}
    for name, entries in tables.items():
        parents = sorted({entry.parent.partition(":")[0] for entry in entries.values()} - {""})
        table = settings[name]
        index.append([name, table["code_type"], table["jma_name"], parents, table.get("other_names", [])])
        rows = [entry if entry.note else entry[:-1] for entry in entries.values()]
        files[f"_tables/{name}.json"] = format_rows(about | {"rows": rows})
    return files | {"_tables/index.json": format_rows(about | {"rows": index})}

"""The English name of each code, from JMA's dictionaries and `schemas/english.toml`."""

import json
import re
import tomllib
import unicodedata
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jaconv

from codegen.code_tables import Entry, Tables

_OWN_NAMES = Path(__file__).parent.parent / "schemas/english.toml"
_TABLES_OF_TOWNS = ("city", "city_part", "warning_area")


def _tidy(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).replace("\u200b", "").split())


def _romanised(reading: str) -> str:
    """Hepburn, without marks for long vowels."""
    letters: str = jaconv.kana2alphabet(re.sub("おき(?![ぁ-ん])", "-おき", _tidy(reading)))
    letters = re.sub("(?<=[a-z])([0-9]+) ?km", r" \1 km ", re.sub("o[ou]", "o", letters).replace("uu", "u"))
    return (letters[:1].upper() + letters[1:]).strip()


def _tide_station(station: Entry, tables: Tables) -> str:
    """室戸市室戸岬 is Murotomisaki, Muroto."""
    for town in tables["warning_area"].values():
        is_prefix = station.name.startswith(town.name) and station.reading.startswith(town.reading)
        if is_prefix and town.name[-1] in "市町村" and station.name != town.name:
            stem = re.sub("(し|ちょう|まち|むら|そん)$", "", town.reading)
            return f"{_romanised(station.reading.removeprefix(town.reading))}, {_romanised(stem)}"
    if station.name.endswith("港") and station.reading.endswith("こう"):
        return _romanised(station.reading.removesuffix("こう")) + " Port"
    return _romanised(station.reading)


def english(files: Mapping[str, bytes], tables: Tables) -> list[list[Any]]:
    def column(entries: Mapping[str, Any], key: str) -> dict[str, str]:
        return {code: entry[key] for code, entry in entries.items()}

    prefectures, cities, epicenters, weather, others = (
        json.loads(files[f"{name}.json"]) for name in ("prefecture", "city", "epicenter", "weather_areas", "english")
    )
    names = {
        table: column(others[table], "en") for table in ("tsunami_area", "eew_prefecture", "eew_region", "volcano")
    }
    names["prefecture"], names["epicenter"] = column(prefectures, "english"), column(epicenters, "english")
    by_japanese = {entry["japanese"]: entry["english"] for entry in epicenters.values()}
    names["area"] = {
        code: by_japanese.get(entry.name) or by_japanese.get(entry.name + "地方", "")
        for code, entry in tables["area"].items()
    }
    # The weather's list has the fewest slips, and the dictionary the best form for wards.
    towns = {code: name.partition(",")[0] for code, name in column(others["city"], "en").items()}
    towns |= column(cities, "english") | column(weather["class20s"], "enName")
    former_wards = (code for code, entry in tables["city"].items() if entry.is_retired and entry.name.endswith("区"))
    parts = {*tables["city_part"], *former_wards}
    towns |= {code: name for code, name in column(cities, "english").items() if code in parts}
    towns |= {code: name.partition(",")[0] for code, name in towns.items() if code not in parts}
    names["warning_subdivision"] = column(weather["class10s"], "enName")
    names["warning_district"] = names["warning_subdivision"] | column(weather["offices"], "enName")
    names["warning_group"] = column(weather["class15s"], "enName")
    names["tide_station"] = {code: _tide_station(entry, tables) for code, entry in tables["tide_station"].items()}
    names["river"] = {
        code: _romanised(re.sub("[かが]わ$", "", entry.reading) if len(entry.name) > 2 else entry.reading) + " River"
        for code, entry in tables["river"].items()
        if entry.reading
    }
    own = tomllib.loads(_OWN_NAMES.read_text(encoding="utf-8"))
    names |= dict.fromkeys(_TABLES_OF_TOWNS, towns | own.pop("city"))
    rows: dict[str, str] = {}
    for table, by_code in names.items():
        for code, name in (by_code | own.get(table, {})).items():
            if code in tables[table] and name and _tidy(name).isascii():
                rows[f"{'city' if table in _TABLES_OF_TOWNS else table}:{code}"] = _tidy(name)
    return [list(row) for row in sorted(rows.items())]

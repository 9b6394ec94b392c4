"""Telegrams as flat records, CSV, JSON Lines and GeoJSON.

Everything streams. Drills and tests are left out unless asked for, and an assumed hypocentre is never exported.
"""

from denbun.export.formats import write_csv, write_geojson, write_jsonl
from denbun.export.geojson import features
from denbun.export.records import COLUMNS, earthquakes, eew_areas, stations, tsunami_areas

__all__ = [
    "COLUMNS",
    "earthquakes",
    "eew_areas",
    "features",
    "stations",
    "tsunami_areas",
    "write_csv",
    "write_geojson",
    "write_jsonl",
]

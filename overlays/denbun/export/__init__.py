"""Telegrams as flat records, DataFrames, CSV, JSON Lines, Parquet, GeoJSON and ObsPy events.

Drills and tests are left out unless asked for, and an assumed hypocentre is never exported.
"""

from denbun.export.columns import COLUMNS
from denbun.export.early_warning import early_warnings, eew_areas
from denbun.export.earthquake import areas, earthquakes, events, stations
from denbun.export.formats import write_csv, write_geojson, write_jsonl
from denbun.export.frames import to_pandas
from denbun.export.geojson import features
from denbun.export.outlook import heat_alerts, outlook_amounts, outlooks
from denbun.export.parquet import write_parquet
from denbun.export.quakeml import to_obspy
from denbun.export.tsunami import tsunami_areas, tsunami_observations
from denbun.export.volcano import ash
from denbun.export.weather import typhoons, weather_warnings

__all__ = [
    "COLUMNS",
    "areas",
    "ash",
    "early_warnings",
    "earthquakes",
    "eew_areas",
    "events",
    "features",
    "heat_alerts",
    "outlook_amounts",
    "outlooks",
    "stations",
    "to_obspy",
    "to_pandas",
    "tsunami_areas",
    "tsunami_observations",
    "typhoons",
    "weather_warnings",
    "write_csv",
    "write_geojson",
    "write_jsonl",
    "write_parquet",
]

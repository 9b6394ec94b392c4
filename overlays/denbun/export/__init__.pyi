from .cluster import write_on_dask
from .columns import COLUMNS
from .early_warning import early_warnings, eew_areas
from .earthquake import areas, earthquakes, events, stations
from .formats import write_csv, write_geojson, write_jsonl
from .frames import to_pandas
from .geojson import features
from .outlook import heat_alerts, outlook_amounts, outlooks
from .parquet import write_parquet
from .quakeml import to_obspy
from .time_series import series
from .tsunami import tsunami_areas, tsunami_observations
from .volcano import ash
from .weather import typhoons, weather_warnings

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
    "series",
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
    "write_on_dask",
    "write_parquet",
]

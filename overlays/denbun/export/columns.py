"""The columns of each kind of record. A name has one meaning in all of them. New columns go last."""

from datetime import datetime

from denbun.telegrams.ash import AshAmount
from denbun.telegrams.ash_warning import AshWarningLevel
from denbun.telegrams.weather.typhoon import StormSize, StormStrength
from denbun.values.expected import Likelihood, Significancy
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import Scale
from denbun.values.tsunami import TsunamiLevel
from denbun.values.weather import WarningGrade

Columns = dict[str, type]

_TELEGRAM: Columns = {
    "event_id": str,
    "type_code": str,
    "status": str,
    "info_type": str,
    "serial": int,
    "sent_at": datetime,
}

_EARTHQUAKES: Columns = {
    "origin_time": datetime,
    "epicenter_code": str,
    "epicenter_name": str,
    "datum": str,
    "magnitude_type": str,
    "max_intensity": Intensity,
    "tsunami_outlook": str,
    "latitude": float,
    "longitude": float,
    "depth_km": float,
    "magnitude": float,
    "is_very_shallow": bool,
    "is_700_km_or_more": bool,
    "magnitude_exceeds_8": bool,
    "mentions_eruption": bool,
    "measured_intensity": Intensity,
    "located_by": str,
    "is_tsunami_possible_abroad": bool,
}
_EVENTS: Columns = {
    "event_id": str,
    "status": str,
    "sent_at": datetime,
    **_EARTHQUAKES,
    "detected_at": datetime,
    "hypocenter_source": str,
    "magnitude_source": str,
    "max_long_period": LongPeriodClass,
    "is_warned": bool,
    "tsunami_level": TsunamiLevel,
    "highest_tsunami_level": TsunamiLevel,
}
_AREAS: Columns = {
    "origin_time": datetime,
    "prefecture_code": str,
    "prefecture_name": str,
    "area_code": str,
    "area_name": str,
    "intensity": Intensity,
    "measured_intensity": Intensity,
    "has_unreported": bool,
    "long_period": LongPeriodClass,
    "revision": str,
}
_STATIONS: Columns = {
    "origin_time": datetime,
    "prefecture_code": str,
    "prefecture_name": str,
    "area_code": str,
    "area_name": str,
    "city_code": str,
    "city_name": str,
    "station_code": str,
    "station_name": str,
    "intensity": Intensity,
    "long_period": LongPeriodClass,
    "revision": str,
    "sva": float,
}
_EARLY_WARNINGS: Columns = {
    "max_intensity_low": Intensity,
    "max_intensity_high": Intensity,
    "max_intensity_or_more": bool,
    "max_long_period_low": LongPeriodClass,
    "max_long_period_high": LongPeriodClass,
    "max_long_period_or_more": bool,
    "is_special_warning": bool,
    "is_plum_only": bool,
    "is_single_station": bool,
    "is_hypocenter_final": bool,
    "is_final": bool,
}
_EEW_AREAS: Columns = {
    "eew_prefecture_code": str,
    "eew_prefecture_name": str,
    "area_code": str,
    "area_name": str,
    "intensity_low": Intensity,
    "intensity_high": Intensity,
    "long_period_low": LongPeriodClass,
    "long_period_high": LongPeriodClass,
    "arrival_time": datetime,
    "plum_forecast_time": datetime,
    "intensity_or_more": bool,
    "long_period_or_more": bool,
    "is_warning": bool,
    "is_plum": bool,
    "has_arrived": bool,
    "intensity": Intensity,
    "long_period": LongPeriodClass,
}
_TSUNAMI_AREAS: Columns = {
    "area_code": str,
    "area_name": str,
    "kind_code": str,
    "level": TsunamiLevel,
    "previous_level": TsunamiLevel,
    "height": str,
    "arrival": str,
    "arrival_time": datetime,
    "valid_until": datetime,
    "height_low_m": float,
    "height_high_m": float,
    "is_lifted": bool,
    "has_arrived": bool,
}
_TSUNAMI_OBSERVATIONS: Columns = {
    "area_code": str,
    "area_name": str,
    "station_code": str,
    "station_name": str,
    "sensor": str,
    "arrival": str,
    "arrival_time": datetime,
    "initial": str,
    "height": str,
    "height_low_m": float,
    "height_high_m": float,
    "height_time": datetime,
    "is_rising": bool,
    "is_missing": bool,
    "implies_warning_level": bool,
}
_ASH: Columns = {
    "volcano_name": str,
    "city_code": str,
    "city_name": str,
    "is_conditional": bool,
    "amount": AshAmount,
    "least_mm": float,
    "has_lapilli": bool,
    "ash_warning_level": AshWarningLevel,
    "valid_until": datetime,
}
_WEATHER_WARNINGS: Columns = {
    "reported_at": datetime,
    "city_code": str,
    "city_name": str,
    "hazard": str,
    "kind_code": str,
    "kind_name": str,
    "grade": WarningGrade,
    "alert_level": int,
    "is_lifted": bool,
    "lifted_grade": WarningGrade,
    "is_legacy": bool,
    "river_name": str,
}
_TYPHOONS: Columns = {
    "typhoon_number": str,
    "typhoon_name": str,
    "has_ended": bool,
    "is_forecast": bool,
    "time": datetime,
    "lead_hours": int,
    "latitude": float,
    "longitude": float,
    "location": str,
    "storm_class": str,
    "strength": StormStrength,
    "size": StormSize,
    "pressure_hpa": float,
    "max_wind_ms": float,
    "max_gust_ms": float,
    "direction": str,
    "speed_kmh": float,
    "speed_word": str,
    "probability_radius_km": float,
    "storm_wide_km": float,
    "storm_narrow_km": float,
    "storm_wide_bearing": float,
    "gale_wide_km": float,
    "gale_narrow_km": float,
    "gale_wide_bearing": float,
}
_OUTLOOK: Columns = {
    "reported_at": datetime,
    "area_code": str,
    "area_name": str,
    "part": str,
    "period_start": datetime,
    "period_end": datetime,
    "is_legacy": bool,
}
_OUTLOOKS: Columns = {
    "hazard": str,
    "includes_landslides": bool,
    "likelihood": Likelihood,
    "significancy": Significancy,
    "outlook_level": int,
}
_OUTLOOK_AMOUNTS: Columns = {
    "quantity": str,
    "low": float,
    "high": float,
    "unit": str,
    "wind_direction": str,
    "is_with_snow": bool,
}
_HEAT_ALERTS: Columns = {
    "reported_at": datetime,
    "area_name": str,
    "district_codes": str,
    "day": str,
    "valid_until": datetime,
    "station_name": str,
    "heat_index": float,
    "max_temperature_c": float,
}
_SERIES: Columns = {
    "reported_at": datetime,
    "place_code": str,
    "place_name": str,
    "part": str,
    "type": str,
    "period_start": datetime,
    "period_end": datetime,
    "period_name": str,
    "is_approximate": bool,
    "element": str,
    "element_type": str,
    "value": float,
    "text": str,
    "code": str,
    "unit": str,
    "condition": str,
    "description": str,
    "modifier": str,
    "time": datetime,
    "details": str,
}

_FIRST: dict[str, Columns] = {
    "earthquakes": _TELEGRAM | _EARTHQUAKES,
    "events": _EVENTS,
    "areas": _TELEGRAM | _AREAS,
    "stations": _TELEGRAM | _STATIONS,
    "early_warnings": _TELEGRAM | {"is_warning": bool, "max_intensity": Intensity} | _EARLY_WARNINGS,
    "eew_areas": _TELEGRAM | _EEW_AREAS | _EARLY_WARNINGS,
    "tsunami_areas": _TELEGRAM | _TSUNAMI_AREAS,
    "tsunami_observations": _TELEGRAM | _TSUNAMI_OBSERVATIONS,
    "ash": _TELEGRAM | _ASH,
    "weather_warnings": _TELEGRAM | _WEATHER_WARNINGS,
    "typhoons": _TELEGRAM | _TYPHOONS,
    "outlooks": _TELEGRAM | _OUTLOOK | _OUTLOOKS,
    "outlook_amounts": _TELEGRAM | _OUTLOOK | _OUTLOOK_AMOUNTS,
    "heat_alerts": _TELEGRAM | _HEAT_ALERTS,
    "series": _TELEGRAM | _SERIES,
}
# These follow even the ranks, so that no column of an earlier release moves.
_ADDED: dict[str, Columns] = {
    "early_warnings": {
        "detected_at": datetime,
        "origin_time": datetime,
        "epicenter_code": str,
        "epicenter_name": str,
        "latitude": float,
        "longitude": float,
        "datum": str,
        "depth_km": float,
        "magnitude": float,
        "magnitude_type": str,
    },
    "weather_warnings": {"expected_level": int, "expected_from": datetime},
}

MEANINGS: dict[str, Columns] = {kind: columns | _ADDED.get(kind, {}) for kind, columns in _FIRST.items()}
"""What each column stands for. A record holds times and scales as text."""


def _flat(meanings: Columns) -> Columns:
    plain = {name: kind if kind in (int, float, bool) else str for name, kind in meanings.items()}
    return plain | {f"{name}_rank": float for name, kind in meanings.items() if issubclass(kind, Scale)}


COLUMNS: dict[str, dict[str, type]] = {
    kind: _flat(first) | _flat(_ADDED.get(kind, {})) for kind, first in _FIRST.items()
}
"""The columns of each kind of record, with their types. Polars takes one as its `schema`."""

KINDS: Columns = {name: kind for table in (COLUMNS, MEANINGS) for each in table.values() for name, kind in each.items()}
"""What the column of each name stands for, ranks included."""

EVERYDAY_NAMES = {"place_code", "type", "element", "value", "text", "code", "condition", "modifier", "details"}
"""A user's own column may well be called `value` or `code`. Under these names, the values decide the type."""

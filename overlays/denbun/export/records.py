"""Flat records: dicts of text, numbers, booleans and `None`, with the same keys in the same order."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

from denbun.state.estimates import located
from denbun.telegrams.batch import ReadResult
from denbun.telegrams.bodies import (
    observation_of,
)
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.values.time import in_jst
from denbun.values.value import plain

Record = dict[str, Any]
Telegrams = Telegram | Iterable[Telegram | ReadResult]


def _columns(**names_by_type: str) -> dict[str, type]:
    types = {"text": str, "numbers": float, "flags": bool}
    own = {name: types[kind] for kind, names in names_by_type.items() for name in names.split()}
    return {
        "event_id": str,
        "type_code": str,
        "status": str,
        "info_type": str,
        "serial": int,
        "sent_at": str,
    } | own


COLUMNS: dict[str, dict[str, type]] = {
    "earthquakes": _columns(
        text="origin_time epicenter_code epicenter_name datum magnitude_type max_intensity tsunami_outlook",
        numbers="latitude longitude depth_km magnitude",
        flags="is_very_shallow is_700_km_or_more magnitude_exceeds_8 mentions_eruption",
    ),
    "stations": _columns(
        text="origin_time prefecture_code prefecture_name area_code area_name city_code city_name "
        "station_code station_name intensity long_period revision",
        numbers="sva",
    ),
    "eew_areas": _columns(
        text="eew_prefecture_code eew_prefecture_name area_code area_name intensity_low intensity_high "
        "long_period_low long_period_high arrival_time plum_forecast_time",
        flags="intensity_or_more long_period_or_more is_warning is_plum has_arrived",
    ),
    "tsunami_areas": _columns(
        text="area_code area_name kind_code level previous_level height arrival arrival_time valid_until",
        numbers="height_low_m height_high_m",
        flags="is_lifted has_arrived",
    ),
}
"""The columns of each kind of record, with their types. Polars takes one as its `schema`."""


def selected(telegrams: Telegrams, include_drills: bool) -> Iterator[Telegram]:
    """Raises the error of a `ReadResult` that has one, so that no file goes missing unnoticed."""
    for item in [telegrams] if isinstance(telegrams, Telegram) else telegrams:
        if isinstance(item, ReadResult) and item.error:
            item.error.add_note(f"while reading {item.name}")
            raise item.error
        telegram = item.telegram if isinstance(item, ReadResult) else item
        if not isinstance(telegram, Telegram):
            raise TypeError(f"expected telegrams from denbun.read or denbun.read_all, found {type(item).__name__}")
        if telegram.is_real or include_drills:
            yield telegram


def cell(value: object) -> Any:
    return plain(in_jst(value) if isinstance(value, datetime) else value)


def identity(telegram: Telegram) -> Record:
    return {
        "event_id": " ".join(telegram.event_ids),
        "type_code": telegram.type_code,
        "status": cell(telegram.status),
        "info_type": cell(telegram.info_type),
        "serial": telegram.serial,
        "sent_at": cell(telegram.sent_at),
    }


def _record(kind: str, shared: Record, **values: object) -> Record:
    record = dict.fromkeys(COLUMNS[kind]) | shared
    for name, value in values.items():
        if value is not None:
            record[name] = value if type(value) is str else cell(value)
    return record


def earthquakes(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each hypocentre in each telegram, so an earthquake has as many as it had reports."""
    for telegram in selected(telegrams, include_drills):
        for event_id, earthquake in located(telegram):
            hypocenter, magnitude = earthquake.hypocenter, earthquake.magnitude
            assert hypocenter is not None
            observed = telegram if isinstance(telegram, ShakingReport) else None
            yield _record(
                "earthquakes",
                identity(telegram),
                event_id=event_id,
                origin_time=earthquake.origin_time,
                epicenter_code=hypocenter.code,
                epicenter_name=hypocenter.name,
                latitude=hypocenter.latitude,
                longitude=hypocenter.longitude,
                datum=hypocenter.datum,
                depth_km=hypocenter.depth_km,
                is_very_shallow=hypocenter.is_very_shallow,
                is_700_km_or_more=hypocenter.is_700_km_or_more,
                magnitude=magnitude and magnitude.value,
                magnitude_type=magnitude and magnitude.type,
                magnitude_exceeds_8=magnitude and magnitude.exceeds_8,
                max_intensity=observed and observed.max_intensity,
                tsunami_outlook=observed and observed.tsunami_outlook,
                mentions_eruption=observed and observed.mentions_eruption,
            )


def stations(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each station in VXSE53 and VXSE62."""
    for telegram in selected(telegrams, include_drills):
        if not isinstance(telegram, ShakingReport):
            continue
        shared = identity(telegram) | {"origin_time": cell(telegram.origin_time)}
        names = {place.code: place.name for place in (*telegram.prefectures, *telegram.areas)}
        # By station, because airports share one city code under different names.
        city_names = {
            station.code.strip(): city.name.strip()
            for pref in observation_of(telegram).prefs
            for area in pref.areas
            for city in area.cities
            for station in city.intensity_stations
        }
        for station in telegram.stations:
            yield _record(
                "stations",
                shared,
                prefecture_code=station.prefecture_code,
                prefecture_name=names[station.prefecture_code],
                area_code=station.area_code,
                area_name=names[station.area_code],
                city_code=station.city_code,
                city_name=city_names.get(station.code),
                station_code=station.code,
                station_name=station.name,
                intensity=station.intensity,
                long_period=getattr(station, "long_period", None),
                sva=getattr(station, "sva", None),
                revision=station.revision,
            )


def eew_areas(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each forecast area in each early warning."""
    for telegram in selected(telegrams, include_drills):
        shared = identity(telegram)
        for area in telegram.areas if isinstance(telegram, EarlyWarning) else ():
            ranges = {
                f"{name}_{end}": getattr(getattr(area, name), end, None)
                for name in ("intensity", "long_period")
                for end in ("low", "high", "or_more")
            }
            yield _record(
                "eew_areas",
                shared,
                eew_prefecture_code=area.eew_prefecture_code,
                eew_prefecture_name=area.eew_prefecture_name,
                area_code=area.code,
                area_name=area.name,
                arrival_time=area.arrival_time,
                plum_forecast_time=area.plum_forecast_time,
                is_warning=area.is_warning,
                is_plum=area.is_plum,
                has_arrived=area.has_arrived,
                **ranges,
            )


def tsunami_areas(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each forecast area in each tsunami telegram."""
    for telegram in selected(telegrams, include_drills):
        shared = identity(telegram)
        for area in telegram.areas if isinstance(telegram, TsunamiReport) else ():
            yield _record(
                "tsunami_areas",
                shared,
                area_code=area.code,
                area_name=area.name,
                kind_code=area.kind_code,
                level=area.level,
                previous_level=area.previous_level,
                height=area.height and area.height.text,
                height_low_m=area.height and area.height.low_m,
                height_high_m=area.height and area.height.high_m,
                arrival=area.arrival,
                arrival_time=area.arrival_time,
                valid_until=telegram.valid_until,
                is_lifted=area.is_lifted,
                has_arrived=area.has_arrived,
            )

"""Records of tsunami forecasts and observations."""

from collections.abc import Iterator

from denbun.export.records import Record, Telegrams, identity, record, selected
from denbun.telegrams.tsunami import TsunamiPeak, TsunamiReport


def _wave(place: TsunamiPeak) -> Record:
    values: Record = {"arrival": place.arrival, "arrival_time": place.arrival_time}
    if height := place.height:
        values |= {"height": height.text, "height_low_m": height.low_m, "height_high_m": height.high_m}
    return values


def tsunami_areas(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each forecast area in each tsunami telegram."""
    for telegram in selected(telegrams, include_drills):
        shared = identity(telegram)
        for area in telegram.areas if isinstance(telegram, TsunamiReport) else ():
            yield record(
                "tsunami_areas",
                shared,
                area_code=area.code,
                area_name=area.name,
                kind_code=area.kind_code,
                level=area.level,
                previous_level=area.previous_level,
                valid_until=telegram.valid_until,
                is_lifted=area.is_lifted,
                has_arrived=area.has_arrived,
                **_wave(area),
            )


def tsunami_observations(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each station in VTSE51 and VTSE52. A wave that may be higher has no `height_high_m`."""
    for telegram in selected(telegrams, include_drills):
        shared = identity(telegram)
        for station in telegram.observations if isinstance(telegram, TsunamiReport) else ():
            yield record(
                "tsunami_observations",
                shared,
                area_code=station.area_code,
                area_name=station.area_name,
                station_code=station.code,
                station_name=station.name,
                sensor=station.sensor,
                initial=station.initial,
                height_time=station.height_time,
                is_rising=station.height and station.height.is_rising,
                is_missing=station.height and station.height.is_missing,
                implies_warning_level=station.implies_warning_level,
                **_wave(station),
            )

"""Records of earthquakes, and of the shaking that was observed."""

from collections.abc import Iterator

from denbun.export.records import Record, Telegrams, cell, identity, record, selected
from denbun.state.estimates import located
from denbun.state.event import Event
from denbun.state.tracker import Tracker
from denbun.telegrams.bodies import observation_of
from denbun.telegrams.earthquake import ShakingReport
from denbun.values.hypocenter import Earthquake
from denbun_models import Status


def source_values(earthquake: Earthquake | Event) -> Record:
    values: Record = {"origin_time": earthquake.origin_time}
    if hypocenter := earthquake.hypocenter:
        values |= {
            "epicenter_code": hypocenter.code,
            "epicenter_name": hypocenter.name,
            "latitude": hypocenter.latitude,
            "longitude": hypocenter.longitude,
            "datum": hypocenter.datum,
            "depth_km": hypocenter.depth_km,
            "is_very_shallow": hypocenter.is_very_shallow,
            "is_700_km_or_more": hypocenter.is_700_km_or_more,
            "located_by": hypocenter.source,
        }
    if magnitude := earthquake.magnitude:
        values |= {
            "magnitude": magnitude.value,
            "magnitude_type": magnitude.type,
            "magnitude_exceeds_8": magnitude.exceeds_8,
        }
    return values


def earthquakes(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each hypocentre in each telegram. For one record an earthquake, use `events`."""
    for telegram in selected(telegrams, include_drills):
        observed = telegram if isinstance(telegram, ShakingReport) else None
        for event_id, earthquake in located(telegram):
            yield record(
                "earthquakes",
                identity(telegram),
                event_id=event_id,
                max_intensity=observed and observed.max_intensity,
                measured_intensity=observed and observed.measured_intensity,
                tsunami_outlook=observed and observed.tsunami_outlook,
                mentions_eruption=observed and observed.mentions_eruption,
                is_tsunami_possible_abroad=observed and observed.is_tsunami_possible_abroad,
                **source_values(earthquake),
            )


def events(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each earthquake, oldest first, in its final state. Unlike the others, it cannot stream."""
    tracker = Tracker(capacity=None)
    for telegram in selected(telegrams, include_drills):
        tracker.add(telegram)
    yield from tracked_events(tracker, include_drills=include_drills)


def tracked_events(tracker: Tracker, *, include_drills: bool) -> Iterator[Record]:
    for status in Status if include_drills else [Status.NORMAL]:
        for event in tracker.events(status=status):
            reports = [each for each in event.telegrams if isinstance(each, ShakingReport)]
            yield record(
                "events",
                {},
                event_id=event.event_id,
                status=status,
                sent_at=event.telegrams[-1].sent_at,
                detected_at=event.detected_at,
                hypocenter_source=event.hypocenter_source,
                magnitude_source=event.magnitude_source,
                max_intensity=event.max_intensity,
                measured_intensity=event.measured_intensity,
                max_long_period=event.max_long_period,
                is_warned=event.is_warned,
                mentions_eruption=any(each.mentions_eruption for each in reports),
                is_tsunami_possible_abroad=any(each.is_tsunami_possible_abroad for each in reports),
                tsunami_outlook=event.tsunami_outlook,
                tsunami_level=event.tsunami_level,
                highest_tsunami_level=event.highest_tsunami_level,
                **source_values(event),
            )


def areas(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each area in VXSE51, VXSE53 and VXSE62."""
    for telegram in selected(telegrams, include_drills):
        if not isinstance(telegram, ShakingReport):
            continue
        shared = identity(telegram) | {"origin_time": cell(telegram.origin_time)}
        names = {each.code: each.name for each in telegram.prefectures}
        for area in telegram.areas:
            yield record(
                "areas",
                shared,
                prefecture_code=area.parent_code,
                prefecture_name=names.get(area.parent_code or ""),
                area_code=area.code,
                area_name=area.name,
                intensity=area.intensity,
                measured_intensity=area.measured_intensity,
                has_unreported=area.has_unreported,
                long_period=area.long_period,
                revision=area.revision,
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
            yield record(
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

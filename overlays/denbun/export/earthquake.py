"""Records of earthquakes, and of the shaking that was observed."""

from collections.abc import Iterator

from denbun.export.records import Record, Telegrams, cell, identity, record, selected, yes_or_no
from denbun.state.event import Event
from denbun.state.hazards.estimates import located
from denbun.state.tracker import Tracker
from denbun.telegrams.bodies import observation_of
from denbun.telegrams.earthquake import ShakingReport, TsunamiOutlook
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.telegram import Telegram
from denbun.values.hypocenter import Earthquake
from denbun_models import Status

_SETTLED = (TsunamiOutlook.NO_THREAT, TsunamiOutlook.SLIGHT_CHANGE)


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
            "located_by": hypocenter.source,
        }
        if hypocenter.depth_km is not None:
            values |= {"is_very_shallow": hypocenter.is_very_shallow, "is_700_km_or_more": hypocenter.is_700_km_or_more}
    if magnitude := earthquake.magnitude:
        values |= {
            "magnitude": magnitude.value,
            "magnitude_type": magnitude.type,
            "magnitude_exceeds_8": yes_or_no(magnitude.exceeds_8, can_deny=magnitude.value is not None),
        }
    return values


def _comment_values(reports: list[ShakingReport]) -> Record:
    is_abroad = any(each.is_tsunami_possible_abroad for each in reports)
    is_settled = any(each.tsunami_outlook in _SETTLED for each in reports)
    return {
        "mentions_eruption": yes_or_no(any(each.mentions_eruption for each in reports), can_deny=bool(reports)),
        "is_tsunami_possible_abroad": yes_or_no(is_abroad, can_deny=is_settled),
    }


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
                **_comment_values([observed] if observed else []),
                **source_values(earthquake),
            )


def events(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each earthquake, oldest first, in its final state. Unlike the others, it cannot stream."""
    table = EventTable()
    for telegram in selected(telegrams, include_drills):
        table.add(telegram)
    yield from table.records(include_drills=include_drills)


def event_order(row: Record) -> tuple[int, str, str]:
    """Real earthquakes come before drills. All times are in JST, so their text sorts as they do."""
    return (
        list(Status).index(row["status"]),
        row["origin_time"] or row["detected_at"] or row["sent_at"],
        row["event_id"],
    )


class EventTable:
    def __init__(self) -> None:
        self._tracker = Tracker(capacity=None)
        # An `Event` has no trace of an early warning that was cancelled.
        self._had_early_warning: set[tuple[Status | str, str]] = set()

    def add(self, telegram: Telegram) -> None:
        self._tracker.add(telegram)
        if isinstance(telegram, EarlyWarning):
            self._had_early_warning.update((telegram.key.status, each) for each in telegram.event_ids)

    def records(self, *, include_drills: bool) -> list[Record]:
        statuses = Status if include_drills else [Status.NORMAL]
        rows = (self._record(event, status) for status in statuses for event in self._tracker.events(status=status))
        return sorted(rows, key=event_order)

    def _record(self, event: Event, status: Status) -> Record:
        reports = [each for each in event.telegrams if isinstance(each, ShakingReport)]
        is_warned = event.is_warned or any(each.had_early_warning for each in reports)
        return record(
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
            is_warned=yes_or_no(is_warned, can_deny=(status, event.event_id) in self._had_early_warning),
            tsunami_outlook=event.tsunami_outlook,
            tsunami_level=event.tsunami_level,
            highest_tsunami_level=event.highest_tsunami_level,
            **_comment_values(reports),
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
                # An intensity flash lists no stations, so it cannot say that all have reported.
                has_unreported=yes_or_no(area.has_unreported, can_deny=telegram.type_code != "VXSE51"),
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

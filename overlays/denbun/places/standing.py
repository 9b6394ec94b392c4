"""What a tracker has in force at one place."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from denbun import codes
from denbun.places.alerts import about, gravest_first, of_event, of_telegram
from denbun.places.place import Place
from denbun.state.alert import Alert
from denbun.state.changes import Topic
from denbun.state.tracker import Tracker
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun_models import Status

# No telegram ends these, so they count for a while.
_LASTS = {
    Topic.EARLY_WARNING: timedelta(minutes=5),
    Topic.EARLY_FORECAST: timedelta(minutes=5),
    Topic.ERUPTION: timedelta(hours=3),
    Topic.ASH_FORECAST: timedelta(hours=6),
    Topic.WEATHER_BULLETIN: timedelta(hours=3),
}
_SHAKING_IS_RECENT = timedelta(days=1)
_TSUNAMI = (Topic.TSUNAMI, Topic.TSUNAMI_OBSERVATION)


def standing_alerts(place: Place, tracker: Tracker, status: Status, now: datetime | None) -> list[Alert]:
    now = now or datetime.now(UTC)
    found = [*_earthquakes(place, tracker, status, now), *_others(place, tracker, status, now)]
    # Twins under two titles, and earthquakes that share a tsunami, say the same.
    unique = {_identity(each): each for each in found if not _has_lapsed(each, now)}
    return gravest_first(unique.values(), is_real=status == Status.NORMAL)


def _identity(alert: Alert) -> object:
    if alert.telegram is None:
        return alert.topic, alert.code, alert.detail
    if alert.topic == Topic.WEATHER_BULLETIN:
        return alert.topic, tuple(each.removeprefix("K") for each in alert.telegram.event_ids)
    return alert.topic, alert.code, alert.telegram.event_ids


def _has_lapsed(alert: Alert, now: datetime) -> bool:
    if alert.telegram is None or alert.topic not in _LASTS:
        return False
    until = alert.telegram.valid_until
    return now >= until if until else now - alert.telegram.sent_at >= _LASTS[alert.topic]


def _earthquakes(place: Place, tracker: Tracker, status: Status, now: datetime) -> Iterator[Alert]:
    events = tracker.events(status=status, now=now)
    # Shaking is history, so it is counted back from the last earthquake telegram, also in a replay of old ones.
    last = min(now, max((event.telegrams[-1].sent_at for event in events), default=now))
    for report in tracker.tsunamis(status=status, now=now):
        if not report.event_ids:  # damaged, so that it belongs to no event
            yield from of_telegram(place, report)
    for event in events:
        is_recent = last - event.telegrams[-1].sent_at < _SHAKING_IS_RECENT
        yield from (each for each in of_event(place, event) if is_recent or each.topic in _TSUNAMI)


def _others(place: Place, tracker: Tracker, status: Status, now: datetime) -> Iterator[Alert]:
    for advisory in tracker.advisories(status=status, now=now):
        yield from of_telegram(place, advisory.telegram)
    for telegram in tracker.newest(status=status):
        if isinstance(telegram, VolcanoReport | WeatherBulletin) and telegram.type_code != "VFVO70":
            yield from of_telegram(place, telegram)
    ashy = [each for each in tracker.ash_warnings(status=status) if place.covers(each.code)]
    yield from (about(Topic.ASH_WARNING, each, None, each.level) for each in ashy)
    for code in place.warning_areas if place.code != codes.municipality_of(place.code) else (place.code,):
        whole = tracker.warnings(code, status=status, now=now)
        yield from (about(Topic.FLOOD, place, each, each.grade) for each in whole.floods)
        for area in whole.parts or (whole,):
            yield from (about(Topic.WEATHER, area, None, each.grade, each) for each in (*area.warnings, *area.legacy))
            if area.tornado:
                yield about(Topic.TORNADO, area, area.tornado)

"""Earthquakes as ObsPy's events."""

import re
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from denbun.errors import missing_extra
from denbun.export.records import Telegrams, selected
from denbun.state.hazards.estimates import Estimate, best_location, best_magnitude, located, ranked_estimates
from denbun.state.series import order_of
from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.telegram import Telegram
from denbun.values.coordinate import to_world
from denbun.values.text import folded


def to_obspy(telegrams: Telegrams, *, include_drills: bool = False) -> Any:
    """An ObsPy `Catalog` with one event an earthquake, and an origin and a magnitude from each of its reports.

    The preferred ones are those that a tracker's `Event` takes. Cancelled reports are left out.
    Needs the extra `obspy`.
    """
    quakeml = _obspy().core.event
    reports: dict[tuple[str, str], list[Telegram]] = {}
    for telegram in _standing(selected(telegrams, include_drills)):
        for event_id in dict.fromkeys(event_id for event_id, _ in located(telegram)):
            reports.setdefault((event_id, telegram.key.status), []).append(telegram)
    return quakeml.Catalog(events=[_event(event_id, each) for (event_id, _), each in reports.items()])


def _obspy() -> Any:
    try:
        import obspy
    except ImportError:
        raise missing_extra("obspy", "obspy") from None
    return obspy


def _standing(telegrams: Iterable[Telegram]) -> list[Telegram]:
    """Those that locate an earthquake and are not withdrawn, each once, oldest first."""
    kept = {order_of(each): each for each in telegrams if each.is_cancelled or next(located(each), None)}
    withdrawn: set[tuple[str, str, str]] = set()
    standing = []
    for order in sorted(kept, reverse=True):
        telegram = kept[order]
        series = {(telegram.title, telegram.key.status, event_id) for event_id in telegram.event_ids}
        if telegram.is_cancelled:
            withdrawn |= series
        elif not series & withdrawn:
            standing.append(telegram)
    return standing[::-1]


def _identifier(*parts: object) -> str:
    return "smi:local/jma/" + "/".join(re.sub(r"[^0-9A-Za-z]+", "-", str(part)) for part in parts)


def _time(time: datetime) -> Any:
    return _obspy().UTCDateTime(time)


def _event(event_id: str, telegrams: list[Telegram]) -> Any:
    quakeml = _obspy().core.event
    ranked = ranked_estimates(event_id, telegrams)
    location, size = best_location(ranked), best_magnitude(ranked)
    assert location is not None
    assert size is not None
    hypocenter, magnitude, newest = location.earthquake.hypocenter, size.earthquake.magnitude, telegrams[-1]
    assert hypocenter is not None
    name = event_id if newest.is_real else f"{event_id}-{getattr(newest.status, 'name', 'other').lower()}"
    is_eruption = any(getattr(each, "mentions_eruption", False) for each in telegrams)
    remarks = {
        f"Not a real event: the status is {newest.status}.": not newest.is_real,
        "The magnitude is above 8, and not yet measured.": magnitude is not None and magnitude.exceeds_8,
        "The depth is less than 5 km.": hypocenter.is_very_shallow,
        "The depth is 700 km or more.": hypocenter.is_700_km_or_more,
    }
    event = quakeml.Event(
        resource_id=_identifier("event", name),
        event_type="not existing" if not newest.is_real else "volcanic eruption" if is_eruption else "earthquake",
        event_descriptions=[quakeml.EventDescription(hypocenter.detailed_name or hypocenter.name, "region name")],
        comments=[quakeml.Comment(text=text, force_resource_id=False) for text, applies in remarks.items() if applies],
        creation_info=quakeml.CreationInfo(agency_id="JMA", creation_time=_time(newest.sent_at)),
    )
    for index, estimate in enumerate(sorted(ranked, key=lambda each: each.telegram.sent_at)):
        telegram = estimate.telegram
        report = (name, telegram.type_code, f"{telegram.sent_at:%Y%m%dT%H%M%S}", telegram.serial or 0, index)
        origin, measured = _solution(estimate, report)
        event.origins += [origin] if origin else []
        event.magnitudes += [measured] if measured else []
        if origin and estimate is location:
            event.preferred_origin_id = origin.resource_id
        if measured and estimate is size:
            event.preferred_magnitude_id = measured.resource_id
    return event


def _solution(estimate: Estimate, report: tuple[object, ...]) -> tuple[Any, Any]:
    """The origin and the magnitude, each `None` if the report does not state it."""
    quakeml = _obspy().core.event
    telegram, earthquake = estimate
    hypocenter, magnitude = earthquake.hypocenter, earthquake.magnitude
    assert hypocenter is not None
    created = quakeml.CreationInfo(agency_id=folded(hypocenter.source or "JMA"), creation_time=_time(telegram.sent_at))
    origin = measured = None
    if earthquake.origin_time and hypocenter.latitude is not None and hypocenter.longitude is not None:
        latitude, longitude = to_world(hypocenter.latitude, hypocenter.longitude, hypocenter.datum)
        origin = quakeml.Origin(
            resource_id=_identifier("origin", *report),
            time=_time(earthquake.origin_time),
            latitude=latitude,
            longitude=longitude,
            depth=None if hypocenter.depth_km is None else hypocenter.depth_km * 1000,
            evaluation_mode="automatic" if isinstance(telegram, RapidTelegram) else None,
            evaluation_status="preliminary",
            creation_info=created,
        )
    if magnitude and magnitude.value is not None:
        measured = quakeml.Magnitude(
            resource_id=_identifier("magnitude", *report),
            mag=magnitude.value,
            magnitude_type=magnitude.type,
            origin_id=origin.resource_id if origin else None,
            creation_info=created,
        )
    return origin, measured

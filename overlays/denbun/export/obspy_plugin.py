"""Lets `obspy.read_events("telegram.xml")` read telegrams, as the format `JMAXML`."""

import re
from typing import Any

from denbun.errors import missing_extra
from denbun.export.records import selected
from denbun.io.documents import load
from denbun.io.sources import Source
from denbun.state.estimates import located
from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.values.coordinate import to_world
from denbun.values.hypocenter import Earthquake
from denbun_models import DenbunError

try:
    from obspy import UTCDateTime
    from obspy.core import event as quakeml
except ImportError:
    raise missing_extra("obspy", "obspy") from None


def is_format(source: Any) -> bool:
    position = source.tell() if hasattr(source, "seek") else None
    try:
        load(source)
    except (DenbunError, TypeError):
        return False
    finally:
        if position is not None:
            source.seek(position)
    return True


def read_format(source: Source, *, include_drills: bool = False, **_: object) -> Any:
    """A catalog of the telegram's earthquakes. It is empty for an assumed hypocentre, a cancellation or a drill."""
    telegrams = selected(read(source), include_drills)
    events = [_event(telegram, *each, index) for telegram in telegrams for index, each in enumerate(located(telegram))]
    return quakeml.Catalog(events=events)


def _identifier(*parts: object) -> str:
    return "smi:local/jma/" + "/".join(re.sub(r"[^0-9A-Za-z]+", "-", str(part)) for part in parts)


def _event(telegram: Telegram, event_id: str, earthquake: Earthquake, index: int) -> Any:
    hypocenter, magnitude = earthquake.hypocenter, earthquake.magnitude
    assert hypocenter is not None
    report = (event_id, telegram.type_code, f"{telegram.sent_at:%Y%m%dT%H%M%S}", telegram.serial or 0, index)
    created = quakeml.CreationInfo(agency_id="JMA", creation_time=UTCDateTime(telegram.sent_at))
    event = quakeml.Event(
        resource_id=_identifier("event", event_id),
        event_type="volcanic eruption" if getattr(telegram, "mentions_eruption", False) else "earthquake",
        event_descriptions=[quakeml.EventDescription(hypocenter.detailed_name or hypocenter.name, "region name")],
        creation_info=created,
    )
    remarks = [
        f"Not a real event: the status is {telegram.status}." * (not telegram.is_real),
        "The magnitude is above 8, and not yet measured." * bool(magnitude and magnitude.exceeds_8),
        "The depth is less than 5 km." * hypocenter.is_very_shallow,
        "The depth is 700 km or more." * hypocenter.is_700_km_or_more,
    ]
    event.comments = [quakeml.Comment(text=text, force_resource_id=False) for text in remarks if text]
    if not telegram.is_real:
        event.event_type = "not existing"
    if earthquake.origin_time and hypocenter.latitude is not None and hypocenter.longitude is not None:
        latitude, longitude = to_world(hypocenter.latitude, hypocenter.longitude, hypocenter.datum)
        origin = quakeml.Origin(
            resource_id=_identifier("origin", *report),
            time=UTCDateTime(earthquake.origin_time),
            latitude=latitude,
            longitude=longitude,
            depth=None if hypocenter.depth_km is None else hypocenter.depth_km * 1000,
            evaluation_mode="automatic" if isinstance(telegram, RapidTelegram) else None,
            evaluation_status="preliminary",
            creation_info=created,
        )
        event.origins, event.preferred_origin_id = [origin], origin.resource_id
    if magnitude and magnitude.value is not None:
        size = quakeml.Magnitude(
            resource_id=_identifier("magnitude", *report),
            mag=magnitude.value,
            magnitude_type=magnitude.type,
            origin_id=event.preferred_origin_id,
            creation_info=created,
        )
        event.magnitudes, event.preferred_magnitude_id = [size], size.resource_id
    return event

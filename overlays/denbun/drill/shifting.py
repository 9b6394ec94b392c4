"""Moves a series in time, and makes it a drill."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta

from lxml import etree

from denbun.drill.prose import shifted_prose
from denbun.io.documents import load_document, to_xml
from denbun.io.sources import Source
from denbun.state.series import order_of
from denbun.telegrams.batch import ReadResult
from denbun.telegrams.reading import read, read_document
from denbun.telegrams.telegram import Telegram
from denbun_models import Report, Status

_XML_TIME = re.compile(
    r"\s*([0-9]{4}-[0-9]{2}-[0-9]{2})T([0-9]{2}):([0-9]{2})(:[0-9]{2}[.0-9]*(?:Z|[+-][0-9:]{5})?)\s*"
)
# Earthquakes are named by a time to the second, and bulletins by one to the minute.
_TIME_IN_ID = re.compile(r"(?<![0-9])((?:19|20)[0-9]{10})(?=(?:[0-9]{2})?(?![0-9]))")


def shift(telegrams: Iterable[Telegram | Report | ReadResult | Source], start: datetime) -> list[Telegram]:
    """The telegrams as a drill whose first is sent in the minute of `start`, oldest first.

    Every time moves by the same number of whole minutes, also in EventIDs and in Japanese prose. The status is always
    訓練: there is no way to make a real telegram with this. The originals are not changed.
    Dates more than a year from the telegram are of past disasters, and stay. So do a typhoon's number and such
    words as "tomorrow".
    """
    if start.utcoffset() is None:
        raise ValueError("`start` needs a time zone, as from datetime.now(denbun.JST)")
    if not 1990 <= start.year <= 2098:
        raise ValueError(f"found a start in the year {start.year}, expected one from 1990 to 2098")
    given = [telegrams] if isinstance(telegrams, Telegram | Report | str | bytes) else telegrams
    series = sorted(map(_telegram, given), key=order_of)
    if not series:
        return []
    delta = timedelta(minutes=start.timestamp() // 60 - series[0].sent_at.timestamp() // 60)
    return [_shifted(each, delta) for each in series]


def _telegram(item: Telegram | Report | ReadResult | Source) -> Telegram:
    if not isinstance(item, ReadResult):
        return read(item)
    if item.telegram is None:
        assert item.error is not None
        item.error.add_note(f"while reading {item.name}")
        raise item.error
    return item.telegram


def _shifted(telegram: Telegram, delta: timedelta) -> Telegram:
    # As XML, so that the parts which these bindings do not know move too.
    root = load_document(to_xml(telegram.report)).root
    for element in root.iter(etree.Element):
        name = etree.QName(element).localname
        if description := element.get("description"):
            element.set("description", _shifted_text(description, telegram, delta))
        if element.text and name == "EventID" and not (telegram.type_code or "").startswith(("VXKO", "VXSU")):
            element.text = _TIME_IN_ID.sub(lambda match: _shifted_digits(match[1], delta), element.text)
        elif element.text:
            element.text = _shifted_text(element.text, telegram, delta)
    for status in root.iterfind("{*}Control/{*}Status"):
        status.text = Status.DRILL.value
    return read_document(load_document(etree.tostring(root)), telegram.type_code, strict=True)


def _shifted_text(text: str, telegram: Telegram, delta: timedelta) -> str:
    if match := _XML_TIME.fullmatch(text):
        day, hour, minute, rest = match.groups()
        moved = datetime.fromisoformat(day) + timedelta(hours=int(hour), minutes=int(minute)) + delta
        return f"{moved:%Y-%m-%dT%H:%M}{rest}"
    for event_id in (each for each in telegram.event_ids if len(each) == 14 and _TIME_IN_ID.match(each)):
        text = text.replace(event_id, _shifted_digits(event_id[:12], delta) + event_id[12:])  # as in a link
    return shifted_prose(text, telegram.reported_at, delta) if re.search("[日時]|UTC", text) else text


def _shifted_digits(digits: str, delta: timedelta) -> str:
    try:
        return f"{datetime.strptime(digits, '%Y%m%d%H%M') + delta:%Y%m%d%H%M}"
    except ValueError:  # it only looks like a time
        return digits

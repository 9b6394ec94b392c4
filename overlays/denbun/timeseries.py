"""Joins each value of a time series to its period: a refID names a timeId of its own TimeSeriesInfo."""

from __future__ import annotations

import re
from calendar import monthrange
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from denbun.values.text import finite, trimmed
from denbun_runtime.model import Model
from denbun_runtime.scalars import Duration
from denbun_runtime.shape import per_class, shape_of

if TYPE_CHECKING:
    from denbun_models import Report, mete


@dataclass(frozen=True, kw_only=True, slots=True)
class TimeSeriesRow:
    """One value of a forecast or an observation, with the place and the period that it is for."""

    place: mete.Area | mete.Station | None
    """The area or station of its Item. `None` for a remark that names none."""
    type: str
    """What its Property is about, such as 降水確率 or 最低気温. Most elements have a finer `type` of their own."""
    start: datetime | None
    """The DateTime of its period. `None` if the block does not define the refID, or defines it twice.

    The two-week forecast of temperatures states the middle day of each five-day mean here: see `period.name`.
    """
    end: datetime | None
    """`start` plus the period's Duration. `None` for a value at an instant, such as a river's height."""
    element: Any
    """The generated model that has the refID, such as an `eb.Temperature` or a `mete.WeatherForecastPart`."""
    part: str | None
    """The part of `place` that it is limited to, such as 陸上 (on land) or 海上 (at sea). `None` for all of it."""
    period: mete.TimeDefine | None
    """The TimeDefine that `start` and `end` come from. Its `name` may give the period in words, such as 明日."""
    parent: Any
    """The model that holds `element`. It may qualify it with a `time_modifier`, a `remark` or notes."""

    @property
    def value(self) -> float | int | str | None:
        """The element's number or text, or else its name or sentence. `None` if it has none, as for 値なし."""
        for name in ("value", "name", "sentence"):
            stated = getattr(self.element, name, None)
            stated = stated.value if isinstance(stated, Model) else stated  # type: ignore[attr-defined]
            if isinstance(stated, float):
                return finite(stated)
            if isinstance(stated, int):
                return int(stated)
            if text := trimmed(stated):
                return text
        return None


class Period(NamedTuple):
    start: datetime
    end: datetime | None
    define: mete.TimeDefine | None = None


Periods = dict[int | None, Period]


class _View(Protocol):
    report: Report


def time_series(
    report: Report | _View | mete.Body | mete.MeteorologicalInfos | mete.TimeSeriesInfo,
) -> list[TimeSeriesRow]:
    """A row for each element that has a refID, in the document's order. It is empty if there is no time series.

    It takes a report of any product, its view, or a part of it down to one TimeSeriesInfo. An Item that lists several
    places gives each of them its rows. Like `parse`, it does not ask whether the telegram is a drill or is cancelled.
    """
    rows: list[TimeSeriesRow] = []
    for block in _blocks(report):
        periods = periods_of(block)
        for item in block.items:
            rows += item_rows(item, periods)
    return rows


def _blocks(source: object) -> list[mete.TimeSeriesInfo]:
    from denbun_models import Report, mete  # it is slow to load, and a tracker of earthquakes never needs it

    part = getattr(source, "report", source)
    if isinstance(part, mete.TimeSeriesInfo):
        return [part]
    if isinstance(part, Report | mete.Body | mete.MeteorologicalInfos):
        return part.find_all(mete.TimeSeriesInfo)
    raise TypeError(
        "expected a telegram from denbun.parse or denbun.read, or a part of it that holds a whole TimeSeriesInfo, "
        f"found {type(source).__name__}"
    )


def periods_of(block: mete.TimeSeriesInfo) -> Periods:
    """Each block numbers its own periods. A number that it defines twice could mean either, so it means neither."""
    defines = block.time_defines.time_defines
    counts = Counter(each.time_id for each in defines)
    return {
        each.time_id: Period(each.date_time.value, end_of(each.date_time.value, each.duration), each)
        for each in defines
        if counts[each.time_id] == 1
    }


def end_of(start: datetime | None, duration: Duration | None) -> datetime | None:
    """Months count by the calendar. `None` unless there is an end after the start."""
    if start is None or not duration:
        return None
    try:
        end = _months_later(start, duration.months) + (_without_months(duration).to_timedelta() or timedelta())
    except (OverflowError, ValueError):
        return None
    return end if end > start else None


def _months_later(time: datetime, months: int) -> datetime:
    year, month = divmod(time.year * 12 + time.month - 1 + months, 12)
    return time.replace(year=year, month=month + 1, day=min(time.day, monthrange(year, month + 1)[1]))


def _without_months(duration: Duration) -> Duration:
    return Duration(re.sub(r"P([0-9]+Y)?([0-9]+M)?", "P0M", duration))


def item_rows(item: mete.Item, periods: Periods) -> Iterator[TimeSeriesRow]:
    for place in places_of(item) or (None,):
        for stated in (each for kind in item.kinds for each in kind.properties):
            for element, parent, part in _referring(stated, None):
                start, end, define = periods.get(element.ref_id) or (None, None, None)
                yield TimeSeriesRow(
                    place=place,
                    type=stated.type.strip(),
                    start=start,
                    end=end,
                    element=element,
                    part=part,
                    period=define,
                    parent=parent,
                )


def places_of(item: mete.Item) -> list[mete.Area | mete.Station]:
    listed = [*(item.areas.areas if item.areas else ()), *(item.stations.stations if item.stations else ())]
    return [each for each in (*listed, item.area, item.station) if each]


def _referring(parent: Model, part: str | None) -> Iterator[tuple[Any, Model, str | None]]:
    """Each model with a refID below `parent`, with its own parent and the names of the Locals and SubAreas above it."""
    if name := trimmed(getattr(parent, "area_name", None)):
        part = f"{part} {name}" if part else name
    for field, repeats in _model_fields(type(parent)):
        if held := getattr(parent, field):
            for child in held if repeats else (held,):
                if getattr(child, "ref_id", None) is not None:
                    yield child, parent, part
                if _model_fields(type(child)):
                    yield from _referring(child, part)


@per_class
def _model_fields(kind: type[Model]) -> list[tuple[str, bool]]:
    return [(each.name, each.repeats) for each in shape_of(kind).elements.values() if each.model]

"""One earthquake, merged from the telegrams in force about it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import TypeVar

from denbun.telegrams.earthquake import EarthquakeReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import Region, Station
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.values.hypocenter import Earthquake, Hypocenter, Magnitude
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.tsunami import TsunamiLevel
from denbun.values.value import Value

TSUNAMI_WARNINGS = ("VTSE40", "VTSE41")
_T = TypeVar("_T", bound=Telegram)


@dataclass(frozen=True, kw_only=True)
class Event(Value):
    """The best current picture. What no telegram in force states is `None` or empty."""

    event_id: str
    origin_time: datetime | None
    hypocenter: Hypocenter | None
    magnitude: Magnitude | None
    hypocenter_source: str | None
    """The type code of the telegram that these three come from."""
    max_intensity: Intensity | None
    """Observed. The forecast is in `early_warning`."""
    max_long_period: LongPeriodClass | None
    areas: tuple[Region, ...]
    cities: tuple[Region, ...]
    stations: tuple[Station, ...]
    is_warned: bool
    """Whether an early warning (警報) was issued and has not been cancelled."""
    early_warning: EarlyWarning | None
    long_period: LongPeriodReport | None
    tsunami: TsunamiReport | None
    """The telegram that states the levels."""
    tsunami_level: TsunamiLevel | None
    telegrams: tuple[Telegram, ...]
    """All that are in force, oldest first."""


def merge(event_id: str, heads: list[Telegram], at: datetime) -> Event:
    """`heads` is the last telegram of each series, cancellations included, oldest first."""
    in_force = [telegram for telegram in heads if not telegram.is_cancelled]
    warnings = [each for each in in_force if isinstance(each, EarlyWarning)]
    reports = [each for each in in_force if isinstance(each, EarthquakeReport)]
    long_period = _last(each for each in reports if isinstance(each, LongPeriodReport))
    observed = [each for each in reports if each.max_intensity and each is not long_period]
    intensities = _last(observed) or long_period
    details = _last(each for each in observed if each.stations)
    tsunami = _tsunami([each for each in heads if isinstance(each, TsunamiReport)])
    source, earthquake = _best_estimate(event_id, in_force)
    return Event(
        event_id=event_id,
        origin_time=earthquake.origin_time if earthquake else None,
        hypocenter=earthquake.hypocenter if earthquake else None,
        magnitude=earthquake.magnitude if earthquake else None,
        hypocenter_source=source,
        max_intensity=intensities.max_intensity if intensities else None,
        max_long_period=long_period.max_long_period if long_period else None,
        areas=intensities.areas if intensities else (),
        cities=details.cities if details else (),
        stations=details.stations if details else (),
        is_warned=any(each.is_warning for each in warnings),
        early_warning=_last(warnings),
        long_period=long_period,
        tsunami=tsunami,
        tsunami_level=tsunami.level_at(at) if tsunami else None,
        telegrams=tuple(in_force),
    )


def _last(telegrams: Iterable[_T]) -> _T | None:
    return next(reversed(list(telegrams)), None)


def _tsunami(heads: list[TsunamiReport]) -> TsunamiReport | None:
    warning = _last(each for each in heads if each.type_code in TSUNAMI_WARNINGS)
    repeat = _last(each for each in heads if each.type_code not in TSUNAMI_WARNINGS and each.level)
    if warning is None:
        return repeat
    if warning.is_cancelled:
        return None
    # Tsunami information repeats the latest levels (manual p78), so a later one reveals a warning that was missed.
    # It has no ValidDateTime, so it replaces the warning only where it says something else.
    if repeat and repeat.reported_at > warning.reported_at and _levels(repeat) != _levels(warning):
        return repeat
    return warning


def _levels(report: TsunamiReport) -> dict[str, TsunamiLevel]:
    return {area.code: area.level for area in report.areas if area.level and not area.level < TsunamiLevel.ADVISORY}


def _best_estimate(event_id: str, in_force: list[Telegram]) -> tuple[str | None, Earthquake | None]:
    """A hypocentre update beats any other report, which beats an early warning. Among equals, the newest wins."""
    ranked: list[tuple[int, str | None, Earthquake]] = []
    for telegram in in_force:
        if isinstance(telegram, LocatedTelegram) and telegram.hypocenter:
            rank = 2 if telegram.type_code == "VXSE61" else 1 if isinstance(telegram, EarthquakeReport) else 0
            ranked.append((rank, telegram.type_code, telegram._estimate))
        elif isinstance(telegram, TsunamiReport) and len(telegram.earthquakes) == len(telegram.event_ids):
            pairs = zip(telegram.event_ids, telegram.earthquakes, strict=True)
            ranked += [(1, telegram.type_code, earthquake) for each_id, earthquake in pairs if each_id == event_id]
    return max(reversed(ranked), key=lambda entry: entry[0])[1:] if ranked else (None, None)

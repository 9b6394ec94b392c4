"""One earthquake, merged from the telegrams in force about it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import TypeVar

from denbun.telegrams.earthquake import EarthquakeReport, ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import LocatedTelegram, estimate_of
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


def merge(event_id: str, heads: list[Telegram], *, is_warned: bool, now: datetime) -> Event:
    """`heads` is the last telegram of each series, cancellations included, oldest first."""
    in_force = [telegram for telegram in heads if not telegram.is_cancelled]
    observed = [each for each in in_force if isinstance(each, ShakingReport) and each.max_intensity]
    details = _last(each for each in observed if isinstance(each, EarthquakeReport) and each.stations)
    # The detailed report replaces what came before it. A later, coarser one can only add to it.
    sources = observed[observed.index(details) :] if details else observed
    areas: dict[str, Region] = {}
    for area in (area for each in sources for area in each.areas):
        if area.code not in areas or _exceeds(area.intensity, areas[area.code].intensity):
            areas[area.code] = area
    max_intensity = None
    for each in sources:
        max_intensity = each.max_intensity if _exceeds(each.max_intensity, max_intensity) else max_intensity
    long_period = _last(each for each in in_force if isinstance(each, LongPeriodReport))
    tsunami = stating_tsunami(heads)
    source, earthquake = _best_estimate(event_id, in_force)
    return Event(
        event_id=event_id,
        origin_time=earthquake.origin_time if earthquake else None,
        hypocenter=earthquake.hypocenter if earthquake else None,
        magnitude=earthquake.magnitude if earthquake else None,
        hypocenter_source=source,
        max_intensity=max_intensity,
        max_long_period=long_period.max_long_period if long_period else None,
        areas=tuple(areas.values()),
        cities=details.cities if details else (),
        stations=details.stations if details else (),
        is_warned=is_warned,
        early_warning=_last(each for each in in_force if isinstance(each, EarlyWarning)),
        long_period=long_period,
        tsunami=tsunami,
        tsunami_level=tsunami.level_at(now) if tsunami else None,
        telegrams=tuple(in_force),
    )


def located(telegram: Telegram) -> Iterator[tuple[str, Earthquake]]:
    """The real earthquakes that a telegram locates, each with its EventID."""
    event_ids = " ".join(telegram.event_ids)
    if isinstance(telegram, LocatedTelegram) and telegram.hypocenter:
        yield event_ids, estimate_of(telegram)
    elif isinstance(telegram, TsunamiReport):
        is_paired = len(telegram.event_ids) == len(telegram.earthquakes)
        for index, earthquake in enumerate(telegram.earthquakes):
            if earthquake.hypocenter:
                yield telegram.event_ids[index] if is_paired else event_ids, earthquake


def _last(telegrams: Iterable[_T]) -> _T | None:
    return next(reversed(list(telegrams)), None)


def _exceeds(intensity: Intensity | None, known: Intensity | None) -> bool:
    return intensity is not None and (known is None or intensity > known)


def stating_tsunami(heads: list[Telegram]) -> TsunamiReport | None:
    """The telegram that states the current levels, among the last telegrams of one earthquake's series."""
    reports = [each for each in heads if isinstance(each, TsunamiReport)]
    warning = _last(each for each in reports if each.type_code in TSUNAMI_WARNINGS)
    repeat = _last(each for each in reports if each.type_code not in TSUNAMI_WARNINGS and each.level)
    if repeat and (warning is None or _reveals_missed_warning(repeat, warning)):
        return repeat
    return warning if warning and not warning.is_cancelled else None


def _reveals_missed_warning(repeat: TsunamiReport, warning: TsunamiReport) -> bool:
    """Tsunami information repeats the latest levels (manual p78), but has no ValidDateTime."""
    new, old = _levels(repeat), _levels(warning)
    if repeat.sent_at <= warning.sent_at or new == old:
        return False
    # Within the same minute it may have been drawn up before the warning, so it may raise a level but not lower one.
    has_lowered = any(new.get(code, TsunamiLevel.NONE) < level for code, level in old.items())
    return repeat.reported_at > warning.reported_at or not has_lowered


def _levels(report: TsunamiReport) -> dict[str, TsunamiLevel]:
    return {area.code: area.level for area in report.areas if area.level and not area.level < TsunamiLevel.ADVISORY}


def _authority(telegram: Telegram, is_after_update: bool) -> int:
    if isinstance(telegram, ShakingReport):
        is_update = telegram.type_code == "VXSE61" or (is_after_update and telegram.is_hypocenter_corrected)
        return 3 if is_update else 2
    if isinstance(telegram, TsunamiReport):
        return 2 if telegram.type_code in TSUNAMI_WARNINGS else 1  # the others repeat an older estimate
    return 0


def _best_estimate(event_id: str, in_force: list[Telegram]) -> tuple[str | None, Earthquake | None]:
    """From the telegram with the most authority. Among equals, the newest wins."""
    ranked: list[tuple[int, str | None, Earthquake]] = []
    for telegram in in_force:
        authority = _authority(telegram, is_after_update=any(entry[1] == "VXSE61" for entry in ranked))
        ranked += [(authority, telegram.type_code, each) for its_id, each in located(telegram) if its_id == event_id]
    return max(reversed(ranked), key=lambda entry: entry[0])[1:] if ranked else (None, None)

"""One earthquake, merged field by field from the telegrams in force about it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import TypeVar

from denbun.state.hazards.coasts import coasts_of, gravest_coast, is_tsunami_warning, level_at, observations_of
from denbun.state.hazards.estimates import best_location, best_magnitude, ranked_estimates
from denbun.state.series import Flag, Series, flagged, in_order
from denbun.telegrams.earthquake import EarthquakeReport, ShakingReport, TsunamiOutlook
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import Region, Station
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation, TsunamiReport
from denbun.values.hypocenter import Hypocenter, Magnitude
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import gravest, gravity
from denbun.values.tsunami import TsunamiLevel
from denbun.values.value import Value

_T = TypeVar("_T")


@dataclass(frozen=True, kw_only=True)
class Event(Value, derived=("is_real",)):
    """The best current picture of one earthquake. What no telegram in force states is `None` or empty."""

    event_id: str
    """JMA's identifier of the earthquake (EventID). It looks like a time, but is not the origin time."""
    origin_time: datetime | None
    """When the rupture began, from the same telegram as `hypocenter`."""
    hypocenter: Hypocenter | None
    """Where it began, from the first of these: JMA's revision (VXSE61), the newest earthquake report or tsunami
    warning, tsunami information, the long-period report, an early warning. It is never a placeholder.
    """
    magnitude: Magnitude | None
    """Its size, from the telegrams in the same order. A later "unknown" does not erase a value."""
    hypocenter_source: str | None
    """The type code of the telegram that `hypocenter` and `origin_time` come from."""
    max_intensity: Intensity | None
    """The strongest shaking observed anywhere. The forecast is in `early_warning`."""
    max_long_period: LongPeriodClass | None
    """The highest class of long-period ground motion observed. `None` without a `long_period` report."""
    areas: tuple[Region, ...]
    """The areas (細分区域) where shaking was observed, each with its intensity and its long-period class."""
    cities: tuple[Region, ...]
    """The intensity in each municipality, from the newest earthquake report that lists them."""
    stations: tuple[Station, ...]
    """The intensity at each station, from the same report as `cities`."""
    is_warned: bool
    """Whether an early warning (警報) was issued and has not been cancelled, or a report says that one was."""
    early_warning: EarlyWarning | None
    """The newest early warning or forecast (緊急地震速報) that has not been cancelled."""
    long_period: LongPeriodReport | None
    """The newest report of observed long-period ground motion (VXSE62)."""
    tsunami: TsunamiReport | None
    """The telegram that states the coasts: the warning, until tsunami information updates their arrivals."""
    tsunami_level: TsunamiLevel | None
    """The tsunami level in force now. It is `NONE` after a lifting too: see `highest_tsunami_level`."""
    telegrams: tuple[Telegram, ...]
    """All that are in force, oldest first."""
    magnitude_source: str | None = None
    """The type code of the telegram that `magnitude` comes from."""
    measured_intensity: Intensity | None = None
    """JMA's own maximum, which leaves out unreported stations."""
    detected_at: datetime | None = None
    """When the first station felt it. It is known before `origin_time` is."""
    tsunami_outlook: TsunamiOutlook | None = None
    """What the earthquake reports say of a tsunami. `None` once there is a tsunami telegram."""
    highest_tsunami_level: TsunamiLevel | None = None
    """The highest that has ever been in force, and was not cancelled."""
    tsunami_areas: tuple[TsunamiArea, ...] = ()
    """The coasts as last stated, gravest first. Unlike `tsunami.areas`, a damaged telegram leaves no gap here."""
    tsunami_observations: tuple[TsunamiObservation, ...] = ()
    """The last word on each station, on the coast and offshore."""

    @property
    def is_real(self) -> bool:
        """False for a drill or a test."""
        return all(telegram.is_real for telegram in self.telegrams)

    def __repr__(self) -> str:
        facts = [
            self.event_id,
            None if self.is_real else self.telegrams[0].status,
            self.hypocenter and self.hypocenter.name,
            self.magnitude,
            self.max_intensity and f"intensity {self.max_intensity}",
            self.highest_tsunami_level and f"tsunami up to {self.highest_tsunami_level}, now {self.tsunami_level}",
        ]
        return f"<Event {' '.join(str(fact) for fact in facts if fact)!r}>"


def merge(event_id: str, series: Collection[Series], now: datetime) -> Event | None:
    """`series` may hold those of other earthquakes that share its tsunami. `None` if nothing stands."""
    own = [each for each in series if isinstance(each.head, TsunamiReport) or event_id in each.head.event_ids]
    heads = [each.head for each in sorted(own, key=lambda each: each.order) if not each.head.is_cancelled]
    if not heads:
        return None
    everything = in_order(own)
    telegrams = [each for each in everything if not each.is_cancelled]
    ranked = ranked_estimates(event_id, telegrams)
    location, size = best_location(ranked), best_magnitude(ranked)
    observed = [each for each in telegrams if isinstance(each, ShakingReport) and each.max_intensity]
    detailed = [each for each in observed if isinstance(each, EarthquakeReport) and each.cities]
    # A whole detailed report replaces what came before it. A later, coarser one can only add to it.
    whole = _last(each for each in detailed if not each.damage)
    current = observed[[each is whole for each in observed].index(True) :] if whole else observed
    long_periods = [each for each in telegrams if isinstance(each, LongPeriodReport)]
    coasts = coasts_of(everything)
    coast = gravest_coast(coasts)
    return Event(
        event_id=event_id,
        origin_time=location.earthquake.origin_time if location else None,
        hypocenter=location.earthquake.hypocenter if location else None,
        hypocenter_source=location.telegram.type_code if location else None,
        magnitude=size.earthquake.magnitude if size else None,
        magnitude_source=size.telegram.type_code if size else None,
        detected_at=next(filter(None, (each.detected_at for each in heads if isinstance(each, LocatedTelegram))), None),
        max_intensity=gravest(each.max_intensity for each in current),
        measured_intensity=gravest(each.measured_intensity for each in current),
        max_long_period=gravest(each.max_long_period for each in long_periods),
        areas=_areas(current, long_periods),
        cities=detailed[-1].cities if detailed else (),
        stations=detailed[-1].stations if detailed else (),
        is_warned=any(Flag.WARNED in each.marked(Flag) for each in own)
        or any(each.had_early_warning for each in heads if isinstance(each, ShakingReport)),
        early_warning=_last(each for each in telegrams if isinstance(each, EarlyWarning)),
        long_period=_last(long_periods),
        tsunami=coast.report if coast else None,
        tsunami_level=level_at(coast, now) if coast else None,
        tsunami_outlook=None if coast else outlook_of(telegrams),
        highest_tsunami_level=_highest_tsunami_level(own) or (coast.area.level if coast else None),
        tsunami_areas=tuple(sorted((each.area for each in coasts.values()), key=lambda area: -gravity(area.level))),
        tsunami_observations=tuple(observations_of(telegrams).values()),
        telegrams=tuple(heads),
    )


def _last(items: Iterable[_T]) -> _T | None:
    return next(reversed(list(items)), None)


def _areas(current: list[ShakingReport], long_periods: list[LongPeriodReport]) -> tuple[Region, ...]:
    areas: dict[str, Region] = {}
    for area in (area for report in current for area in report.areas):
        known = areas.setdefault(area.code, area)
        if known is not area:
            areas[area.code] = replace(
                area if gravity(area.intensity) > gravity(known.intensity) else known,
                measured_intensity=gravest([known.measured_intensity, area.measured_intensity]),
                has_unreported=known.has_unreported or area.has_unreported,
            )
    # Only VXSE62 has the classes, so no later report replaces them.
    for area in (area for report in long_periods for area in report.areas):
        known = areas.get(area.code, area)
        areas[area.code] = replace(known, long_period=area.long_period or known.long_period)
    return tuple(areas.values())


def outlook_of(telegrams: list[Telegram]) -> TsunamiOutlook | None:
    stated = [each.tsunami_outlook for each in telegrams if isinstance(each, ShakingReport) and each.tsunami_outlook]
    # An intensity flash says "watch for updates" even after another report has settled it.
    return _last(each for each in stated if each != TsunamiOutlook.PENDING) or _last(stated)


def _highest_tsunami_level(series: list[Series]) -> TsunamiLevel | None:
    # Tsunami information only repeated a warning, and is withdrawn with it.
    withdrawn = flagged((each for each in series if is_tsunami_warning(each.head)), Flag.CANCELLED)
    levels = (mark for each in series for mark in each.marked(TsunamiLevel).items())
    return gravest(level for level, order in levels if withdrawn is None or order > withdrawn)

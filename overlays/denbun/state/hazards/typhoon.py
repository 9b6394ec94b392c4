"""Typhoons. A report names no town, so a storm counts where JMA's circles for its winds reach."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from math import cos, dist, hypot, inf, radians, sin
from typing import NamedTuple

from denbun import towns
from denbun.catalog import retention
from denbun.places.locality import Locality
from denbun.state import addresses
from denbun.state.alert import Stated, has_lapsed, lapse_of, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind, Comparison, Move
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.weather.typhoon import StormZone, TyphoonPosition, TyphoonReport, WindArea
from denbun.values.severity import Severity
from denbun.values.terms import gravity

StormAlert = Stated[TyphoonReport, TyphoonPosition | None, Sequence[TyphoonPosition]]
"""Its terms are the forecasts that stand."""
_KM_PER_DEGREE = 111.2
_PRECISION_KM = 1


class _Circle(NamedTuple):
    latitude: float
    longitude: float
    radius_km: float


def _circle(position: TyphoonPosition, winds: WindArea | None) -> _Circle | None:
    if winds is None or position.latitude is None or position.longitude is None:
        return None
    # Uneven sides make an off-centre circle with their mean radius (typhoon manual p16).
    shift, bearing = (winds.wide_km - winds.narrow_km) / 2 / _KM_PER_DEGREE, radians(winds.wide_bearing or 0)
    longitude = position.longitude % 360 + shift * sin(bearing) / cos(radians(position.latitude))
    return _Circle(position.latitude + shift * cos(bearing), longitude, (winds.wide_km + winds.narrow_km) / 2)


def _reaches(place: Locality, circle: _Circle | None) -> bool:
    return circle is not None and towns.reaches(place.code, *circle)


def _sweeps(place: Locality, start: _Circle, end: _Circle) -> bool:
    """Whether the band that joins two circles reaches it. A band that might is halved, until it is short."""
    middle = _Circle(*((one + other) / 2 for one, other in zip(start, end, strict=True)))
    slack = (dist(start[:2], end[:2]) * _KM_PER_DEGREE + abs(start.radius_km - end.radius_km)) / 2
    if not _reaches(place, middle._replace(radius_km=middle.radius_km + slack)):
        return False
    return slack < _PRECISION_KM or _sweeps(place, start, middle) or _sweeps(place, middle, end)


def _zones(
    report: TyphoonReport, forecasts: Iterable[TyphoonPosition], place: Locality
) -> Iterator[tuple[StormZone, TyphoonPosition]]:
    """The gravest present one, and the first forecast by which the storm warning area reaches the place."""
    now = report.analysis
    last = _circle(now, now.storm_area) if now else None
    if now and _reaches(place, last):
        yield StormZone.STORM, now
        return
    if now and _reaches(place, _circle(now, now.gale_area)):
        yield StormZone.GALE, now
    for each in forecasts:
        if (circle := _circle(each, each.storm_area)) and _sweeps(place, last or circle, circle):
            yield StormZone.FORECAST_STORM, each
            return
        last = circle


def _approaches(place: Locality, told: StormAlert, report: TyphoonReport) -> bool:
    """Whether it is forecast to come nearer, or without a forecast has just done so. In doubt it does."""
    here, now = towns.position(place.code), report.analysis

    def distance(position: TyphoonPosition | None) -> float:
        if not (here and position) or position.latitude is None or position.longitude is None:
            return inf
        return hypot(position.latitude - here[0], (position.longitude % 360 - here[1]) * cos(radians(here[0])))

    ahead = report.forecasts or [each for each in told._terms if each.time > report.sent_at]
    earlier, later = (now, ahead) if ahead else (told.telegram.analysis, [now])
    return not report.has_ended and min(map(distance, later)) <= distance(earlier)


def _storm(report: TyphoonReport, forecasts: Sequence[TyphoonPosition] = ()) -> StormAlert:
    return new_alert(
        Topic.TYPHOON, report, None, addresses.EVERYWHERE, Severity.INFORMATION,
        level=report.analysis.strength if report.analysis else None,
        until=lapse_of(report.sent_at, retention.TYPHOON), subject=" ".join(report.event_ids), terms=forecasts,
    )  # fmt: skip


def _storm_movement(old: StormAlert | None, new: StormAlert | None) -> ChangeKind | None:
    if old is None or new is None:
        return ChangeKind.ISSUED if new else ChangeKind.LIFTED
    told, report = old.telegram, new.telegram
    if new.level != old.level and report.analysis:
        return ChangeKind.RAISED if gravity(new.level) > gravity(old.level) else ChangeKind.LOWERED
    is_remarkable = report.remark not in (None, told.remark) and "発表間隔" not in (report.remark or "")
    return ChangeKind.REVISED if report.number != told.number or is_remarkable else None


class Typhoons(HazardFamily[TyphoonReport, StormAlert]):
    """A storm has come in several editions at once, so the newest of any stands."""

    views = (TyphoonReport,)
    retention = retention.TYPHOON
    topics = (TopicRules(Topic.TYPHOON, StormZone),)
    remembers = True

    def slots(self, telegram: TyphoonReport) -> list[Hashable]:
        return super().slots(telegram) + (["forecasts"] if telegram.forecasts else [])

    def stated(self, telegram: TyphoonReport) -> list[StormAlert]:
        return [] if telegram.has_ended else [_storm(telegram, telegram.forecasts)]

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[StormAlert]:
        """Between two forecasts come reports of the position alone, and those do not end the forecast."""
        for report in (each for each in self.heads(series[-1:]) if not each.has_ended):
            earlier = [each.forecasts for each in self.kept(series) if each.forecasts]
            ahead = [each for forecasts in earlier[-1:] for each in forecasts if each.time > report.sent_at]
            yield _storm(report, report.forecasts or ahead)

    def endings(self, telegram: TyphoonReport) -> list[StormAlert]:
        return [replace(_storm(telegram), level=None, _address=addresses.NATION)] if telegram.has_ended else []

    def for_place(self, alerts: list[StormAlert], place: Locality | None) -> list[StormAlert]:
        if place is None:
            return alerts
        return [
            replace(
                each,
                level=zone,
                detail=position,
                severity=Severity.ADVISORY if zone is StormZone.STORM else Severity.INFORMATION,
            )
            for each in alerts
            for zone, position in _zones(each.telegram, each._terms, place)
        ]

    def compare(self, before: list[StormAlert], after: list[StormAlert], comparison: Comparison) -> Iterator[Move]:
        if comparison.place is None:
            old, new = next(iter(before), None), next(iter(after), None)
            if (old or new) and (kind := _storm_movement(old, new)):
                yield Move(Topic.TYPHOON, kind, before, after)
            return
        before = [each for each in before if not has_lapsed(each, comparison.at)]
        was, now = {each.level for each in before}, {each.level for each in after}
        if was == now:
            return
        report = comparison.telegram
        if now < was and isinstance(report, TyphoonReport) and _approaches(comparison.place, before[0], report):
            return  # to leave a circle is no relief while the storm comes nearer
        rise = max(map(gravity, now), default=-1) - max(map(gravity, was), default=-1)
        kind = ChangeKind.RAISED if rise > 0 else ChangeKind.LOWERED if rise < 0 else ChangeKind.REVISED
        yield Move(
            Topic.TYPHOON, kind if was and now else ChangeKind.ISSUED if now else ChangeKind.LIFTED, before, after
        )

"""Typhoons. A report names no town, so a storm counts where JMA's circles for its winds reach."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from math import cos, radians, sin
from typing import ClassVar

from denbun import towns
from denbun.places.place import Place
from denbun.state import addresses
from denbun.state.alert import Alert, has_lapsed, statement
from denbun.state.family import Family
from denbun.state.moves import ChangeKind, Comparison, Move
from denbun.state.series import Series, in_order
from denbun.state.topics import Topic
from denbun.telegrams.weather.typhoon import StormZone, TyphoonPosition, TyphoonReport, WindArea
from denbun.values.severity import Severity
from denbun.values.terms import Scale, gravity
from denbun.values.time import later

_LASTS = timedelta(days=1)
_KM_PER_DEGREE = 111.2


def _reaches(place: Place, position: TyphoonPosition, winds: WindArea | None) -> bool:
    if winds is None or position.latitude is None or position.longitude is None:
        return False
    # Uneven sides make an off-centre circle with their mean radius (typhoon manual p16).
    shift, bearing = (winds.wide_km - winds.narrow_km) / 2 / _KM_PER_DEGREE, radians(winds.wide_bearing or 0)
    latitude = position.latitude + shift * cos(bearing)
    longitude = position.longitude + shift * sin(bearing) / cos(radians(position.latitude))
    radius = (winds.wide_km + winds.narrow_km) / 2
    codes = place.towns if place.is_prefecture else (place.code,)
    return any(towns.reaches(code, latitude, longitude, radius) for code in codes)


def _zones(
    report: TyphoonReport, forecasts: Iterable[TyphoonPosition], place: Place
) -> Iterator[tuple[StormZone, TyphoonPosition]]:
    """The gravest present one, and the first forecast that reaches the place."""
    now = report.analysis
    if now and _reaches(place, now, now.storm_area):
        yield StormZone.STORM, now
        return
    if now and _reaches(place, now, now.gale_area):
        yield StormZone.GALE, now
    if coming := next((each for each in forecasts if _reaches(place, each, each.storm_area)), None):
        yield StormZone.FORECAST_STORM, coming


def _storm(report: TyphoonReport, forecasts: Sequence[TyphoonPosition] = ()) -> Alert:
    return statement(
        Topic.TYPHOON, report, None, addresses.EVERYWHERE, Severity.INFORMATION,
        level=report.analysis.strength if report.analysis else None,
        until=later(report.sent_at, _LASTS), subject=" ".join(report.event_ids), facts=forecasts,
    )  # fmt: skip


def _storm_movement(old: Alert | None, new: Alert | None) -> ChangeKind | None:
    if old is None or new is None:
        return ChangeKind.ISSUED if new else ChangeKind.LIFTED
    told, report = old.telegram, new.telegram
    assert isinstance(told, TyphoonReport)
    assert isinstance(report, TyphoonReport)
    if new.level != old.level and report.analysis:
        return ChangeKind.RAISED if gravity(new.level) > gravity(old.level) else ChangeKind.LOWERED
    is_remarkable = report.remark not in (None, told.remark) and "発表間隔" not in (report.remark or "")
    return ChangeKind.REVISED if report.number != told.number or is_remarkable else None


class Typhoons(Family[TyphoonReport]):
    """A storm has come in several editions at once, so the newest of any stands."""

    views = (TyphoonReport,)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.TYPHOON: StormZone}
    lasts = _LASTS
    remembers = True

    @classmethod
    def slots(cls, telegram: TyphoonReport) -> list[Hashable]:
        return ["forecasts"] if telegram.forecasts else []

    def stated(self, telegram: TyphoonReport) -> list[Alert]:
        return [] if telegram.has_ended else [_storm(telegram, telegram.forecasts)]

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        """Between two forecasts come reports of the position alone, and those do not end the forecast."""
        for report in (each for each in self.standing(series[-1:]) if not each.has_ended):
            earlier = [
                each.forecasts for each in in_order(series) if isinstance(each, TyphoonReport) and each.forecasts
            ]
            ahead = [each for forecasts in earlier[-1:] for each in forecasts if each.time > report.sent_at]
            yield _storm(report, report.forecasts or ahead)

    def endings(self, telegram: TyphoonReport) -> list[Alert]:
        return [replace(_storm(telegram), level=None, _address=addresses.NATION)] if telegram.has_ended else []

    def choose(self, alerts: list[Alert], place: Place | None) -> list[Alert]:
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
            if isinstance(each.telegram, TyphoonReport)
            for zone, position in _zones(each.telegram, each._facts, place)
        ]

    def compare(self, before: list[Alert], after: list[Alert], comparison: Comparison) -> Iterator[Move]:
        if comparison.place is None:
            old, new = next(iter(before), None), next(iter(after), None)
            if (old or new) and (kind := _storm_movement(old, new)):
                yield Move(Topic.TYPHOON, kind, before, after)
            return
        before = [each for each in before if not has_lapsed(each, comparison.at)]
        was, now = {each.level for each in before}, {each.level for each in after}
        if was == now:
            return
        rise = max(map(gravity, now), default=-1) - max(map(gravity, was), default=-1)
        kind = ChangeKind.RAISED if rise > 0 else ChangeKind.LOWERED if rise < 0 else ChangeKind.REVISED
        yield Move(
            Topic.TYPHOON, kind if was and now else ChangeKind.ISSUED if now else ChangeKind.LIFTED, before, after
        )

"""What may come: the likelihood of warnings (早期注意情報), and the warning time series (時系列情報)."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from denbun.catalog import retention
from denbun.places.locality import Locality
from denbun.state import addresses
from denbun.state.alert import Alert, Area, Stated, has_lapsed, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind, Comparison, Move
from denbun.state.series import Order, Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.districts import warning_areas_in
from denbun.telegrams.weather.outlook import WarningLikelihood, WarningTimeSeries, prefectures_of
from denbun.telegrams.weather.report import NamedArea
from denbun.towns import is_never_warned
from denbun.values.expected import Likelihood, Significancy
from denbun.values.outlook import OutlookPeriod
from denbun.values.severity import Severity
from denbun.values.terms import gravity
from denbun.values.time import later
from denbun.values.weather import Hazard

_DAY = timedelta(days=1)
_SAME_EDITION = timedelta(minutes=10)
PeriodAlert = Stated[Telegram, OutlookPeriod, None]


class _Period(NamedTuple):
    area: NamedArea
    period: OutlookPeriod


def period_alert(topic: Topic, report: Telegram, area: Area, period: OutlookPeriod) -> PeriodAlert:
    return new_alert(
        topic, report, area, addresses.weather_area(area.code), Severity.INFORMATION,
        level=period.value, detail=period, hazard=period.hazard, since=period.start,
        until=period.end or later(period.start, _DAY), subject=f"{period.hazard} {period.part} {period.start}",
        is_quiet=not period.is_raised,
    )  # fmt: skip


def _periods(report: WarningLikelihood) -> Iterator[_Period]:
    for area in report.areas:
        named = NamedArea(code=area.code, name=area.name)
        yield from (_Period(named, period) for period in area.periods)


def _is_superseded(legacy: Order, current: Sequence[Series], least: timedelta) -> bool:
    """VPFD60 only repeats VPFD61 in longer periods, so it does not count where that comes too."""
    return any(least <= legacy.sent_at - order.sent_at <= _DAY for each in current for order in each.seen)


def _speaks_of(old: PeriodAlert, new: PeriodAlert) -> bool:
    """The products differ in their areas, and the older ones have one value for rain and landslides."""
    are_joint = old.detail.includes_landslides or new.detail.includes_landslides
    is_rain = are_joint and {old.hazard, new.hazard} == {Hazard.HEAVY_RAIN, Hazard.LANDSLIDE}
    if old.hazard != new.hazard and not is_rain:
        return False
    return old.code == new.code or bool({*warning_areas_in(old.code or "")} & {*warning_areas_in(new.code or "")})


def _is_covered(new: PeriodAlert, told: list[PeriodAlert]) -> bool:
    """Each edition cuts its periods anew, so it is the time that counts."""
    reached: datetime | None = new.since
    for period in sorted((each.detail for each in told), key=lambda each: each.start):
        if reached and period.start <= reached:
            reached = max(reached, period.end or later(period.start, _DAY))
    return bool(reached and new.until and reached >= new.until)


def _can_be_issued(alert: PeriodAlert, place: Locality) -> bool:
    own = [each for each in warning_areas_in(alert.code or "") if each in place.warning_areas] or place.warning_areas
    return not all(is_never_warned(each, alert.hazard) for each in own)


class Likelihoods(HazardFamily[WarningLikelihood, PeriodAlert]):
    """It is news only when a period first becomes medium or high."""

    views = (WarningLikelihood,)
    retention = retention.LIKELIHOOD
    topics = (TopicRules(Topic.LIKELIHOOD, Likelihood),)
    remembers = is_outlook = True

    def subjects(self, telegram: Telegram) -> set[str]:
        return {telegram.office} if self.owns(telegram) else set()

    def marks(self, telegram: WarningLikelihood) -> list[Hashable]:
        return [each for each in _periods(telegram) if each.period.is_raised]

    def stated(self, telegram: WarningLikelihood) -> Iterator[PeriodAlert]:
        return (period_alert(Topic.LIKELIHOOD, telegram, *each) for each in _periods(telegram))

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[PeriodAlert]:
        current = [each for each in series if each.head.type_code == "VPFD61"]
        legacy = [each for each in series if each.head.type_code == "VPFD60"]
        near = [each for each in legacy if not _is_superseded(each.order, current, -_DAY)] or current
        standing = [each for report in self.heads(near) for each in self.stated(report)]
        # For the day after tomorrow, JMA says to prefer VPFD61 to the weekly product.
        covered = max(filter(None, (each.until for each in standing)), default=None)
        weekly = self.heads(each for each in series if each not in current and each not in legacy)
        for alert in (each for report in weekly for each in self.stated(report)):
            standing += [] if covered and alert.until and alert.until <= covered else [alert]
        yield from standing
        # What has been medium or high is remembered as a lapsed alert, so that wavering is no news.
        stands = {(each.code, each.detail) for each in standing}
        for each in series:
            for mark, order in each.marked(_Period).items():
                is_told = each not in legacy or not _is_superseded(order, current, _SAME_EDITION)
                if is_told and (mark.area.code, mark.period) not in stands:
                    yield replace(period_alert(Topic.LIKELIHOOD, each.head, *mark), until=order.sent_at)

    def for_place(self, alerts: list[PeriodAlert], place: Locality | None) -> list[PeriodAlert]:
        """An inland town is not told that a warning of waves or of a storm surge is likely."""
        return [each for each in alerts if place is None or _can_be_issued(each, place)]

    def compare(self, before: list[PeriodAlert], after: list[PeriodAlert], comparison: Comparison) -> Iterator[Move]:
        found: dict[tuple[Hazard | None, ChangeKind], list[PeriodAlert]] = {}
        for new in after:
            if new.telegram is comparison.telegram and not (new._is_quiet or has_lapsed(new, comparison.at)):
                told = [each for each in before if _speaks_of(each, new)]
                if not _is_covered(new, [each for each in told if gravity(each.level) >= gravity(new.level)]):
                    kind = ChangeKind.RAISED if _is_covered(new, told) else ChangeKind.ISSUED
                    found.setdefault((new.hazard, kind), []).append(new)
        moves = [Move(Topic.LIKELIHOOD, kind, [], alerts) for (_, kind), alerts in found.items()]
        yield from sorted(moves, key=lambda move: -max(gravity(each.level) for each in move.new))


class TimeSeries(HazardFamily[WarningTimeSeries, Alert]):
    """It is never news."""

    views = (WarningTimeSeries,)
    retention = retention.TIME_SERIES
    topics = (TopicRules(Topic.TIME_SERIES, Significancy),)
    is_outlook = True

    def subjects(self, telegram: Telegram) -> set[str]:
        return prefectures_of(telegram) if self.owns(telegram) else set()

    def stated(self, telegram: WarningTimeSeries) -> Iterator[Alert]:
        """One telegram has ten thousand values, so they are spelled out only for the place that asks."""
        for code in sorted(prefectures_of(telegram)):
            yield new_alert(
                Topic.TIME_SERIES, telegram, None, addresses.prefecture(code), Severity.INFORMATION, subject=code
            )

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        return (each for report in self.heads(series) for each in self.stated(report) if each._subject == subject)

    def for_place(self, alerts: list[Alert], place: Locality | None) -> list[Alert]:
        """A place of several areas has the gravest of each period. Of two telegrams for one area, the newer counts."""
        if place is None:
            return []
        reports = [each.telegram for each in alerts if isinstance(each.telegram, WarningTimeSeries)]
        areas = {area.code: (report, area) for report in reports for area in report.areas if place.covers(area.code)}
        gravest: dict[object, tuple[WarningTimeSeries, NamedArea, OutlookPeriod]] = {}
        for report, area in areas.values():
            named = NamedArea(code=area.code, name=area.name)
            for period in area.periods:
                key = period.hazard, period.part, period.start, period.end
                if key not in gravest or gravity(period.value) > gravity(gravest[key][2].value):
                    gravest[key] = report, named, period
        return [period_alert(Topic.TIME_SERIES, *each) for each in gravest.values()]

    def compare(self, before: list[Alert], after: list[Alert], comparison: Comparison) -> list[Move]:
        return []

"""What may come: the likelihood of warnings (早期注意情報), and the warning time series (時系列情報)."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import ClassVar

from denbun.places.place import Place
from denbun.state import addresses
from denbun.state.alert import Alert, has_lapsed, statement
from denbun.state.family import Family, Keeping
from denbun.state.moves import ChangeKind, Comparison, Move
from denbun.state.series import Order, Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.districts import warning_areas_in
from denbun.telegrams.weather.outlook import WarningLikelihood, WarningTimeSeries, prefectures_of
from denbun.telegrams.weather.report import NamedArea
from denbun.values.expected import Likelihood, Significancy
from denbun.values.outlook import OutlookPeriod
from denbun.values.severity import Severity
from denbun.values.terms import Scale, gravity
from denbun.values.time import later
from denbun.values.weather import Hazard

_DAY = timedelta(days=1)
_SAME_EDITION = timedelta(minutes=10)


def period_statement(topic: Topic, report: Telegram, area: NamedArea, period: OutlookPeriod) -> Alert:
    return statement(
        topic, report, area, addresses.weather_area(area.code), Severity.INFORMATION,
        level=period.value, detail=period, hazard=period.hazard, since=period.start,
        until=period.end or later(period.start, _DAY), subject=f"{period.hazard} {period.part} {period.start}",
        is_quiet=not period.is_raised,
    )  # fmt: skip


def _periods(report: WarningLikelihood) -> Iterator[tuple[NamedArea, OutlookPeriod]]:
    for area in report.areas:
        named = NamedArea(code=area.code, name=area.name)
        yield from ((named, period) for period in area.periods)


def _is_superseded(legacy: Order, current: Sequence[Series], least: timedelta) -> bool:
    """VPFD60 only repeats VPFD61 in longer periods, so it does not count where that comes too."""
    return any(least <= legacy.sent_at - order.sent_at <= _DAY for each in current for order in each.seen)


def _speaks_of(old: Alert, new: Alert) -> bool:
    """The products differ in their areas, and the older ones have one value for rain and landslides."""
    are_joint = any(getattr(each.detail, "includes_landslides", False) for each in (old, new))
    if old.hazard != new.hazard and not (
        are_joint and {old.hazard, new.hazard} == {Hazard.HEAVY_RAIN, Hazard.LANDSLIDE}
    ):
        return False
    return old.code == new.code or not set(warning_areas_in(old.code or "")).isdisjoint(
        warning_areas_in(new.code or "")
    )


def _is_covered(new: Alert, told: list[Alert]) -> bool:
    """Each edition cuts its periods anew, so it is the time that counts."""
    reached: datetime | None = new.since
    for period in sorted(
        (each.detail for each in told if isinstance(each.detail, OutlookPeriod)), key=lambda each: each.start
    ):
        if reached and period.start <= reached:
            reached = max(reached, period.end or later(period.start, _DAY))
    return bool(reached and new.until and reached >= new.until)


class Likelihoods(Family[WarningLikelihood]):
    """It is news only when a period first becomes medium or high."""

    views = (WarningLikelihood,)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.LIKELIHOOD: Likelihood}
    lasts = timedelta(days=7)
    forgets = _DAY
    keeping = Keeping.ALWAYS
    remembers = is_outlook = True

    @classmethod
    def subjects(cls, telegram: Telegram) -> set[str]:
        return {telegram.office} if cls.owns(telegram) else set()

    @classmethod
    def marks(cls, telegram: WarningLikelihood) -> list[Hashable]:
        return [(area, period) for area, period in _periods(telegram) if period.is_raised]

    def stated(self, telegram: WarningLikelihood) -> Iterator[Alert]:
        return (period_statement(Topic.LIKELIHOOD, telegram, *each) for each in _periods(telegram))

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        current = [each for each in series if each.head.type_code == "VPFD61"]
        legacy = [each for each in series if each.head.type_code == "VPFD60"]
        near = [each for each in legacy if not _is_superseded(each.order, current, -_DAY)] or current
        standing = [each for report in self.standing(near) for each in self.stated(report)]
        # For the day after tomorrow, JMA says to prefer VPFD61 to the weekly product.
        covered = max(filter(None, (each.until for each in standing)), default=None)
        weekly = self.standing(each for each in series if each not in current and each not in legacy)
        for alert in (each for report in weekly for each in self.stated(report)):
            standing += [] if covered and alert.until and alert.until <= covered else [alert]
        yield from standing
        # What has been medium or high is remembered as a lapsed statement, so that wavering is no news.
        stands = {(each.code, each.detail) for each in standing}
        for each in series:
            for fact, order in each.marked().items():
                is_told = each not in legacy or not _is_superseded(order, current, _SAME_EDITION)
                if isinstance(fact, tuple) and is_told and (fact[0].code, fact[1]) not in stands:
                    yield replace(period_statement(Topic.LIKELIHOOD, each.head, *fact), until=order.sent_at)

    def compare(self, before: list[Alert], after: list[Alert], comparison: Comparison) -> Iterator[Move]:
        found: dict[tuple[Hazard | None, ChangeKind], list[Alert]] = {}
        for new in after:
            if new.telegram is comparison.telegram and not (new._is_quiet or has_lapsed(new, comparison.at)):
                told = [each for each in before if _speaks_of(each, new)]
                if not _is_covered(new, [each for each in told if gravity(each.level) >= gravity(new.level)]):
                    kind = ChangeKind.RAISED if _is_covered(new, told) else ChangeKind.ISSUED
                    found.setdefault((new.hazard, kind), []).append(new)
        moves = [Move(Topic.LIKELIHOOD, kind, [], alerts) for (_, kind), alerts in found.items()]
        yield from sorted(moves, key=lambda move: -max(gravity(each.level) for each in move.new))


class TimeSeries(Family[WarningTimeSeries]):
    """It is never news."""

    views = (WarningTimeSeries,)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.TIME_SERIES: Significancy}
    lasts = timedelta(days=3)
    forgets = timedelta(days=1)
    keeping = Keeping.ALWAYS
    is_outlook = True

    @classmethod
    def subjects(cls, telegram: Telegram) -> set[str]:
        return prefectures_of(telegram) if cls.owns(telegram) else set()

    def stated(self, telegram: WarningTimeSeries) -> Iterator[Alert]:
        """One telegram has ten thousand values, so they are spelled out only for the place that asks."""
        for code in sorted(prefectures_of(telegram)):
            yield statement(
                Topic.TIME_SERIES, telegram, None, addresses.prefecture(code), Severity.INFORMATION, subject=code
            )

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        return (each for report in self.standing(series) for each in self.stated(report) if each._subject == subject)

    def choose(self, alerts: list[Alert], place: Place | None) -> list[Alert]:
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
        return [period_statement(Topic.TIME_SERIES, *each) for each in gravest.values()]

    def compare(self, before: list[Alert], after: list[Alert], comparison: Comparison) -> list[Move]:
        return []

"""The warning time series. It is a forecast, so it is never in force and never news."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import ClassVar

from denbun.places.place import Place
from denbun.state import addresses
from denbun.state.alert import Alert, statement
from denbun.state.changes import Move
from denbun.state.family import Comparison, Family, Keeping
from denbun.state.hazards.likelihood import period_statement
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.outlook import WarningTimeSeries, prefectures_of
from denbun.telegrams.weather.report import NamedArea
from denbun.values.expected import Significancy
from denbun.values.outlook import OutlookPeriod
from denbun.values.severity import Severity
from denbun.values.terms import Scale, gravity


class TimeSeries(Family[WarningTimeSeries]):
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

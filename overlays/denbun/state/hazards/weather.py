"""Weather warnings by municipality. No one series tells what is in force, so the family keeps cells of its own."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import ClassVar, NamedTuple

from denbun import codes
from denbun.state import addresses
from denbun.state.alert import Alert, Area, statement
from denbun.state.family import Family
from denbun.state.hazards.warning_cells import WarningCells, is_landslides_twin
from denbun.state.moves import ChangeKind, Comparison, Move, by_area, moved
from denbun.state.series import Order, Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.covered import LandslideReport, marked_areas
from denbun.telegrams.weather.report import NamedArea
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.towns import area_name, warning_areas
from denbun.values.expected import CriteriaPeriod
from denbun.values.severity import severity_of_grade
from denbun.values.terms import Scale
from denbun.values.weather import Hazard, WarningGrade, WeatherWarning

Report = WeatherWarningReport | LandslideReport


class _Town(NamedTuple):
    parts: tuple[str, ...]
    alerts: list[Alert]
    unheard: dict[str, tuple[Hazard, ...]]


def _warning(report: Report, area: Area, warning: WeatherWarning, *, is_quiet: bool = False) -> Alert:
    return statement(
        Topic.WEATHER, report, area, addresses.town(area.code), severity_of_grade(warning.grade),
        level=warning.grade, detail=warning, hazard=warning.hazard, subject=warning.hazard,
        is_quiet=is_quiet,
    )  # fmt: skip


def expected_rise(warning: WeatherWarning) -> CriteriaPeriod | None:
    """When JMA first expects the highest level that is above the present one."""
    above = [each for each in warning.criteria_periods if (each.level or 0) > (warning.level or 0)]
    return max(above, key=lambda each: each.level or 0, default=None)


def _is_graver(old: object, new: object) -> bool:
    """At one grade: flooding has begun, or a higher level is newly expected, or sooner."""
    if not (isinstance(old, WeatherWarning) and isinstance(new, WeatherWarning)):
        return False
    if "氾濫発生" in new.notes and "氾濫発生" not in old.notes:
        return True
    was, now = expected_rise(old), expected_rise(new)
    if was is None or now is None:
        return now is not None
    is_sooner = was.level == now.level and was.start and now.start and now.start < was.start
    return (now.level or 0) > (was.level or 0) or bool(is_sooner)


class WeatherWarnings(Family[Report]):
    views = (WeatherWarningReport, LandslideReport)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.WEATHER: WarningGrade}

    def __init__(self) -> None:
        self.cells = WarningCells()
        self._prefectures: defaultdict[str, dict[str, _Town]] = defaultdict(dict)

    @classmethod
    def subjects(cls, telegram: Telegram) -> set[str]:
        if isinstance(telegram, LandslideReport):
            return {area.code[:2] for area, _ in marked_areas(telegram)}
        if isinstance(telegram, WeatherWarningReport):
            named = {area.code[:2] for area in telegram.areas} | {area.code[:2] for area in telegram.districts}
            return named or set(codes.table("prefecture"))
        return set()

    def stated(self, telegram: Report) -> Iterator[Alert]:
        if isinstance(telegram, LandslideReport):
            return (_warning(telegram, area, telegram.warning) for area in telegram.areas)
        return (_warning(telegram, area, each) for area in telegram.areas for each in area.warnings)

    def endings(self, telegram: Report) -> Iterator[Alert]:
        if isinstance(telegram, LandslideReport):
            return (_warning(telegram, area, telegram.warning) for area in telegram.lifted)
        return (
            _warning(telegram, area, each) for area in telegram.areas for each in (*area.lifted, *area.lowered_from)
        )

    def add(self, telegram: Report, order: Order) -> None:
        concerned = {(code[:2], codes.municipality_of(code)) for code in self.cells.concerned(telegram)}
        self.cells.add(telegram, order)
        for prefecture, town in concerned:
            self._prefectures[prefecture][town] = self._town(town, telegram)

    def _town(self, town: str, report: Report) -> _Town:
        alerts: list[Alert] = []
        unheard: dict[str, tuple[Hazard, ...]] = {}
        for code in (parts := self.cells.parts(town)):
            standing, area = self.cells.standing(code), self._area(code)
            unheard[code] = standing.unheard
            for warning in (*standing.warnings, *standing.legacy):
                is_quiet = warning in standing.legacy and not self.cells.is_told(code, warning.hazard)
                alerts.append(alert := _warning(report, area, warning, is_quiet=is_quiet))
                vars(alert).update(telegram=None, since=standing.since[warning.hazard])  # many telegrams say it
        for code in warning_areas(town):  # the telegrams may split a town otherwise than the table does
            unheard.setdefault(code, max(unheard.values(), key=len))
        return _Town(parts, alerts, unheard)

    def _area(self, code: str) -> NamedArea:
        return NamedArea(code=code, name=self.cells.name(code) or area_name(code) or code)

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        return (each for _, town in sorted(self._prefectures[subject].items()) for each in town.alerts)

    def unheard(self, subject: str) -> dict[str, tuple[Hazard, ...]]:
        return {code: each for town in self._prefectures[subject].values() for code, each in town.unheard.items()}

    def hear(self, telegram: Report, order: Order, before: list[Alert], earlier: Sequence[Series]) -> list[Alert]:
        told = [*self._missed(telegram), *before]
        self.add(telegram, order)
        return [each for each in told if not self._lives_on(each, telegram)]

    def _missed(self, report: Report) -> Iterator[Alert]:
        """Whoever missed a warning must still hear of its lifting. A summary goes on listing old liftings."""
        if isinstance(report, LandslideReport):
            for code in (code for area in report.lifted for code in warning_areas(area.code)):
                if not self.cells.has_heard_of_landslides(code):
                    yield _warning(report, self._area(code), report.warning)
        elif report.type_code != "VPWS50":
            for each in self.endings(report):
                if not self.cells.has_heard(each.code or "", each.hazard, is_legacy=report.is_legacy):
                    yield each

    def _lives_on(self, told: Alert, report: Report) -> bool:
        """Whether it only seems to end. A legacy warning may go on as a river's or a landslide warning (annex 7)."""
        code, warning = told.code or "", told.detail
        assert isinstance(warning, WeatherWarning)
        if code not in self._prefectures[code[:2]][codes.municipality_of(code)].parts:
            return True  # its town is now split otherwise
        if warning.level or warning.hazard not in (Hazard.HEAVY_RAIN, Hazard.FLOOD):
            return False
        standing = self.cells.standing(code)
        now = (*standing.warnings, *standing.legacy)
        if any(each.hazard == warning.hazard and each.grade.reaches(warning.grade) for each in now):
            return False
        if warning.hazard == Hazard.FLOOD or isinstance(report, LandslideReport):
            return warning.hazard == Hazard.FLOOD and not getattr(report, "is_legacy", True)
        if any(each.code == code and each.hazard == warning.hazard for each in self.endings(report)):
            return False
        return is_landslides_twin(warning, now) or (not report.is_legacy and Hazard.LANDSLIDE in standing.unheard)

    def compare(self, before: list[Alert], after: list[Alert], comparison: Comparison) -> list[Move]:
        def movement(old: Alert | None, new: Alert | None) -> ChangeKind | None:
            kind = moved(old, new)
            if kind is ChangeKind.LIFTED and comparison.telegram.type_code == "VPNO50":
                return ChangeKind.LOWERED  # the end of an emergency warning there is no all-clear
            return kind or (ChangeKind.REVISED if old and new and _is_graver(old.detail, new.detail) else None)

        return by_area(before, after, movement)

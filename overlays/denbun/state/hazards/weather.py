"""Weather warnings by municipality. No one series tells what is in force, so the family keeps a ledger."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from denbun import codes
from denbun.catalog import retention
from denbun.places.locality import Locality
from denbun.state import addresses
from denbun.state.alert import Area, Stated, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.hazards.warning_cells import AreaState, WarningCells, is_landslides_twin
from denbun.state.moves import ChangeKind, Comparison, Move, by_area, moved
from denbun.state.series import Order
from denbun.state.sheet import Sheet
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.covered import LandslideReport, marked_areas
from denbun.telegrams.weather.report import NamedArea
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.towns import warning_areas
from denbun.values.expected import CriteriaPeriod
from denbun.values.severity import severity_of_grade
from denbun.values.terms import Scale
from denbun.values.time import FOREVER
from denbun.values.weather import LEVELLED_HAZARDS, LEVELS, Hazard, WarningGrade, WeatherWarning

Report = WeatherWarningReport | LandslideReport
WeatherAlert = Stated[Report | None, WeatherWarning, None]
_EMERGENCIES = WeatherWarning(
    code="", name="特別警報", hazard=Hazard.OTHER, grade=WarningGrade.EMERGENCY_WARNING, level=None
)


def _warning(report: Report, area: Area, warning: WeatherWarning, *, is_quiet: bool = False) -> WeatherAlert:
    return new_alert(
        Topic.WEATHER, report, area, addresses.weather_area(area.code), severity_of_grade(warning.grade),
        level=warning.grade, detail=warning, hazard=warning.hazard, subject=warning.hazard, is_quiet=is_quiet,
    )  # fmt: skip


def _endings(report: Report) -> Iterator[WeatherAlert]:
    if isinstance(report, LandslideReport):
        return (_warning(report, area, report.warning) for area in report.lifted)
    if report.type_code == "VPNO50" and not report.areas:  # it ends whatever emergency warnings its districts had
        return (_warning(report, district, _EMERGENCIES, is_quiet=True) for district in report.districts)
    return (_warning(report, area, each) for area in report.areas for each in (*area.lifted, *area.lowered_from))


def expected_rise(warning: WeatherWarning) -> CriteriaPeriod | None:
    """When JMA first expects the highest level that is above the present one."""
    above = [each for each in warning.criteria_periods if (each.level or 0) > (warning.level or 0)]
    return max(above, key=lambda each: each.level or 0, default=None)


def _is_graver(old: WeatherWarning, new: WeatherWarning) -> bool:
    """At one grade: flooding has begun, or a higher level is newly expected, or sooner."""
    if "氾濫発生" in new.notes and "氾濫発生" not in old.notes:
        return True
    was, now = expected_rise(old), expected_rise(new)
    if was is None or now is None:
        return now is not None
    is_sooner = was.level == now.level and was.start and now.start and now.start < was.start
    return (now.level or 0) > (was.level or 0) or bool(is_sooner)


class _Town(NamedTuple):
    parts: dict[str, AreaState]
    alerts: list[WeatherAlert]


class _PrefectureSheet(Sheet):
    def __init__(self, prefecture: str, towns: dict[str, _Town]) -> None:
        super().__init__(WeatherWarnings.instance(), prefecture)
        self.towns = dict(sorted(towns.items()))
        self.alerts = [each for town in self.towns.values() for each in town.alerts]
        self.end = FOREVER  # what has been heard counts, even while nothing is in force


class WeatherBoard:
    """The weather among the sheets of a board, by area."""

    def __init__(self, sheets: Iterable[Sheet]) -> None:
        self._prefectures = {each.subject: each.towns for each in sheets if isinstance(each, _PrefectureSheet)}

    def towns(self) -> list[str]:
        return [town for each in self._prefectures.values() for town in each]

    def _town(self, code: str) -> _Town:
        return self._prefectures.get(code[:2], {}).get(codes.municipality_of(code)) or _Town({}, [])

    def parts(self, code: str) -> list[AreaState]:
        """The areas by which JMA now warns a municipality, a ward or a part. The table may split it otherwise."""
        town, heard = codes.municipality_of(code), self._town(code).parts
        if code != town and code in heard:
            return [heard[code]]
        if heard.keys() - set(warning_areas(town)):
            return list(heard.values())
        return [heard.get(each) or WarningCells().state(each) for each in warning_areas(code)]

    def alerts(self, part: AreaState) -> list[WeatherAlert]:
        return [each for each in self._town(part.code).alerts if each.code == part.code]


def unheard_at(sheets: Iterable[Sheet], place: Locality) -> tuple[Hazard, ...]:
    board = WeatherBoard(sheets)
    unheard = {each for code in place.warning_areas for part in board.parts(code) for each in part.unheard}
    return tuple(each for each in Hazard if each in unheard)


class _Ledger:
    def __init__(self) -> None:
        self._cells = WarningCells()
        self._prefectures: defaultdict[str, dict[str, _Town]] = defaultdict(dict)

    def sheet(self, subject: str) -> Sheet | None:
        return _PrefectureSheet(subject, self._prefectures[subject]) if self._prefectures[subject] else None

    def add(self, telegram: Report, order: Order) -> None:
        concerned = set(map(codes.municipality_of, self._cells.concerned(telegram)))
        self._cells.add(telegram, order)
        for town in concerned:
            parts = {code: self._cells.state(code) for code in self._cells.parts(town)}
            alerts = [each for part in parts.values() for each in self._alerts(part, telegram)]
            self._prefectures[town[:2]][town] = _Town(parts, alerts)

    def _alerts(self, part: AreaState, report: Report) -> Iterator[WeatherAlert]:
        area = NamedArea(code=part.code, name=part.name or part.code)
        for warning in (*part.warnings, *part.legacy):
            is_quiet = warning in part.legacy and not self._cells.is_told(part.code, warning.hazard)
            alert = _warning(report, area, warning, is_quiet=is_quiet)
            vars(alert).update(telegram=None, since=part.since[warning.hazard])  # many telegrams say it
            yield alert

    def hear(self, telegram: Report, order: Order, before: list[WeatherAlert]) -> list[WeatherAlert]:
        told = [*self._missed(telegram), *before]
        self.add(telegram, order)
        return [each for each in told if not self._lives_on(each.code or "", each.detail, telegram)]

    def _missed(self, report: Report) -> Iterator[WeatherAlert]:
        """Whoever missed a warning must still hear of its lifting. A summary goes on listing old liftings."""
        if isinstance(report, LandslideReport):
            for code in (code for area in report.lifted for code in warning_areas(area.code)):
                if not self._cells.has_heard_of_landslides(code):
                    area = NamedArea(code=code, name=self._cells.state(code).name or code)
                    yield _warning(report, area, report.warning)
        elif report.type_code != "VPWS50" and report.areas:
            for each in _endings(report):
                if not self._cells.has_heard(each.code or "", each.hazard, is_legacy=report.is_legacy):
                    yield each

    def _lives_on(self, code: str, warning: WeatherWarning, report: Report) -> bool:
        """Whether it only seems to end. A legacy warning may go on as a river's or a landslide warning (annex 7)."""
        town = codes.municipality_of(code)
        if (part := self._prefectures[town[:2]][town].parts.get(code)) is None:
            return True  # its town is now split otherwise
        if warning.level or warning.hazard not in (Hazard.HEAVY_RAIN, Hazard.FLOOD):
            return False
        now = (*part.warnings, *part.legacy)
        if any(each.hazard == warning.hazard and each.grade.reaches(warning.grade) for each in now):
            return False
        if warning.hazard == Hazard.FLOOD or isinstance(report, LandslideReport):
            return warning.hazard == Hazard.FLOOD and not getattr(report, "is_legacy", True)
        if any(each.code == code and each.hazard == warning.hazard for each in _endings(report)):
            return False
        return is_landslides_twin(warning, now) or (not report.is_legacy and Hazard.LANDSLIDE in part.unheard)


class WeatherWarnings(HazardFamily[Report, WeatherAlert]):
    views = (WeatherWarningReport, LandslideReport)
    retention = retention.WEATHER_WARNING
    topics = (TopicRules(Topic.WEATHER, WarningGrade),)
    ledger = _Ledger

    def stated(self, telegram: Report) -> Iterator[WeatherAlert]:
        if isinstance(telegram, LandslideReport):
            return (_warning(telegram, area, telegram.warning) for area in telegram.areas)
        return (_warning(telegram, area, each) for area in telegram.areas for each in area.warnings)

    def endings(self, telegram: Report) -> Iterator[WeatherAlert]:
        return _endings(telegram)

    def subjects(self, telegram: Telegram) -> set[str]:
        if isinstance(telegram, LandslideReport):
            return {area.code[:2] for area, _ in marked_areas(telegram)}
        if isinstance(telegram, WeatherWarningReport):
            named = {area.code[:2] for area in telegram.areas} | {area.code[:2] for area in telegram.districts}
            return named or set(codes.table("prefecture"))
        return set()

    def alert_level(self, telegram: Telegram, hazard: Hazard | None, level: Scale | None) -> int | None:
        has_levels = hazard in LEVELLED_HAZARDS and not getattr(telegram, "is_legacy", False)
        return LEVELS.get(level) if has_levels and isinstance(level, WarningGrade) else None

    def compare(self, before: list[WeatherAlert], after: list[WeatherAlert], comparison: Comparison) -> list[Move]:
        def movement(old: WeatherAlert | None, new: WeatherAlert | None) -> ChangeKind | None:
            kind = moved(old, new)
            if kind is ChangeKind.LIFTED and comparison.telegram.type_code == "VPNO50":
                return ChangeKind.LOWERED  # the end of an emergency warning there is no all-clear
            return kind or (ChangeKind.REVISED if old and new and _is_graver(old.detail, new.detail) else None)

        return by_area(before, after, movement)

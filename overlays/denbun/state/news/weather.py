"""News of what is in force in a town. It is found on the board, because no one series tells it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from denbun.state.area_warnings import WeatherBoard
from denbun.state.changes import (
    Change,
    ChangedArea,
    ChangeKind,
    Stated,
    Topic,
    change_of_areas,
    level_changes,
    most_urgent_first,
)
from denbun.state.hazards.warning_cells import WarningCells, Warnings, is_landslides_twin
from denbun.state.series import Order
from denbun.state.weather.rivers import Rivers, Section, section_of
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.warnings import WarningArea, WeatherWarningReport, worst_first
from denbun.towns import area_name, warning_areas
from denbun.values.weather import LANDSLIDE_ALERT, Hazard, WarningGrade, WeatherWarning


def add_with_news(board: WeatherBoard, telegram: Telegram, order: Order) -> list[Change]:
    if isinstance(telegram, WeatherWarningReport | LandslideReport):
        return most_urgent_first(_warnings(board.cells, telegram, order))
    if isinstance(telegram, FloodReport):
        return list(_flood(board.rivers, telegram, order))
    if isinstance(telegram, TornadoAdvisory):
        return list(_tornado(board, telegram, order))
    return []


def _warnings(cells: WarningCells, report: WeatherWarningReport | LandslideReport, order: Order) -> Iterator[Change]:
    told = {code: cells.told(code) for code in cells.concerned(report)}
    if isinstance(report, WeatherWarningReport):
        for area in report.areas:
            told[area.code] = _told_before(told[area.code], area, report, cells)
    else:
        for code in (code for area in report.lifted for code in warning_areas(area.code)):
            told[code] += () if cells.has_heard_of_landslides(code) else (LANDSLIDE_ALERT,)
    cells.add(report, order)
    before: dict[Hazard, dict[str, Stated]] = defaultdict(dict)
    after: dict[Hazard, dict[str, Stated]] = defaultdict(dict)
    for code, old in told.items():
        if (new := cells.told(code)) != old:
            old = tuple(each for each in old if not _lives_on(each, new, code, report, cells))
            name = cells.name(code) or area_name(code) or code
            for levels, warnings in ((before, old), (after, new)):
                for warning in reversed(worst_first(warnings)):
                    levels[warning.hazard][code] = Stated(name, warning.grade)
    for hazard in {**before, **after}:
        for change in level_changes(Topic.WEATHER, report, before[hazard], after[hazard]):
            # The end of an emergency warning in VPNO50 is no all-clear.
            is_unsaid = report.type_code == "VPNO50" and change.kind == ChangeKind.LIFTED
            yield replace(change, hazard=hazard, kind=ChangeKind.LOWERED if is_unsaid else change.kind)


def _told_before(told: Warnings, area: WarningArea, report: WeatherWarningReport, cells: WarningCells) -> Warnings:
    # Whoever missed a warning must still hear of its lifting. A summary goes on listing old liftings.
    if area.lifted and report.type_code != "VPWS50" and not (report.is_legacy and cells.name(area.code)):
        unheard = cells.standing(area.code).unheard
        told += tuple(each for each in area.lifted if each.hazard in unheard or report.is_legacy)
    return told


def _lives_on(told: WeatherWarning, new: Warnings, code: str, report: Telegram, cells: WarningCells) -> bool:
    """A legacy warning of floods or of rain may go on as a river's or a landslide warning (annex 7)."""
    if told.level or any(each.hazard == told.hazard and each.grade.reaches(told.grade) for each in new):
        return False
    if told.hazard != Hazard.HEAVY_RAIN or not isinstance(report, WeatherWarningReport):
        return told.hazard == Hazard.FLOOD and not getattr(report, "is_legacy", True)
    if any(area.code == code and any(each.hazard == told.hazard for each in area.lifted) for area in report.areas):
        return False
    return is_landslides_twin(told, new) or (not report.is_legacy and Hazard.LANDSLIDE in cells.standing(code).unheard)


def _flood(rivers: Rivers, report: FloodReport, order: Order) -> Iterator[Change]:
    known = rivers.sections.get(section_of(report))
    before = _flooded(known) if known else {}
    was_cancelled = known is not None and known.report.is_cancelled
    rivers.add(report, order)
    section = rivers.sections[section_of(report)]
    if section.order != order or (was_cancelled and report.is_cancelled):
        return
    if report.is_cancelled:
        areas = [
            ChangedArea(code=code, name=each.name, level=None, previous_level=each.level)
            for code, each in before.items()
        ]
        changes = iter([change_of_areas(Topic.FLOOD, ChangeKind.CANCELLED, report, areas)])
    else:
        if known is None and report.is_lifted:
            before = _flooded(section, WarningGrade.ADVISORY)
        changes = level_changes(Topic.FLOOD, report, before, _flooded(section))
    yield from (replace(change, hazard=Hazard.FLOOD) for change in changes)


def _flooded(section: Section, grade: WarningGrade | None = None) -> dict[str, Stated]:
    """By municipality. If none is known, the section stands for them."""
    report = section.report
    names = {code: area_name(code) or code for code in sorted(section.towns)}
    names = names or {section_of(report): report.section.name if report.section else report.head_title}
    grade = grade or report.grade
    return {code: Stated(name, grade) for code, name in names.items()} if grade else {}


def _tornado(board: WeatherBoard, report: TornadoAdvisory, order: Order) -> Iterator[Change]:
    moved: dict[ChangeKind, list[ChangedArea]] = defaultdict(list)
    for area in report.areas:
        known = board.tornadoes.get(area.code)
        if kind := _tornado_movement(known[1] if known else None, report):
            moved[kind].append(ChangedArea(code=area.code, name=area.name, level=None))
    board.add(report, order)
    yield from (change_of_areas(Topic.TORNADO, kind, report, areas) for kind, areas in moved.items())


def _tornado_movement(known: TornadoAdvisory | None, report: TornadoAdvisory) -> ChangeKind | None:
    if known is None or not known.is_in_force_at(report.reported_at):
        return ChangeKind.ISSUED
    if known.reported_at > report.reported_at:
        return None
    if report.is_sighted and not known.is_sighted:
        return ChangeKind.RAISED
    return ChangeKind.REVISED if known.valid_until != report.valid_until else None

"""The warnings of each area, from the seven types, their summary and the legacy products, in any order of arrival.

JMA says to use either the seven types or the summary (warning manual p2), and not how to mix them. So each area has a
cell for each type, and the newest statement fills it. An empty cell is kept too, or a late telegram could revive a
lifted warning.
"""

from bisect import insort
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple

from denbun.codes import municipality_of
from denbun.state.series import Order
from denbun.telegrams.weather.covered import LandslideReport, marked_areas
from denbun.telegrams.weather.warnings import WeatherWarningReport, dated_kinds
from denbun.towns import area_name, warning_areas
from denbun.values.weather import HAZARDS_OF_TYPE, Hazard, WarningGrade, WeatherWarning, type_of

_LONGEST_LAG = timedelta(hours=1)

Warnings = tuple[WeatherWarning, ...]


class Rank(NamedTuple):
    """Warnings are ordered by their official time (p1), which has only minutes."""

    reported_at: datetime
    is_full_edition: bool  # VPWW50 shows emergency warnings as ordinary ones
    order: Order


class _Cell(NamedTuple):
    rank: Rank
    warnings: Warnings


class _Summary(NamedTuple):
    rank: Rank
    quiet_since: datetime
    """The date of the cells that it leaves empty."""
    cells: dict[str, tuple[datetime, Warnings]]


@dataclass(slots=True)
class _Area:
    name: str
    rank: Rank
    cells: dict[str, _Cell] = field(default_factory=dict)
    summary: _Summary | None = None
    legacy: _Cell | None = None
    full_legacy: _Cell | None = None
    """The newest that can show an emergency warning."""
    told_legacy: set[Hazard] = field(default_factory=set)
    """The hazards whose legacy warnings are news. Beside the alert-level system, a mere advisory waits for its twin."""

    @property
    def is_legacy(self) -> bool:
        return not (self.cells or self.summary)

    def by_type(self) -> dict[str, tuple[datetime, Warnings]]:
        found = {}
        for type_code in HAZARDS_OF_TYPE:
            if self.summary:
                found[type_code] = self.summary.cells.get(type_code) or (self.summary.quiet_since, ())
            own = self.cells.get(type_code)
            if own and not (self.summary and own.rank.reported_at < found[type_code][0]):
                found[type_code] = own.rank.reported_at, own.warnings
        return found


class AreaState(NamedTuple):
    code: str
    name: str | None
    warnings: Warnings
    unheard: tuple[Hazard, ...]
    legacy: Warnings
    """What a legacy telegram says of the unheard hazards."""
    since: dict[Hazard, datetime]


def is_landslides_twin(legacy: WeatherWarning, warnings: Iterable[WeatherWarning]) -> bool:
    """A legacy telegram shows a landslide warning as one of heavy rain (annex 7)."""
    landslides = (each for each in warnings if each.hazard == Hazard.LANDSLIDE)
    return legacy.hazard == Hazard.HEAVY_RAIN and any(each.grade >= legacy.grade for each in landslides)


class WarningCells:
    def __init__(self) -> None:
        self._areas: dict[str, _Area] = {}
        self._by_town: dict[str, list[str]] = {}
        self._landslides: dict[str, tuple[Rank, dict[str, WeatherWarning | None]]] = {}
        """By municipality, because VXWW50 splits some of them further (landslide manual p27)."""
        self._notices: dict[str, tuple[Rank, dict[str, Warnings]]] = {}
        """VPNO50 by district, because it ends for the district alone."""

    def add(self, report: WeatherWarningReport | LandslideReport, order: Order) -> None:
        rank = Rank(report.reported_at, report.type_code != "VPWW50", order)
        if isinstance(report, LandslideReport):
            self._add_landslides(report, rank)
        elif report.type_code == "VPWS50":
            self._add_summary(report, rank)
        elif report.type_code == "VPNO50":
            self._add_notice(report, rank)
        else:
            self._add_cells(report, rank)

    def _area(self, code: str, name: str, rank: Rank) -> _Area:
        if code not in self._areas:
            self._areas[code] = _Area(name, rank)
            insort(self._by_town.setdefault(municipality_of(code), []), code)
        area = self._areas[code]
        if rank > area.rank:
            area.name, area.rank = name, rank
        return area

    def _add_cells(self, report: WeatherWarningReport, rank: Rank) -> None:
        type_code = report.type_code or ""
        for stated in report.areas:
            area, cell = self._area(stated.code, stated.name, rank), _Cell(rank, stated.warnings)
            if not report.is_legacy:
                if type_code not in area.cells or rank > area.cells[type_code].rank:
                    area.cells[type_code] = cell
                continue
            if rank.is_full_edition and (area.full_legacy is None or rank > area.full_legacy.rank):
                area.full_legacy = cell
            if area.legacy is None or rank > area.legacy.rank:
                area.legacy = cell
                news = [each for each in cell.warnings if area.is_legacy or each.grade.reaches(WarningGrade.WARNING)]
                news += stated.lifted if area.is_legacy else ()
                area.told_legacy.update(each.hazard for each in news)

    def _add_summary(self, report: WeatherWarningReport, rank: Rank) -> None:
        areas = list(dated_kinds(report))
        # It may have been compiled before its own time. Its newest Kind shows how far it had got.
        newest = max((dated for _, kinds in areas for dated, _, _ in kinds), default=report.reported_at)
        for named, kinds in areas:
            area = self._area(named.code, named.name, rank)
            if area.summary is None or rank > area.summary.rank:
                cells: dict[str, tuple[datetime, Warnings]] = {}
                quiet_since = newest
                for dated, warning, is_in_force in kinds:
                    if warning is None:
                        quiet_since = dated
                        continue
                    known, warnings = cells.get(type_code := type_of(warning.hazard), (dated, ()))
                    cells[type_code] = max(known, dated), (*warnings, warning) if is_in_force else warnings
                is_recent = report.reported_at - quiet_since <= _LONGEST_LAG
                area.summary = _Summary(rank, quiet_since if is_recent else report.reported_at - _LONGEST_LAG, cells)

    def _add_notice(self, report: WeatherWarningReport, rank: Rank) -> None:
        for district in [each.code for each in report.districts] or [report.office]:
            if district not in self._notices or rank > self._notices[district][0]:
                self._notices[district] = rank, {area.code: area.warnings for area in report.areas}
        for area in report.areas:
            self._area(area.code, area.name, rank).told_legacy.update(each.hazard for each in area.warnings)

    def _add_landslides(self, report: LandslideReport, rank: Rank) -> None:
        alerted = set(report.areas)
        for area, _ in marked_areas(report):
            town = municipality_of(area.code)
            if town not in self._landslides or rank > self._landslides[town][0]:
                self._landslides[town] = rank, {}
            if rank == self._landslides[town][0]:
                self._landslides[town][1][area.code] = report.warning if area in alerted else None

    def concerned(self, report: WeatherWarningReport | LandslideReport) -> list[str]:
        """The areas whose warnings it can change."""
        if isinstance(report, LandslideReport):
            return [code for area, _ in marked_areas(report) for code in warning_areas(area.code)]
        noticed = (
            [code for _, areas in self._notices.values() for code in areas] if report.type_code == "VPNO50" else []
        )
        return [area.code for area in report.areas] + noticed

    def parts(self, town: str) -> tuple[str, ...]:
        """`warning_areas`, unless the newest telegrams split the municipality otherwise than the table does."""
        listed = warning_areas(town)
        others = [each for each in self._by_town.get(town, ()) if each not in listed]
        return tuple(others) if others and self._newest(others) > self._newest(listed) else listed

    def _newest(self, codes: Iterable[str]) -> list[Rank]:
        return sorted((self._areas[code].rank for code in codes if code in self._areas), reverse=True)[:1]

    def state(self, code: str) -> AreaState:
        area = self._areas.get(code)
        heard = area.by_type() if area else {}
        unheard = [hazard for key, hazards in HAZARDS_OF_TYPE.items() if key not in heard for hazard in hazards]
        warnings = {warning: dated for dated, each in heard.values() for warning in each}
        legacy = self._legacy(code, area) if area and unheard else {}
        if not heard:
            warnings, legacy = legacy, {}
            unheard = [Hazard.LANDSLIDE] if area and area.legacy else unheard
        if Hazard.LANDSLIDE in unheard and (alert := self._landslide_alert(code)):
            warnings[alert] = self._landslides[municipality_of(code)][0].reported_at
            unheard.remove(Hazard.LANDSLIDE)
        others = [each for each in legacy if each.hazard in unheard and not is_landslides_twin(each, warnings)]
        since = {each.hazard: dated for each, dated in (*legacy.items(), *warnings.items())}
        name = (area and area.name) or area_name(code)
        return AreaState(code, name, tuple(warnings), tuple(unheard), tuple(others), since)

    def is_told(self, code: str, hazard: Hazard) -> bool:
        """Whether a legacy warning of it is news, so that its twin in the alert-level system is none."""
        return hazard in self._areas[code].told_legacy

    def _legacy(self, code: str, area: _Area) -> dict[WeatherWarning, datetime]:
        cells = [area.legacy] if area.legacy else []
        if area.legacy and area.full_legacy and area.full_legacy is not area.legacy:
            # A warning in VPWW50 may still be the emergency warning that its twin last gave.
            warned = {each.hazard for each in area.legacy.warnings if each.grade is WarningGrade.WARNING}
            emergencies = (each for each in area.full_legacy.warnings if each.grade is WarningGrade.EMERGENCY_WARNING)
            cells.append(_Cell(area.legacy.rank, tuple(each for each in emergencies if each.hazard in warned)))
        for rank, noticed in self._notices.values():
            if code in noticed and (area.legacy is None or rank.reported_at >= area.legacy.rank.reported_at):
                cells.append(_Cell(rank, noticed[code]))
        return dict({each.hazard: (each, cell.rank.reported_at) for cell in cells for each in cell.warnings}.values())

    def has_heard(self, code: str, hazard: Hazard | None, *, is_legacy: bool) -> bool:
        """Whether its end would be no news beyond what the cells show. A legacy telegram speaks of all hazards."""
        if code not in self._areas:
            return False
        return is_legacy or hazard in self._areas[code].told_legacy or hazard not in self.state(code).unheard

    def has_heard_of_landslides(self, code: str) -> bool:
        return municipality_of(code) in self._landslides or Hazard.LANDSLIDE not in self.state(code).unheard

    def _landslide_alert(self, code: str) -> WeatherWarning | None:
        _, alerted = self._landslides.get(municipality_of(code), (None, {}))
        return alerted.get(code, next(filter(None, alerted.values()), None))

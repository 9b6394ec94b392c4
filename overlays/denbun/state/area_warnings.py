"""The weather warnings of one area, with its rivers and its tornado advisory."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from denbun.codes import municipality_of
from denbun.state.alert import Alert
from denbun.state.hazards.flood import flood_alert
from denbun.state.hazards.tornado import Tornadoes
from denbun.state.hazards.warning_cells import WarningCells
from denbun.state.registry import gravest_first
from denbun.state.topics import Topic
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.report import NamedArea
from denbun.telegrams.weather.warnings import worst_first
from denbun.towns import area_name, warning_areas
from denbun.values.severity import severity_of_grade
from denbun.values.terms import gravest, gravity
from denbun.values.value import Value
from denbun.values.weather import Hazard, WarningGrade, WeatherWarning


@dataclass(frozen=True, kw_only=True)
class AreaWarnings(Value, derived=("level", "grade")):
    """What is in force in a municipality or a part of one. Empty means "nothing" only if `unheard` is empty too."""

    code: str
    """The code of the municipality, ward or part, of seven digits."""
    name: str | None
    """Its name in Japanese. `None` for a code that neither the tables nor any telegram has."""
    warnings: tuple[WeatherWarning, ...]
    """Worst first. For a split municipality, the worst of its `parts` for each hazard."""
    floods: tuple[FloodReport, ...]
    """The forecasts of the rivers that could flood it, worst first."""
    tornado: TornadoAdvisory | None
    """The advisory that covers it and has not expired."""
    unheard: tuple[Hazard, ...]
    """The hazards of which no telegram has been seen. Rivers send nothing while they are quiet, and are not listed."""
    legacy: tuple[WeatherWarning, ...]
    """What a legacy telegram says of the `unheard` hazards, once the alert-level system has been heard here."""
    parts: "tuple[AreaWarnings, ...]" = ()
    """Each of its areas, if JMA splits it or warns it by ward."""
    is_real: bool = True
    """False if it is made of drills or tests."""

    @property
    def level(self) -> int | None:
        """The highest alert level among rain, landslide, surge and river floods."""
        levels = [each.level for each in self.warnings] + [each.level for each in self.floods]
        return max(filter(None, levels), default=None)

    @property
    def grade(self) -> WarningGrade | None:
        """The gravest among all its warnings, `legacy` ones too, and river floods."""
        return gravest([each.grade for each in (*self.warnings, *self.legacy)] + [each.grade for each in self.floods])


def alerts_in(whole: AreaWarnings) -> list[Alert]:
    """The same, as alerts."""
    town = municipality_of(whole.code)
    here = NamedArea(code=town, name=area_name(town) or town)  # only an earlier telegram of a river may have listed it
    alerts = [flood_alert(report, here, report.grade) for report in whole.floods if report.grade]
    for area in whole.parts or (whole,):
        alerts += (
            [each for each in Tornadoes().stated(area.tornado) if each.code in (area.code, town)]
            if area.tornado
            else []
        )
        alerts += [
            Alert(
                topic=Topic.WEATHER, level=each.grade, code=area.code, name=area.name, detail=each, hazard=each.hazard,
                severity=severity_of_grade(each.grade), is_real=whole.is_real,
            )
            for each in (*area.warnings, *area.legacy)
        ]  # fmt: skip
    return gravest_first(alerts)


class AreaLookup:
    """Answers from the cells of the weather warnings, and from what stands of rivers and tornadoes."""

    def __init__(self, cells: WarningCells, standing: Iterable[Alert], *, is_real: bool) -> None:
        self._cells, self._is_real = cells, is_real
        self._floods: dict[str | None, list[FloodReport]] = {}
        self._tornadoes: dict[str | None, TornadoAdvisory] = {}
        for each in gravest_first(standing):
            if isinstance(each.telegram, FloodReport):
                self._floods.setdefault(each.code, []).append(each.telegram)
            elif isinstance(each.telegram, TornadoAdvisory):
                self._tornadoes[each.code] = each.telegram

    def at(self, code: str) -> AreaWarnings:
        if not (isinstance(code, str) and re.fullmatch("[0-9]{7}", code)):
            raise ValueError(f"expected a municipality's code as text of seven digits, like '1220400', found {code!r}")
        parts = tuple(self._area(each) for each in self._cells.parts(code))
        if len(parts) == 1:
            return parts[0]
        return AreaWarnings(
            code=code,
            name=area_name(code),
            warnings=_worst_of_each_hazard([warning for part in parts for warning in part.warnings]),
            floods=parts[0].floods,
            tornado=next(filter(None, (part.tornado for part in parts)), None),
            unheard=tuple(hazard for hazard in Hazard if any(hazard in part.unheard for part in parts)),
            legacy=_worst_of_each_hazard([warning for part in parts for warning in part.legacy]),
            parts=parts,
            is_real=self._is_real,
        )

    def warned_areas(self) -> list[AreaWarnings]:
        flooded = {area for town in self._floods if town and len(town) == 7 for area in warning_areas(town)}
        areas = map(self._area, sorted(self._cells.codes() | flooded | set(filter(None, self._tornadoes))))
        return sorted((area for area in areas if area.grade or area.tornado), key=lambda area: -gravity(area.grade))

    def _area(self, code: str) -> AreaWarnings:
        standing, town = self._cells.standing(code), municipality_of(code)
        return AreaWarnings(
            code=code,
            name=self._cells.name(code) or area_name(code),
            warnings=worst_first(standing.warnings),
            floods=tuple(self._floods.get(town, ())),
            tornado=self._tornadoes.get(code) or self._tornadoes.get(town),
            unheard=standing.unheard,
            legacy=worst_first(standing.legacy),
            is_real=self._is_real,
        )


def _worst_of_each_hazard(warnings: list[WeatherWarning]) -> tuple[WeatherWarning, ...]:
    worst: dict[Hazard, WeatherWarning] = {}
    for warning in worst_first(warnings):
        worst.setdefault(warning.hazard, warning)
    return tuple(worst.values())

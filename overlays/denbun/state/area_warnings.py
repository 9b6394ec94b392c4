"""Brings together what is in force in one area."""

import re
from dataclasses import dataclass
from datetime import datetime

from denbun.codes import municipality_of
from denbun.state.hazards.warning_cells import WarningCells
from denbun.state.series import Order
from denbun.state.weather.rivers import Rivers
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.warnings import WeatherWarningReport, worst_first
from denbun.towns import area_name, warning_areas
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

    @property
    def level(self) -> int | None:
        """The highest alert level among rain, landslide, surge and river floods."""
        levels = [each.level for each in self.warnings] + [each.level for each in self.floods]
        return max(filter(None, levels), default=None)

    @property
    def grade(self) -> WarningGrade | None:
        """The gravest among all its warnings, `legacy` ones too, and river floods."""
        return gravest([each.grade for each in (*self.warnings, *self.legacy)] + [each.grade for each in self.floods])


class WeatherBoard:
    """It is bounded by the number of areas and rivers, so it never has to forget anything."""

    def __init__(self) -> None:
        self.cells = WarningCells()
        self.rivers = Rivers()
        self.tornadoes: dict[str, tuple[Order, TornadoAdvisory]] = {}

    def add(self, telegram: Telegram, order: Order) -> None:
        if isinstance(telegram, WeatherWarningReport | LandslideReport):
            self.cells.add(telegram, order)
        elif isinstance(telegram, FloodReport):
            self.rivers.add(telegram, order)
        elif isinstance(telegram, TornadoAdvisory):
            # The manual does not say that an advisory ends when the next one leaves its area out, so it runs its time.
            for area in telegram.areas:
                if area.code not in self.tornadoes or order > self.tornadoes[area.code][0]:
                    self.tornadoes[area.code] = order, telegram

    def at(self, code: str, now: datetime) -> AreaWarnings:
        if not (isinstance(code, str) and re.fullmatch("[0-9]{7}", code)):
            raise ValueError(f"expected a municipality's code as text of seven digits, like '1220400', found {code!r}")
        parts = tuple(self._area(each, now) for each in self.cells.parts(code))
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
        )

    def warned_areas(self, now: datetime) -> list[AreaWarnings]:
        flooded = {area for section in self.rivers.in_force() for town in section.towns for area in warning_areas(town)}
        areas = (self._area(code, now) for code in sorted(self.cells.codes() | flooded | set(self.tornadoes)))
        warned = [area for area in areas if area.grade or area.tornado]
        return sorted(warned, key=lambda area: -gravity(area.grade))

    def floods(self, town: str | None = None) -> tuple[FloodReport, ...]:
        reports = [each.report for each in self.rivers.in_force() if town is None or town in each.towns]
        return tuple(sorted(reports, key=lambda each: -gravity(each.grade)))

    def _area(self, code: str, now: datetime) -> AreaWarnings:
        standing, town = self.cells.standing(code), municipality_of(code)
        advisories = [self.tornadoes[each][1] for each in (code, town) if each in self.tornadoes]
        return AreaWarnings(
            code=code,
            name=self.cells.name(code) or area_name(code),
            warnings=worst_first(standing.warnings),
            floods=self.floods(town),
            tornado=next((each for each in advisories if each.is_in_force_at(now)), None),
            unheard=standing.unheard,
            legacy=worst_first(standing.legacy),
        )


def _worst_of_each_hazard(warnings: list[WeatherWarning]) -> tuple[WeatherWarning, ...]:
    worst: dict[Hazard, WeatherWarning] = {}
    for warning in worst_first(warnings):
        worst.setdefault(warning.hazard, warning)
    return tuple(worst.values())

"""The weather warnings of one area, with its rivers and its tornado advisory."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from denbun.codes import municipality_of
from denbun.state.alert import Alert
from denbun.state.hazards.warning_cells import AreaState
from denbun.state.hazards.weather import WeatherBoard
from denbun.state.registry import gravest_first
from denbun.state.sheet import Sheet, alerts_on_topics
from denbun.state.topics import Topic
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.warnings import worst_first
from denbun.towns import area_name, overlap
from denbun.values.terms import gravest, gravity
from denbun.values.value import Value, public_dict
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
    _alerts: Sequence[Alert] = field(default=(), compare=False, repr=False)

    @property
    def level(self) -> int | None:
        """The highest alert level among rain, landslide, surge and river floods."""
        levels = [each.level for each in self.warnings] + [each.level for each in self.floods]
        return max(filter(None, levels), default=None)

    @property
    def grade(self) -> WarningGrade | None:
        """The gravest among all its warnings, `legacy` ones too, and river floods."""
        return gravest([each.grade for each in (*self.warnings, *self.legacy)] + [each.grade for each in self.floods])

    def to_dict(self) -> dict[str, Any]:
        """The attributes as JSON-safe data."""
        return public_dict(self)


def alerts_in(area: AreaWarnings) -> list[Alert]:
    return gravest_first(area._alerts)


class AreaLookup:
    def __init__(self, sheets: Sequence[Sheet], now: datetime, *, is_real: bool) -> None:
        self._weather, self._is_real = WeatherBoard(sheets), is_real
        self._others: dict[str, list[Alert]] = {}
        for each in gravest_first(alerts_on_topics(sheets, (Topic.FLOOD, Topic.TORNADO), now)):
            if each.code and len(each.code) == 7:  # a river whose towns are unknown has its own code
                self._others.setdefault(municipality_of(each.code), []).append(each)

    def at(self, code: str) -> AreaWarnings:
        if not (isinstance(code, str) and re.fullmatch("[0-9]{7}", code)):
            raise ValueError(f"expected a municipality's code as text of seven digits, like '1220400', found {code!r}")
        parts = self._weather.parts(code)
        return self._area(parts[0].code, parts) if len(parts) == 1 else self._area(code, parts)

    def warned_areas(self) -> list[AreaWarnings]:
        towns = {*self._weather.towns(), *self._others}
        parts = {part.code: part for town in towns for part in self._weather.parts(town)}
        areas = (self._area(code, [parts[code]]) for code in sorted(parts))
        return sorted((area for area in areas if area.grade or area.tornado), key=lambda area: -gravity(area.grade))

    def _area(self, code: str, parts: Sequence[AreaState]) -> AreaWarnings:
        is_split = len(parts) > 1
        others = [each for each in self._others.get(municipality_of(code), ()) if overlap(code, each.code or "")]
        return AreaWarnings(
            code=code,
            name=area_name(code) if is_split else parts[0].name,
            warnings=_worst_of_each_hazard([each for part in parts for each in part.warnings]),
            floods=tuple(each.telegram for each in others if isinstance(each.telegram, FloodReport)),
            tornado=next((each.telegram for each in others if isinstance(each.telegram, TornadoAdvisory)), None),
            unheard=tuple(hazard for hazard in Hazard if any(hazard in part.unheard for part in parts)),
            legacy=_worst_of_each_hazard([each for part in parts for each in part.legacy]),
            parts=tuple(self._area(part.code, [part]) for part in parts) if is_split else (),
            is_real=self._is_real,
            _alerts=[*others, *(each for part in parts for each in self._weather.alerts(part))],
        )


def _worst_of_each_hazard(warnings: list[WeatherWarning]) -> tuple[WeatherWarning, ...]:
    worst: dict[Hazard, WeatherWarning] = {}
    for warning in worst_first(warnings):
        worst.setdefault(warning.hazard, warning)
    return tuple(worst.values())

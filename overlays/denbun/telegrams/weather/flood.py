"""River flood forecasts (指定河川洪水予報), VXKO50-89, and their counterpart for smaller rivers, VXSU."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import TYPE_CHECKING

from denbun.telegrams.weather.report import (
    NamedArea,
    WeatherTelegram,
    headline_items,
    mete_body,
    named,
    properties,
    warning_items,
)
from denbun.timeseries import TimeSeriesRow, item_rows, periods_of
from denbun.values.terms import term_of
from denbun.values.text import finite, folded, trimmed
from denbun.values.value import Value
from denbun.values.weather import LEVELS, WarningGrade

if TYPE_CHECKING:
    from denbun_models import eb, ib, mete

LIFTED_CODE = "10"
# Names mislead: 10 says レベル２ but lifts, and 22 says 解除 but stays in force (p5).
LEVEL_OF_CODE = {"20": 2, "21": 2, "22": 2, "30": 3, "31": 3, "40": 4, "41": 4, "51": 5, "53": 5}
_GRADES = {level: grade for grade, level in LEVELS.items()}
_LEVEL = "レベル"
_GAUGE_LEVELS: dict[float | None, int] = {level: level for level in range(6)}


@dataclass(frozen=True, kw_only=True)
class GaugeReading(Value):
    """An observed or forecast state of a gauge. What is missing (欠測) or not computed is `None`."""

    time: datetime
    """The time that the observation or forecast is for."""
    is_forecast: bool
    """False for the observation, which is at the telegram's first time, and true for all later times."""
    value: float | None
    """The height or discharge, in the gauge's `unit`. `None` if it is missing."""
    level: int | None
    """The gauge's own level, 0 to 5. It is not the telegram's, and may be higher or lower."""


@dataclass(frozen=True, kw_only=True)
class GaugeThreshold(Value):
    """The value at which a gauge reaches a level."""

    name: str
    """JMA's name for it, as in レベル４氾濫危険水位 (level 4, danger of flooding)."""
    level: int | None
    """`None` for the design high water (計画高水位), which is also called レベル４ but starts no level (p22)."""
    value: float | None
    """The height or discharge at which it is reached. `None` if the gauge has none (無効)."""


@dataclass(frozen=True, kw_only=True)
class Gauge(Value):
    """A station that measures a river's height or, at some, its discharge."""

    code: str
    """The station's code, from the table `gauge`. Empty if the telegram gives none."""
    name: str
    """The station's name in Japanese."""
    unit: str | None
    """`m`, or `立方メートル毎秒` for a discharge."""
    readings: tuple[GaugeReading, ...]
    """The observation first, then the forecasts."""
    thresholds: tuple[GaugeThreshold, ...]
    """The heights or discharges at which it reaches each level. Empty if the telegram gives none."""


def _threshold(stated: eb.WaterLevel | eb.Discharge) -> GaugeThreshold:
    level = re.match(f"{_LEVEL}([1-5])(?!計画)", folded(stated.type))
    return GaugeThreshold(name=stated.type.strip(), level=int(level[1]) if level else None, value=finite(stated.value))


def readings_of(stated: mete.Property) -> list[eb.WaterLevel | eb.Discharge]:
    heights = stated.water_level_part.water_levels if stated.water_level_part else []
    return [*heights, *(stated.discharge_part.discharges if stated.discharge_part else [])]


def _readings(rows: list[TimeSeriesRow], block: mete.TimeSeriesInfo) -> Iterator[GaugeReading]:
    values = {row.element.ref_id: row for row in rows if row.element.type.strip() != _LEVEL}
    levels = {row.element.ref_id: row.element.value for row in rows if row.element.type.strip() == _LEVEL}
    for index, time in enumerate(block.time_defines.time_defines):
        if (row := values.get(time.time_id)) and row.start:
            level = _GAUGE_LEVELS.get(levels.get(time.time_id))  # 9 means that it was not computed
            yield GaugeReading(time=row.start, is_forecast=index > 0, value=finite(row.element.value), level=level)


def _gauge(item: mete.Item, station: mete.Station, block: mete.TimeSeriesInfo, body: mete.Body) -> Gauge:
    from denbun_models import eb

    rows = [row for row in item_rows(item, periods_of(block)) if isinstance(row.element, eb.WaterLevel | eb.Discharge)]
    code = station.codes[0].value.strip() if station.codes else ""
    addition = body.additional_info.flood_forecast_addition if body.additional_info else None
    parts = [part for part in addition.hydrometric_station_parts if trimmed(part.area.code) == code] if addition else []
    criteria = [each for part in parts[:1] for each in part.criteria]
    return Gauge(
        code=code,
        name=station.name.strip(),
        unit=next((trimmed(row.element.unit) for row in rows if row.element.type.strip() != _LEVEL), None),
        readings=tuple(_readings(rows, block)),
        thresholds=(
            *(_threshold(height) for each in criteria for height in each.water_levels),
            *(_threshold(discharge) for each in criteria for discharge in each.discharges),
        ),
    )


class FloodReport(WeatherTelegram):
    """The state of one section of a river. It lasts until the next telegram of that section."""

    @cached_property
    def _item(self) -> ib.Item | None:
        # The level is in the headline, which has it for the section, the rivers and the districts alike (p3-5).
        return next(iter(headline_items(self, "（予報区域）") or headline_items(self)), None)

    @cached_property
    def kind_code(self) -> str | None:
        """Two digits, which mean other things than those of weather warnings."""
        return trimmed(self._item.kinds[0].code) if self._item and self._item.kinds else None

    @cached_property
    def kind(self) -> str | None:
        """As the telegram names it, such as レベル３氾濫警報."""
        return trimmed(self._item.kinds[0].name) if self._item and self._item.kinds else None

    @cached_property
    def is_lifted(self) -> bool:
        """Whether the last advisory has ended."""
        return self.kind_code == LIFTED_CODE

    @cached_property
    def level(self) -> int | None:
        """The alert level, 2 to 5. `None` once it is lifted."""
        return LEVEL_OF_CODE.get(self.kind_code or "")

    @cached_property
    def grade(self) -> WarningGrade | None:
        """`level` on the scale of weather warnings. A code that denbun does not know gives an unknown grade."""
        if self.level or self.is_lifted or self.is_cancelled:
            return _GRADES.get(self.level or 0)
        return term_of(WarningGrade, f"{self.kind or self.head_title} ({self.kind_code or ''})")

    @cached_property
    def section(self) -> NamedArea | None:
        """The forecast section (予報区域). Its code is also the EventID, in every flood there."""
        items = headline_items(self, "（予報区域）") or headline_items(self, "（発表区間）")
        return next((named(area) for item in items for area in item.areas.areas), None)

    @cached_property
    def rivers(self) -> tuple[NamedArea, ...]:
        """The rivers in the section."""
        return tuple(named(area) for item in headline_items(self, "（河川）") for area in item.areas.areas)

    def _flooded(self) -> Iterator[tuple[mete.Item, str]]:
        for item in warning_items(self):
            yield from ((item, each.type) for each in properties(item) if each.type.strip().startswith("浸水想定地区"))

    @cached_property
    def municipalities(self) -> tuple[NamedArea, ...]:
        """The whole municipalities that could be flooded. They stay listed in a lifting, and may be absent."""
        areas = [area for item, _ in self._flooded() if item.areas for area in item.areas.areas]
        towns = [((area.city_code or "").strip(), area.city.value.strip() if area.city else "") for area in areas]
        # Towns that have only zeros for a code are told apart by their names.
        unique = {code if code.strip("0") else name: NamedArea(code=code, name=name) for code, name in towns if code}
        return tuple(unique.values())

    @cached_property
    def is_narrowed(self) -> bool:
        """The river has broken its banks, and `municipalities` has only those that this water could reach."""
        return any("氾濫発生" in kind for _, kind in self._flooded())

    @cached_property
    def gauges(self) -> tuple[Gauge, ...]:
        """The stations that the forecast rests on."""
        body = mete_body(self)
        infos = [info for each in body.meteorological_infos if "水位" in each.type for info in each.time_series_infos]
        return tuple(_gauge(item, item.station, info, body) for info in infos for item in info.items if item.station)

"""Typhoon analyses and forecasts (台風解析・予報情報), VPTW. Pages are of the five-day forecast's manual."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import TYPE_CHECKING

from denbun.telegrams.weather.report import WeatherTelegram, infos_of, properties
from denbun.values.coordinate import read_position
from denbun.values.terms import Scale, Term, read_term
from denbun.values.text import finite, folded, trimmed
from denbun.values.value import Value

if TYPE_CHECKING:
    from denbun_models import eb, mete

BEARINGS = {name: 45.0 * index for index, name in enumerate(("北", "北東", "東", "南東", "南", "南西", "西", "北西"))}


class StormClass(Term):
    """The kind of storm (熱帯擾乱種類). A depression may come before a typhoon as well as after it."""

    DEPRESSION = "熱帯低気圧(TD)", "tropical depression", "熱帯低気圧"
    TROPICAL_STORM = "台風(TS)", "tropical storm", "台風"
    SEVERE_TROPICAL_STORM = "台風(STS)", "severe tropical storm", "台風"
    TYPHOON = "台風(TY)", "typhoon", "台風"
    EXTRATROPICAL_LOW = "温帯低気圧(LOW)", "extratropical low", "温帯低気圧"
    HURRICANE = "ハリケーン(Hurricane)", "hurricane", "ハリケーン"
    FOREIGN_TROPICAL_STORM = (
        "発達した熱帯低気圧(TropicalStorm)",
        "tropical storm outside JMA's area",
        "発達した熱帯低気圧",
    )


class StormStrength(Scale):
    """A typhoon's class by its highest wind (強さ). A weaker storm has none."""

    STRONG = "強い", "strong"
    VERY_STRONG = "非常に強い", "very strong"
    VIOLENT = "猛烈な", "violent"


class StormSize(Scale):
    """A typhoon's class by the reach of its gales (大きさ). A smaller storm has none."""

    LARGE = "大型", "large"
    VERY_LARGE = "超大型", "very large"


class StormZone(Scale):
    """Which of JMA's circles around a typhoon a place lies in."""

    FORECAST_STORM = "暴風警戒域", "storm warning area"
    """Where winds of 25 m/s or more may blow, at one of the times of the forecast."""
    GALE = "強風域", "gale area"
    STORM = "暴風域", "storm area"


@dataclass(frozen=True, kw_only=True)
class WindArea(Value):
    """How far a wind reaches from the centre. Uneven sides make an off-centre circle with their mean radius (p16)."""

    wide_km: float
    """The distance from the centre to the edge, on the side where it is greatest."""
    narrow_km: float
    """The distance on the side where it is least. The same as `wide_km` if it is even."""
    wide_bearing: float | None
    """Degrees from north to the wide side. `None` if it is even."""


@dataclass(frozen=True, kw_only=True)
class TyphoonPosition(Value):
    """The storm at one time, as analysed or forecast."""

    time: datetime
    """The time that the analysis or forecast is for."""
    lead_hours: int
    """How many hours after the analysis it is. 0 for the analysis itself."""
    latitude: float | None
    """Of the centre, in decimal degrees north. A forecast gives the middle of its circle. `None` if not stated."""
    longitude: float | None
    """Of the centre, in decimal degrees east, negative in the west. `None` if not stated."""
    location: str | None
    """Where it is in Japanese words, such as 日本の南 (south of Japan). `None` if not stated."""
    storm_class: StormClass | None
    """What kind of storm it is at that time. `None` if not stated."""
    strength: StormStrength | None
    """Its class by wind speed. `None` if it is less than strong (強い), or not stated."""
    size: StormSize | None
    """Its class by the reach of its gales. `None` if it is less than large (大型), or not stated."""
    pressure_hpa: float | None
    """The air pressure at the centre (中心気圧). `None` if not stated."""
    max_wind_ms: float | None
    """The highest sustained wind (最大風速) in m/s. `None` also below 30 knots, for which JMA writes 0 (p18)."""
    max_gust_ms: float | None
    """The highest gust (最大瞬間風速) in m/s. `None` if it is not stated, or written as 0."""
    direction: str | None
    """Where it is heading, such as 北北東. `None` if that is not settled."""
    speed_kmh: float | None
    """How fast the centre moves. `None` if no number is stated: see `speed_word`."""
    speed_word: str | None
    """What JMA says in place of a speed: slow (ゆっくり) or almost stationary (ほとんど停滞). Otherwise `None`."""
    probability_radius_km: float | None
    """The centre will be within this circle with a probability of 70%. It is not the size of the storm (p13)."""
    storm_area: WindArea | None
    """Winds of 25 m/s or more (暴風域). In a forecast, where they may blow (暴風警戒域)."""
    gale_area: WindArea | None
    """Winds of 15 m/s or more (強風域)."""


def _in_unit(quantities: Iterable[eb.Radius | eb.Speed | eb.WindSpeed], unit: str) -> float | None:
    """Everything comes twice, in knots or miles and in metric units."""
    return next((finite(each.value) for each in quantities if trimmed(each.unit) == unit), None)


def _extent(circle: eb.Circle | None) -> WindArea | None:
    axes = circle.axes.axes if circle and circle.axes else []
    sides = [(radius, axis) for axis in axes if (radius := _in_unit(axis.radii, "km"))]
    if not sides:
        return None
    (wide, axis), (narrow, _) = max(sides, key=lambda side: side[0]), min(sides, key=lambda side: side[0])
    bearing = next((BEARINGS.get(each.value.strip()) for each in axis.directions), None)
    return WindArea(wide_km=wide, narrow_km=narrow, wide_bearing=bearing if wide != narrow else None)


def position_of(info: mete.MeteorologicalInfo) -> TyphoonPosition:
    from denbun_models import mete

    stated = [each for item in info.items for each in properties(item)]
    classes = next((each.class_part for each in stated if each.class_part), mete.ClassPart())
    centre = next((each.center_part for each in stated if each.center_part), mete.CenterPart())
    winds = [speed for each in stated if each.wind_part for speed in each.wind_part.wind_speeds]
    areas = {part.type.strip(): _extent(part.circle) for each in stated for part in each.warning_area_parts}
    # A forecast has its centre only in its circle. Each point comes in degrees, and again in degrees and minutes.
    points = [*centre.coordinates, *(point for circle in centre.probability_circles for point in circle.base_points)]
    position = next(
        filter(None, map(read_position, sorted(points, key=lambda each: "度分" in (each.type or "")))), None
    )
    probable = _extent(next(iter(centre.probability_circles), None))
    hours = re.search("([0-9]{1,3})時間後", folded(info.date_time.type or ""))
    return TyphoonPosition(
        time=info.date_time.value,
        lead_hours=int(hours[1]) if hours else 0,
        latitude=position.latitude if position else None,
        longitude=position.longitude if position else None,
        location=trimmed(centre.location),
        storm_class=read_term(StormClass, folded(classes.typhoon_class.value) if classes.typhoon_class else None),
        strength=read_term(StormStrength, classes.intensity_class.value if classes.intensity_class else None),
        size=read_term(StormSize, classes.area_class.value if classes.area_class else None),
        pressure_hpa=finite(centre.pressure.value) if centre.pressure else None,
        max_wind_ms=_in_unit((each for each in winds if each.type.strip() == "最大風速"), "m/s") or None,
        max_gust_ms=_in_unit((each for each in winds if each.type.strip() == "最大瞬間風速"), "m/s") or None,
        direction=next((trimmed(each.value) for each in centre.directions), None),
        speed_kmh=_in_unit(centre.speeds, "km/h"),
        speed_word=next((trimmed(each.condition) for each in centre.speeds if each.value is None), None),
        probability_radius_km=probable.wide_km if probable else None,
        storm_area=areas.get("暴風域") or areas.get("暴風警戒域"),
        gale_area=areas.get("強風域"),
    )


class TyphoonReport(WeatherTelegram):
    """One storm. Follow it by its EventID, such as `TC2412`: the type code is a slot that later storms reuse."""

    @cached_property
    def _naming(self) -> mete.TyphoonNamePart:
        from denbun_models import mete

        parts = (each.typhoon_name_part for info in infos_of(self) for item in info.items for each in properties(item))
        return next(filter(None, parts), mete.TyphoonNamePart())

    def _positions(self, word: str) -> tuple[TyphoonPosition, ...]:
        return tuple(position_of(info) for info in infos_of(self) if word in (info.date_time.type or ""))

    @cached_property
    def number(self) -> str | None:
        """The public number, as in `2410` for 2024's No. 10. It is not the EventID's, and is `None` before it forms."""
        return trimmed(self._naming.number)

    @cached_property
    def name(self) -> str | None:
        """The international name, as in `SHANSHAN`."""
        return trimmed(self._naming.name)

    @cached_property
    def name_kana(self) -> str | None:
        """The name in katakana."""
        return trimmed(self._naming.name_kana)

    @cached_property
    def remark(self) -> str | None:
        """What has just happened, such as 台風発生 or 台風消滅（温帯低気圧化）."""
        return trimmed(self._naming.remark)

    @cached_property
    def has_ended(self) -> bool:
        """It has gone, or will not form after all. Only `remark` tells (p10): no further telegram will come."""
        return (self.remark or "").startswith(("台風消滅", "台風発生の可能性が小さく"))

    @cached_property
    def analysis(self) -> TyphoonPosition | None:
        """The storm as it is (実況). `None` in a cancellation."""
        return next(iter(self._positions("実況")), None)

    @cached_property
    def estimate(self) -> TyphoonPosition | None:
        """The storm as estimated for an hour after the analysis (推定). It is given only near Japan."""
        return next(iter(self._positions("推定")), None)

    @cached_property
    def forecasts(self) -> tuple[TyphoonPosition, ...]:
        """The forecast positions in order of time. The extended ones of VPTW50-55 have only a circle."""
        return self._positions("予報")

    def _gist(self) -> list[object]:
        return [self.number, self.name, self.remark, self.analysis and self.analysis.location]

"""Observed shaking by prefecture, area, city and station."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, ClassVar

from denbun.telegrams.bodies import (
    observation_of,
)
from denbun.telegrams.located import LocatedTelegram, RapidTelegram
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import Term, gravest, read_term
from denbun.values.text import finite
from denbun.values.value import Value, dumped, made
from denbun_models import seis

Division = seis.IntensityPref | seis.IntensityArea | seis.IntensityCity


class Revision(Term):
    """How an entry differs from the previous telegram's."""

    ADDED = "追加", "added"
    """Also for a reading that came in late (manual p138)."""
    RAISED = "上方修正", "raised"
    LOWERED = "下方修正", "lowered"
    UPDATED = "更新", "updated"


@dataclass(frozen=True, kw_only=True)
class Region(Value):
    """A prefecture, area or city, with the strongest shaking in it."""

    code: str
    """From the table `prefecture`, `area` or `city`, according to what it is."""
    name: str
    """Its name in Japanese."""
    intensity: Intensity | None
    """The strongest here. `UNREPORTED` if a station here is, and nothing above 5 Lower has been measured."""
    measured_intensity: Intensity | None
    """JMA's own maximum (MaxInt), which leaves out unreported stations and may be misleadingly low."""
    has_unreported: bool
    """Whether a station here is presumed at 5 Lower or more but has not reported (震度５弱以上未入電)."""
    long_period: LongPeriodClass | None
    """The highest class of long-period ground motion here. Only long-period reports (VXSE62) give it."""
    revision: Revision | None
    """How it differs from the previous telegram. `None` if no change is marked."""
    parent_code: str | None
    """The code of a city's area, or of an area's prefecture. `None` for a prefecture."""


@dataclass(frozen=True, kw_only=True)
class Station(Value):
    """A station that measures seismic intensity (震度観測点), with its reading."""

    code: str
    """Seven digits, from the table `station`, `realtime_station` or `long_period_station`."""
    name: str
    """As the telegram has it: ＊ at the end marks a station that JMA does not run."""
    intensity: Intensity | None
    """`UNREPORTED` if it is presumed at 5 Lower or more but has not come in. `None` if none is stated."""
    revision: Revision | None
    """How it differs from the previous telegram. `None` if no change is marked."""
    city_code: str | None
    """Its municipality, from the table `city`. `None` if the telegram lists no cities, as in VXSE62."""
    area_code: str
    """Its area (細分区域), from the table `area`."""
    prefecture_code: str
    """Its prefecture, from the table `prefecture`."""
    instrumental_intensity: float | None
    """The intensity as a decimal number (計測震度). Only real-time reports (VXSE47) give it."""


_Readings = frozenset[str | None]
_Fields = dict[str, Any]
_Summary = tuple[Intensity | None, Intensity | None, bool]


@lru_cache(maxsize=1024)
def _summed_up(max_int: str | None, readings: _Readings) -> _Summary:
    """The intensity of a place, its MaxInt, and whether anything in it is unreported."""
    measured = read_term(Intensity, max_int)
    has_unreported = any(text and "未入電" in text for text in readings)
    below = [read_term(Intensity, text) for text in readings]
    # No part may outrank the whole. Where JMA states a maximum, it covers the values that denbun cannot rank.
    ranked = [each for each in below if each and (each.is_known or measured is None)]
    return gravest([measured, *ranked, Intensity.UNREPORTED if has_unreported else None]), measured, has_unreported


class ObservedTelegram(LocatedTelegram):
    """A telegram with observed intensities."""

    _station_class: ClassVar[type[Station]] = Station

    @cached_property
    def _summaries(self) -> dict[int | None, _Summary]:
        """By the `id` of each place, and by `None` for the whole country."""
        summaries: dict[int | None, _Summary] = {}
        observation = observation_of(self)
        readings = [text for pref in observation.prefs for text in self._collect_readings(pref, summaries)]
        summaries[None] = self._sum_up(observation.max_int, frozenset(readings))
        return summaries

    def _collect_readings(self, place: Division, summaries: dict[int | None, _Summary]) -> _Readings:
        """All that is said of the intensity in a place. It is summed up in `summaries`, for those within it too."""
        texts = [station.int for station in getattr(place, "intensity_stations", ())]
        texts.append(place.max_int)
        if place.condition and "未入電" in place.condition:
            texts.append(Intensity.UNREPORTED)
        if not isinstance(place, seis.IntensityCity):
            for part in place.areas if isinstance(place, seis.IntensityPref) else place.cities:
                texts += self._collect_readings(part, summaries)
        readings = frozenset(texts)
        summaries[id(place)] = self._sum_up(place.max_int, readings)
        return readings

    def _sum_up(self, max_int: str | None, readings: _Readings) -> _Summary:
        # Real-time intensities are for bedrock, and JMA gives no maximum of them.
        return _summed_up(max_int, frozenset() if isinstance(self, RapidTelegram) else readings)

    @cached_property
    def has_unreported(self) -> bool:
        """Whether any station is presumed at 5 Lower or more but has not reported (震度５弱以上未入電)."""
        return self._summaries[None][2]

    @cached_property
    def max_intensity(self) -> Intensity | None:
        """The strongest anywhere. `UNREPORTED` if a station is, and nothing above 5 Lower has been measured."""
        return self._summaries[None][0]

    @cached_property
    def measured_intensity(self) -> Intensity | None:
        """JMA's own maximum (MaxInt), which leaves out unreported stations (manual p134)."""
        return self._summaries[None][1]

    @cached_property
    def prefectures(self) -> tuple[Region, ...]:
        """The prefectures that it lists, each with its strongest shaking. Empty if it has no observations."""
        return tuple(made(Region, self._region(pref, None)) for pref in observation_of(self).prefs)

    @cached_property
    def areas(self) -> tuple[Region, ...]:
        """The areas (細分区域) that it lists, each with its strongest shaking. A prefecture has one or more."""
        prefs = observation_of(self).prefs
        return tuple(made(Region, self._region(area, pref)) for pref in prefs for area in pref.areas)

    @cached_property
    def cities(self) -> tuple[Region, ...]:
        """The municipalities as listed. A code may repeat, so do not use it as a key (airports share one)."""
        return tuple(made(Region, fields) for fields in self._cities())

    @cached_property
    def stations(self) -> tuple[Station, ...]:
        """The reading of each station. Empty if it lists none, as in an intensity flash (VXSE51)."""
        return tuple(made(Station, fields) for fields in self._stations())

    def _plain(self, name: str) -> Any:
        # There may be thousands, and a value for each would double what the garbage collector has to walk.
        if name == "cities":
            return [dumped(Region, fields) for fields in self._cities()]
        if name == "stations":
            return [dumped(self._station_class, fields) for fields in self._stations()]
        return super()._plain(name)

    def _cities(self) -> Iterator[_Fields]:
        areas = [area for pref in observation_of(self).prefs for area in pref.areas]
        return (self._region(city, area) for area in areas for city in area.cities)

    def _region(self, place: Division, parent: Division | None) -> _Fields:
        intensity, measured, unreported = self._summaries[id(place)]
        return {
            "code": place.code.strip(),
            "name": place.name.strip(),
            "intensity": intensity,
            "measured_intensity": measured,
            "has_unreported": unreported,
            "long_period": read_term(LongPeriodClass, place.max_lg_int),
            "revision": read_term(Revision, place.revise),
            "parent_code": parent.code.strip() if parent else None,
        }

    def _stations(self) -> Iterator[_Fields]:
        for pref in observation_of(self).prefs:
            for area in pref.areas:
                prefecture_code, area_code = pref.code.strip(), area.code.strip()
                for source in area.intensity_stations:
                    yield self._station(source, None, area_code, prefecture_code)
                for city in area.cities:
                    city_code = city.code.strip()
                    for source in city.intensity_stations:
                        yield self._station(source, city_code, area_code, prefecture_code)

    def _station(
        self, source: seis.IntensityStation, city_code: str | None, area_code: str, prefecture_code: str
    ) -> _Fields:
        return {
            "code": source.code.strip(),
            "name": source.name.strip(),
            "intensity": read_term(Intensity, source.int),
            "revision": read_term(Revision, source.revise),
            "city_code": city_code,
            "area_code": area_code,
            "prefecture_code": prefecture_code,
            "instrumental_intensity": None if source.k is None else finite(source.k),
        }

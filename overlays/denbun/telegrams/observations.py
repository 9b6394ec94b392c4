"""Observed shaking by prefecture, area, city and station."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from denbun.telegrams.bodies import (
    observation_of,
)
from denbun.telegrams.located import LocatedTelegram
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import Term, read_term
from denbun.values.text import finite
from denbun.values.value import Value
from denbun_models import seis

Place = seis.IntensityPref | seis.IntensityArea | seis.IntensityCity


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
    name: str
    intensity: Intensity | None
    """`UNREPORTED` if a station here is, and nothing as strong has been measured."""
    measured_intensity: Intensity | None
    """MaxInt as stated, which leaves out unreported stations and may be misleadingly low."""
    has_unreported: bool
    long_period: LongPeriodClass | None
    revision: Revision | None
    parent_code: str | None


@dataclass(frozen=True, kw_only=True)
class Station(Value):
    code: str
    name: str
    """As the telegram has it: ＊ at the end marks a station that JMA does not run."""
    intensity: Intensity | None
    revision: Revision | None
    city_code: str | None
    area_code: str
    prefecture_code: str
    instrumental_intensity: float | None
    """計測震度. Only VXSE47 gives it."""


def overall(measured: Intensity | None, has_unreported: bool) -> Intensity | None:
    is_outweighed = has_unreported and (measured is None or measured < Intensity.FIVE_LOWER)
    return Intensity.UNREPORTED if is_outweighed else measured


def _says_unreported(text: str | None) -> bool:
    return text is not None and "未入電" in text


def has_unreported(place: Place) -> bool:
    if _says_unreported(place.condition):
        return True
    if isinstance(place, seis.IntensityPref):
        return any(map(has_unreported, place.areas))
    for station in place.intensity_stations:
        if _says_unreported(station.int):
            return True
    return isinstance(place, seis.IntensityArea) and any(map(has_unreported, place.cities))


class ObservedTelegram(LocatedTelegram):
    """A telegram with observed intensities."""

    @cached_property
    def has_unreported(self) -> bool:
        """Whether any station is presumed at 5 Lower or more but has not reported (震度５弱以上未入電)."""
        return any(map(has_unreported, observation_of(self).prefs))

    @cached_property
    def max_intensity(self) -> Intensity | None:
        return overall(read_term(Intensity, observation_of(self).max_int), self.has_unreported)

    @cached_property
    def prefectures(self) -> tuple[Region, ...]:
        return tuple(self._region(pref, None) for pref in observation_of(self).prefs)

    @cached_property
    def areas(self) -> tuple[Region, ...]:
        return tuple(self._region(area, pref) for pref in observation_of(self).prefs for area in pref.areas)

    @cached_property
    def cities(self) -> tuple[Region, ...]:
        """As listed. A code may repeat, so do not use it as a key (JMA gives airports a shared one)."""
        areas = [area for pref in observation_of(self).prefs for area in pref.areas]
        return tuple(self._region(city, area) for area in areas for city in area.cities)

    @cached_property
    def stations(self) -> tuple[Station, ...]:
        return tuple(station for station, _ in self._stations())

    def _region(self, place: Place, parent: Place | None) -> Region:
        measured = read_term(Intensity, place.max_int)
        unreported = self.has_unreported and has_unreported(place)
        return Region(
            code=place.code.strip(),
            name=place.name.strip(),
            intensity=overall(measured, unreported),
            measured_intensity=measured,
            has_unreported=unreported,
            long_period=read_term(LongPeriodClass, place.max_lg_int),
            revision=read_term(Revision, place.revise),
            parent_code=parent.code.strip() if parent else None,
        )

    def _stations(self) -> Iterator[tuple[Station, seis.IntensityStation]]:
        for pref in observation_of(self).prefs:
            for area in pref.areas:
                prefecture_code, area_code = pref.code.strip(), area.code.strip()
                groups: list[tuple[str | None, list[seis.IntensityStation]]] = [(None, area.intensity_stations)]
                groups += [(city.code.strip(), city.intensity_stations) for city in area.cities]
                for city_code, sources in groups:
                    for source in sources:
                        station = Station(
                            code=source.code.strip(),
                            name=source.name.strip(),
                            intensity=read_term(Intensity, source.int),
                            revision=read_term(Revision, source.revise),
                            city_code=city_code,
                            area_code=area_code,
                            prefecture_code=prefecture_code,
                            instrumental_intensity=finite(source.k),
                        )
                        yield station, source

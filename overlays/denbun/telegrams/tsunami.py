"""Tsunami warnings, information and offshore observations: VTSE41, 51 and 52."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any

from denbun.telegrams.bodies import (
    seis_body,
    tsunami_of,
)
from denbun.telegrams.observations import Revision
from denbun.telegrams.plum import is_assumed
from denbun.telegrams.telegram import Telegram
from denbun.values.hypocenter import Earthquake, read_earthquake
from denbun.values.terms import Term, read_term
from denbun.values.text import trimmed
from denbun.values.tsunami import (
    LIFTING_CODES,
    HeightWord,
    TsunamiHeight,
    TsunamiLevel,
    read_height,
    read_level,
)
from denbun.values.value import Value, made
from denbun_models import seis


class Arrival(Term):
    """What JMA says of the first wave, beside or in place of a time."""

    IMMINENT = "ただちに津波来襲と予測", "imminent"
    ARRIVING = "津波到達中と推測", "presumed to be arriving"
    PRESUMED_ARRIVED = "既に津波到達と推測", "presumed to have arrived"
    ARRIVED_IN_PLACES = "早いところでは既に津波到達と推定", "presumed to have arrived in places"
    CONFIRMED = "第１波の到達を確認", "arrival confirmed"
    UNIDENTIFIED = "第１波識別不能", "observed, first wave unclear"
    """A tsunami was seen, but not when it began (manual p74)."""
    MISSING = "欠測", "no data"


_FORECAST_LASTS = timedelta(hours=24)
_ARRIVED = {
    Arrival.ARRIVING,
    Arrival.PRESUMED_ARRIVED,
    Arrival.ARRIVED_IN_PLACES,
    Arrival.CONFIRMED,
    Arrival.UNIDENTIFIED,
}


@dataclass(frozen=True, kw_only=True)
class TsunamiPlace(Value):
    """A coast or a station, and its first wave."""

    code: str
    """From the table `tsunami_area` or `tide_station`, or for an estimate in VTSE52, `tsunami_coast`."""
    name: str
    """The Japanese name of the coast or station."""
    arrival_time: datetime | None
    """When the first wave is expected, or was observed. A forecast drops it once the wave is there: see `arrival`."""
    arrival: Arrival | None
    """What JMA says of the first wave beside or in place of a time. `None` if it says nothing."""
    has_arrived: bool | None
    """Whether the first wave has come, or is presumed to have. `None` if the telegram does not tell."""
    arrival_revision: Revision | None
    """Whether the first wave's entry is new or updated in this telegram. `None` if no change is marked."""


@dataclass(frozen=True, kw_only=True)
class TideForecast(TsunamiPlace):
    """The expected first wave and high tide at one point of a coast."""

    high_tide_time: datetime | None
    """When the tide is high (満潮時刻), which adds to a tsunami. `None` if not stated."""


@dataclass(frozen=True, kw_only=True)
class TsunamiPeak(TsunamiPlace):
    """A coast or a station, and its highest wave."""

    height: TsunamiHeight | None
    """The highest wave, as forecast, observed or estimated. `None` if there is neither number nor word."""
    height_time: datetime | None
    """When the highest wave came, or is estimated to. `None` if not stated, as for a forecast area."""
    height_revision: Revision | None
    """Whether the height is new or updated in this telegram. `None` if no change is marked."""


@dataclass(frozen=True, kw_only=True)
class TsunamiArea(TsunamiPeak):
    """A forecast area (津波予報区). Its code has nothing to do with prefecture codes."""

    kind_code: str | None
    """From the table `tsunami_kind`. The codes have no order: use `level`."""
    level: TsunamiLevel | None
    """The warning, advisory or forecast now in force here. `None` if the telegram does not state it."""
    previous_level: TsunamiLevel | None
    """The level before, as this telegram states it. `None` if it does not."""
    is_lifted: bool
    """A warning or advisory has ended here. A forecast of slight change may remain."""
    stations: tuple[TideForecast, ...]
    """Arrivals and high tides at points of this coast. Only tsunami information (津波情報) lists them."""


@dataclass(frozen=True, kw_only=True)
class TsunamiObservation(TsunamiPeak):
    """What one station, on the coast or offshore, has observed of a tsunami."""

    area_code: str | None
    """The station's forecast area, from the table `tsunami_area`. `None` offshore."""
    area_name: str | None
    """The Japanese name of the station's forecast area. `None` offshore."""
    sensor: str | None
    """The kind of instrument, such as a GPS buoy (ＧＰＳ波浪計) or a pressure gauge (水圧計). `None` if unstated."""
    initial: str | None
    """How the first wave began: 押し (the sea rose) or 引き (it fell). `None` if not stated."""
    implies_warning_level: bool
    """Offshore, the height is withheld but marked as updated: JMA's sign for warning-level waves (manual p90)."""


def _first_wave(first: seis.FirstHeight | None, *, is_observed: bool = False) -> dict[str, Any]:
    """The fields of a `TsunamiPlace` beyond its name."""
    first = first or seis.FirstHeight()
    arrival = read_term(Arrival, first.condition)
    has_arrived = None
    if arrival in _ARRIVED:
        has_arrived = True
    elif first.arrival_time and (arrival is None or arrival.is_known):
        has_arrived = is_observed
    return {
        "arrival_time": first.arrival_time,
        "arrival": arrival,
        "has_arrived": has_arrived,
        "arrival_revision": read_term(Revision, first.revise),
    }


def _waves(source: seis.TsunamiItem | seis.TsunamiStation, *, is_before_2013: bool = False) -> dict[str, Any]:
    """The fields of a `TsunamiPeak` beyond its name."""
    is_station, peak = isinstance(source, seis.TsunamiStation), source.max_height
    return _first_wave(source.first_height, is_observed=is_station) | {
        "height": read_height(peak, is_class=not is_station, is_before_2013=is_before_2013),
        "height_time": peak.date_time if peak else None,
        "height_revision": read_term(Revision, peak.revise) if peak else None,
    }


def _identified(code: str, name: str) -> tuple[str, str]:
    """A coast that has lost its name or its code is still one that people must be told of."""
    if code and name:
        return code, name
    from denbun import codes

    entries = codes.table("tsunami_area").values()
    return next(((each.code, each.name) for each in entries if each.code == code or each.name == name), (code, name))


def _area(item: seis.TsunamiItem, is_before_2013: bool) -> TsunamiArea:
    kind, last_kind = (item.category.kind, item.category.last_kind) if item.category else (None, None)
    level = read_level(kind) if kind else None
    previous = read_level(last_kind) if last_kind else None
    has_fallen = level is not None and previous is not None and level < TsunamiLevel.ADVISORY <= previous
    code, name = _identified(item.area.code.strip(), item.area.name.strip())
    return made(
        TsunamiArea,
        {
            "code": code,
            "name": name,
            **_waves(item, is_before_2013=is_before_2013),
            "kind_code": kind.code.strip() if kind else None,
            "level": level,
            "previous_level": previous,
            "is_lifted": has_fallen or (kind is not None and kind.code.strip() in LIFTING_CODES),
            "stations": tuple(map(_tide, item.stations)),
        },
    )


def _tide(station: seis.TsunamiStation) -> TideForecast:
    return made(
        TideForecast,
        {
            "code": station.code.strip(),
            "name": station.name.strip(),
            **_first_wave(station.first_height),
            "high_tide_time": station.high_tide_date_time,
        },
    )


def _observation(item: seis.TsunamiItem, station: seis.TsunamiStation) -> TsunamiObservation:
    waves = _waves(station)
    is_withheld = waves["height"] is not None and waves["height"].word == HeightWord.OBSERVING
    area_code = trimmed(item.area.code)
    return TsunamiObservation(
        code=station.code.strip(),
        name=station.name.strip(),
        **waves,
        area_code=area_code,
        area_name=trimmed(item.area.name),
        sensor=trimmed(station.sensor),
        initial=trimmed(station.first_height.initial),
        implies_warning_level=area_code is None and is_withheld and waves["height_revision"] == Revision.UPDATED,
    )


def _estimate(item: seis.TsunamiItem) -> TsunamiPeak:
    return TsunamiPeak(code=item.area.code.strip(), name=item.area.name.strip(), **_waves(item))


def is_before_2013(telegram: Telegram) -> bool:
    """The manual describes the products since then, whose heights, titles and comments differ."""
    return telegram.type_code in ("VTSE40", "VTSE50")


def items_of(part: seis.TsunamiDetail | None) -> list[seis.TsunamiItem]:
    return part.items if part else []


class TsunamiReport(Telegram):
    """Tsunami warnings (VTSE41), tsunami information (VTSE51), or offshore observations (VTSE52).

    A lifting comes as an ordinary telegram (`is_all_clear`). A cancellation is not one.
    """

    @cached_property
    def level(self) -> TsunamiLevel | None:
        """The highest level in force when it was sent. `None` if it states none, as VTSE52 does not."""
        levels = [area.level for area in self.areas if area.level]
        highest = max((level for level in levels if level.is_known), default=None)
        if highest is not None and highest >= TsunamiLevel.ADVISORY:
            return highest
        # Neither an unknown level nor a missing one may hide behind a harmless one.
        is_complete = len(levels) == len(self.areas)
        return next((level for level in levels if not level.is_known), highest if is_complete else None)

    @cached_property
    def is_all_clear(self) -> bool:
        """The last warning or advisory is lifted. A forecast of slight change may remain until `valid_until`."""
        all_below = all(area.level is not None and area.level < TsunamiLevel.ADVISORY for area in self.areas)
        return all_below and any(area.is_lifted for area in self.areas)

    def level_at(self, time: datetime) -> TsunamiLevel | None:
        """Like `level`, but a forecast has ended at `valid_until`. No telegram announces that (manual p9).

        Tsunami information (VTSE51) does not repeat that time, so there a forecast is taken to last 24 hours.
        """
        has_lapsed = time >= self.valid_until if self.valid_until else time - self.reported_at >= _FORECAST_LASTS
        return TsunamiLevel.NONE if has_lapsed and self.level == TsunamiLevel.FORECAST else self.level

    @cached_property
    def earthquakes(self) -> tuple[Earthquake, ...]:
        """The earthquakes that caused it. One tsunami may have several."""
        return tuple(read_earthquake(each) for each in seis_body(self).earthquakes if not is_assumed(each))

    @cached_property
    def areas(self) -> tuple[TsunamiArea, ...]:
        """Each forecast area, from the body. The headline merges areas and leaves out advisories (manual p12)."""
        return tuple(_area(item, is_before_2013(self)) for item in items_of(tsunami_of(self).forecast))

    @cached_property
    def observations(self) -> tuple[TsunamiObservation, ...]:
        """What each station has seen, on the coast (VTSE51) or offshore (VTSE52). Empty in a warning (VTSE41)."""
        items = items_of(tsunami_of(self).observation)
        return tuple(_observation(item, station) for item in items for station in item.stations)

    @cached_property
    def estimates(self) -> tuple[TsunamiPeak, ...]:
        """The waves estimated for coasts (沿岸地域) from offshore observations, as in VTSE52."""
        return tuple(map(_estimate, items_of(tsunami_of(self).estimation)))

    def _gist(self) -> list[object]:
        return [self.level, "(all clear)" if self.is_all_clear else None]

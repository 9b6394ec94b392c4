"""Weather bulletins (気象防災速報): VPBS50, and the legacy VPOA50 that repeats its record rain."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import TYPE_CHECKING

from denbun.telegrams.weather.report import (
    NamedArea,
    WeatherTelegram,
    headline_items,
    infos_of,
    named,
    properties,
)
from denbun.values.terms import Term, term_of
from denbun.values.text import finite, folded
from denbun.values.value import Value

if TYPE_CHECKING:
    from denbun_models import eb, mete


_RECORD_RAIN = r"([^\s、。]{1,30}?)(付近)?で(?:1時間に)?(約)?([0-9]{2,3})ミリ(以上)?"
_FIRST_SENTENCE = r"[0-9][時分]、?(\D+?)で記録的短時間大雨"


class BulletinTag(Term):
    """The subject of a bulletin (情報タグ). JMA may add others."""

    RAIN_BAND = "線状降水帯発生", "a stationary rain band has formed"
    RAIN_BAND_EXPECTED = "線状降水帯直前", "a stationary rain band is expected within three hours", "線状降水帯直前予測"
    RECORD_RAIN = "記録雨", "record hourly rain", "記録的短時間大雨"
    INTENSE_SNOW = "短時間大雪", "intense snowfall"


@dataclass(frozen=True, kw_only=True)
class ObservedAmount(Value):
    """Rain or snow in one municipality, or at one station."""

    code: str
    """The code of the municipality, or of the station if `is_station`. Empty if the telegram gives none."""
    name: str
    """The Japanese name of the municipality or station."""
    is_station: bool
    """Whether it was measured at a station. If so, `code` is a station's and no area's."""
    value: float | None
    """How much fell, in `unit`. `None` if no number is stated."""
    unit: str | None
    """`mm` of rain, or `cm` of snow."""
    hours: int | None
    """How long it took to fall."""
    time: datetime | None
    """When it was observed. `None` if not stated."""
    is_approximate: bool
    """Whether JMA gives it as "about" (約), as for an estimate from radar."""
    is_lower_bound: bool
    """Whether JMA gives it as "at least" (以上)."""


def _amounts(item: mete.Item) -> Iterator[ObservedAmount]:
    measured: list[tuple[eb.Precipitation | eb.SnowfallDepth, datetime | None]] = []
    for each in properties(item):
        measured += [(rain, part.time) for part in each.precipitation_parts for rain in part.precipitations]
        if snow := each.snowfall_depth_part:
            measured += [(depth, snow.time) for depth in snow.snowfall_depths]
    if item.station:
        code, name = item.station.codes[0].value if item.station.codes else "", item.station.name
    else:
        code, name = (item.area.code or "", item.area.name) if item.area else ("", "")
    for amount, time in measured:
        hours = re.search("([0-9]{1,3})時間", folded(amount.type))
        yield ObservedAmount(
            code=code.strip(),
            name=name.strip(),
            is_station=item.station is not None,
            value=finite(amount.value),
            unit=amount.unit,
            hours=int(hours[1]) if hours else None,
            time=time,
            is_approximate="約" in (amount.condition or ""),
            is_lower_bound="以上" in (amount.condition or ""),
        )


def _amounts_in_prose(bulletin: WeatherBulletin) -> Iterator[ObservedAmount]:
    """As in 伊那付近で１時間に約１００ミリ. Radar gives an amount near (付近) a town, and a gauge at itself."""
    from denbun import codes

    prefectures = {area.code[:2] for area in bulletin.areas}
    towns = {each.name: code for code, each in codes.table("warning_area").items() if code[:2] in prefectures}
    text = unicodedata.normalize("NFKC", bulletin.headline or "")
    for name, near, about, value, more in re.findall(_RECORD_RAIN, text):
        yield ObservedAmount(
            code=towns.get(name, "") if near else "",
            name=name,
            is_station=not near,
            value=float(value),
            unit="mm",
            hours=1,
            time=None,
            is_approximate=bool(about),
            is_lower_bound=bool(more),
        )


def towns_in_prose(bulletin: WeatherBulletin) -> list[str]:
    """The warning areas that the headline of a VPOA50 names. Empty unless all of its places are known.

    A gauge has a name of its own, so it is placed only where the first sentence names towns, as in
    １３時１０分、北海道美幌町で記録的短時間大雨.
    """
    from denbun import towns

    prefectures = {area.code[:2] for area in bulletin.areas}
    known = {
        before + name: towns.warning_areas(code)
        for prefecture in prefectures
        for code in towns.overlapping(prefecture)
        for before in ("", towns.full_name(prefecture))
        for name in (towns.full_name(code), towns.area_name(code) or code)
    }
    first = re.search(_FIRST_SENTENCE, unicodedata.normalize("NFKC", bulletin.headline or ""))
    leading = re.split("[、・]", first[1]) if first else []
    names = [each.name for each in bulletin.amounts if not each.is_station]
    if leading and all(name in known for name in leading):
        names += leading
    elif any(each.is_station for each in bulletin.amounts):
        return []
    return [code for name in names for code in known[name]] if all(name in known for name in names) else []


class WeatherBulletin(WeatherTelegram):
    """A bulletin on extreme weather (気象防災速報), such as record rain or a stationary rain band.

    Each stands alone: nothing replaces, lifts or expires it (p4, p35).
    """

    @cached_property
    def tags(self) -> tuple[BulletinTag, ...]:
        """What it is about."""
        if self.type_code == "VPOA50":
            return () if self.is_cancelled else (BulletinTag.RECORD_RAIN,)
        kinds = [kind for item in headline_items(self, "情報タグ") for kind in item.kinds]
        words = dict.fromkeys(word for kind in kinds for word in (kind.condition or "").split())
        return tuple(term_of(BulletinTag, word) for word in words)

    @cached_property
    def is_forecast(self) -> bool:
        """The rain band is expected, and has not formed. The XML files it under observations all the same."""
        return BulletinTag.RAIN_BAND_EXPECTED in self.tags and BulletinTag.RAIN_BAND not in self.tags

    @cached_property
    def areas(self) -> tuple[NamedArea, ...]:
        """The subdivisions or districts that it concerns, with codes of six digits."""
        items = [item for item in headline_items(self) if any(kind.code != "0" for kind in item.kinds)]
        return tuple(dict.fromkeys(named(area) for item in items for area in item.areas.areas))

    @cached_property
    def amounts(self) -> tuple[ObservedAmount, ...]:
        """The rain or snow that it reports. VPOA50 gives them only in its `headline`, and they are read from that."""
        if self.type_code == "VPOA50":
            return () if self.is_cancelled else tuple(_amounts_in_prose(self))
        return tuple(amount for info in infos_of(self) for item in info.items for amount in _amounts(item))

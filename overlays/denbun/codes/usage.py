"""Which table a code is in, where its telegram does not say.

The facts are those of JMA's code management table (コード管理表) of 2024-04-18 and of each product's manual. Numbers
collide between tables, so a code that no line here covers has no table.
"""

from collections.abc import Callable
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import NamedTuple


class Use(NamedTuple):
    """One place where a table is used. In each pattern, `*` is any text and `|` parts alternatives."""

    table: str
    info_kinds: str
    paths: str
    """The end of the code's path, without indexes."""
    sections: str = "*"
    """The `type` of the section that holds the code, such as an Information, a Warning or an Office."""


_KIND = "Kind/Code|LastKind/Code|NextKind/Code"
_AREA = "Area/Code|Area/CodeList|TargetArea/Code|TargetArea/CodeList"
_STATION = "Station/Code"
_RISK = "Significancy/Code|CriteriaClass/Code"

_QUAKES = "震度速報|地震情報|長周期地震動に関する観測情報"
_TSUNAMIS = "津波警報・注意報・予報|津波情報"
_VOLCANOES = (
    "噴火警報・予報|噴火速報|噴火に関する火山観測報|火山の状況に関する解説情報"
    "|火山現象に関する海上警報・海上予報|降灰予報|推定噴煙流向報"
)
_ASH = "火山灰予報|火山灰警報・注意報"
_WEATHER_WARNINGS = "気象警報・注意報|気象警報・注意報時系列|気象特別警報報知"
_LOCAL_WARNINGS = f"{_WEATHER_WARNINGS}|竜巻注意情報|記録的短時間大雨情報"
_SCALES_ABOVE_TOWNS = (
    "*（府県予報区等）|*（一次細分区域等）|*（市町村等をまとめた地域等）|*（発表細分）|*（警報注意報種別毎）"
)
_RIVERS = "指定河川洪水予報|水位周知河川に関する情報"
_FORECASTS = "府県天気予報|府県週間天気予報"
_LIKELIHOODS = "警報級の可能性（明日まで）|警報級の可能性（明後日以降）"
_SEASONS = "季節予報|２週間気温予報|早期天候情報|異常天候早期警戒情報"

USES = (
    # Earthquakes and tsunamis. A CodeDefine says the same of the body, if there is one.
    Use("eew_headline_kind", "緊急地震速報", "Information/Item/Kind/Code|Information/Item/LastKind/Code"),
    Use("eew_kind", "緊急地震速報", "Category/Kind/Code|Category/LastKind/Code"),
    Use("eew_prefecture", "緊急地震速報", "Forecast/Pref/Code"),
    Use("prefecture", f"{_QUAKES}|緊急地震速報", "Observation/Pref/Code"),
    Use("area", f"{_QUAKES}|緊急地震速報", "Pref/Area/Code"),
    Use("city", f"{_QUAKES}|緊急地震速報", "Pref/Area/City/Code"),
    Use("station", "地震情報", "City/IntensityStation/Code"),
    Use("realtime_station", "緊急地震速報", "City/IntensityStation/Code"),
    Use("long_period_station", "長周期地震動に関する観測情報", "Area/IntensityStation/Code"),
    Use("tsunami_kind", _TSUNAMIS, _KIND),
    Use("tsunami_area", _TSUNAMIS, "Forecast/Item/Area/Code|Observation/Item/Area/Code"),
    Use("tsunami_coast", _TSUNAMIS, "Estimation/Item/Area/Code"),
    Use("city", _TSUNAMIS, "Area/City/Code"),
    Use("tide_station", _TSUNAMIS, _STATION),
    # Volcanoes
    Use("volcano_kind", _VOLCANOES, _KIND),
    Use("ash_kind", _ASH, _KIND),
    Use("volcano", _ASH, "AshSource/Area/Code"),
    Use("volcano", f"{_VOLCANOES}|{_ASH}", _AREA, "*（対象火山）"),
    Use("city", f"{_VOLCANOES}|{_ASH}", _AREA, "*（対象市町村等）|*（対象市町村の防災対応等）"),
    Use("prefecture", _ASH, _AREA, "*（都道府県）"),
    # Weather warnings
    Use("weather_kind", _WEATHER_WARNINGS, _KIND),
    Use("tornado_kind", "竜巻注意情報", _KIND),
    Use("record_rain_kind", "記録的短時間大雨情報", _KIND),
    Use("city", _LOCAL_WARNINGS, _AREA, "*（市町村等）"),
    Use("forecast_area", _LOCAL_WARNINGS, _AREA, _SCALES_ABOVE_TOWNS),
    Use("surge_section", _WEATHER_WARNINGS, _AREA, "*（高潮予報区間）"),
    Use("significancy", f"{_WEATHER_WARNINGS}|気象解説情報|水位周知河川に関する情報", _RISK),
    Use("landslide_kind", "土砂災害警戒情報", _KIND),
    Use("city", "土砂災害警戒情報", "Warning/Item/Area/Code"),
    Use("forecast_area", "土砂災害警戒情報|平文情報", "TargetArea/Code"),
    Use("rain_risk", "気象危険度通知", _RISK),
    Use("forecast_area", "気象危険度通知|台風の暴風域に入る確率", "PrefectureCode"),
    Use("forecast_area", "台風の暴風域に入る確率", _AREA, "台風情報"),
    # Rivers
    Use("flood_kind", "指定河川洪水予報", "Information/Item/Kind/Code"),
    Use("inundation_kind", "指定河川洪水予報", "Warning/Item/Kind/Code"),
    Use("water_level_kind", "水位周知河川に関する情報", _KIND, "*（河川）|*（発表区間）|*（府県予報区等）"),
    Use("flood_prefecture", _RIVERS, "PrefectureCode|PrefectureCodeList"),
    Use("gauge", _RIVERS, _STATION),
    Use("river_office", _RIVERS, "Office/Code", "水位関係"),
    Use("wmo_station", _RIVERS, "Office/Code", "気象関係"),
    # Forecasts and observations
    Use("forecast_area", f"{_FORECASTS}|{_LIKELIHOODS}", _AREA, "区域予報|独自予報"),
    Use("amedas_station", f"{_FORECASTS}|２週間気温予報", _STATION),
    Use("forecast_region", _SEASONS, _AREA),
    Use("wmo_station", "地方海上予報|天候情報|特殊気象報|生物季節観測報告気象報", _STATION),
    Use("phenology_kind", "生物季節観測報告気象報|特殊気象報", _KIND, "生物季節観測"),
    # The sea
    Use("marine_kind", "全般海上警報|地方海上警報|地方海上予報", _KIND),
    Use("high_seas_area", "全般海上警報", _AREA),
    Use("high_seas_area", "天気図情報", _AREA, "悪天情報"),
    Use("sea_area", "地方海上警報|地方海上予報", _AREA),
    # JMA's dictionary defines these for all products.
    Use("city", "*", "CityCode|CityCodeList|SubCityCode|SubCityCodeList"),
)

OTHER_FORMS: dict[str, Callable[[str], str]] = {
    # JMA's sheets have these codes as numbers, and telegrams differ in their leading zeros.
    "forecast_region": lambda code: code.lstrip("0"),
    "river_office": lambda code: code.zfill(5),
    # JMA's dictionary lets a CityCode be the five digits of the national standard.
    "city": lambda code: code.removesuffix("00"),
}
"""How else telegrams may write a code of these tables."""


@lru_cache(maxsize=4096)
def implied_table(info_kind: str, path: str, section: str) -> str | None:
    for use in USES:
        is_here = _matches(info_kind, use.info_kinds) and _matches(section, use.sections)
        if is_here and path.endswith(tuple(f"/{end}" for end in use.paths.split("|"))):
            return use.table
    return None


def _matches(text: str, patterns: str) -> bool:
    return any(fnmatchcase(text, pattern) for pattern in patterns.split("|"))

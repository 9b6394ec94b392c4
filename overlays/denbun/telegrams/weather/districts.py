"""The wider areas that forecasts and heat alerts name, in terms of the areas of weather warnings."""

from functools import cache, lru_cache

from denbun import codes
from denbun.values.text import folded

_WIDER_TABLES = ("warning_district", "warning_subdivision", "warning_group")
# JMA's table AreaForecastLocalM names these unions, but warnings do not use them.
_UNIONS = {
    "012000": ("012010", "012020"),  # 上川・留萌地方
    "014000": ("014010", "014020", "014030"),  # 釧路・根室・十勝地方
    "014100": ("014010", "014020"),  # 釧路・根室地方
    "015000": ("015010", "015020"),  # 胆振・日高地方
    "016000": ("016010", "016020", "016030"),  # 石狩・空知・後志地方
    "016100": ("016010", "016020"),  # 石狩・空知地方
    "017000": ("017010", "017020"),  # 渡島・檜山地方
    "020100": ("020010", "020020"),  # 津軽・下北
    "020200": ("020020", "020030"),  # 下北・三八上北
    "030100": ("030020", "030030"),  # 沿岸
    "070100": ("070010", "070020"),  # 中通り・浜通り
    "130100": ("130020", "130030"),  # 伊豆諸島
    "200100": ("200020", "200030"),  # 中部・南部
    "420100": ("420010", "420020", "420040"),  # 南部・北部・五島
    "460000": ("460100", "460040"),  # 鹿児島県
}


@cache
def _areas_by_wider_code() -> dict[str, set[str]]:
    areas: dict[str, set[str]] = {}
    for code, entry in codes.table("warning_area").items():
        for wider in filter(None, map(entry.ancestor, _WIDER_TABLES)):
            if not entry.is_retired:
                areas.setdefault(wider.code, set()).add(code)
    return areas


@lru_cache(maxsize=1024)
def warning_areas_in(code: str) -> tuple[str, ...]:
    """The seven-digit areas that make up a wider area. Any other code stands for itself."""
    within = _areas_by_wider_code()
    return tuple(sorted(area for each in _UNIONS.get(code, (code,)) for area in within.get(each, ()))) or (code,)


def wider_areas_of(code: str) -> list[str]:
    """The codes of all the wider areas that a seven-digit one lies in."""
    entry = codes.table("warning_area").get(code)
    own = [each.code for each in map(entry.ancestor, _WIDER_TABLES) if each] if entry else []
    return own + [union for union, parts in _UNIONS.items() if any(each in own for each in parts)]


def districts_named(name: str) -> list[codes.Code]:
    """The forecast districts that a name such as 埼玉県, 上川・留萌地方 or 鹿児島県（奄美地方を除く） stands for."""
    name = folded(name).replace("を除く", "除く")
    districts = {folded(each.name): each for each in codes.table("warning_district").values()}
    if exact := [each for known, each in districts.items() if name == known]:
        return exact
    if "除" in name:  # the district that it names is the one that it leaves out
        return [districts["鹿児島県(奄美地方除く)"]] if "鹿児島" in name and "奄美" in name else []
    if mentioned := [each for known, each in districts.items() if known.removesuffix("地方") in name]:
        return mentioned
    prefectures = [code for code, each in codes.table("prefecture").items() if each.name == name]
    return [each for each in districts.values() if each.code[:2] in prefectures]

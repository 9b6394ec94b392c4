"""Where a municipality lies, and how its codes overlap. Earthquake telegrams use wards, and weather other parts."""

from functools import cache, lru_cache
from math import asin, cos, radians, sin, sqrt
from typing import Any

from denbun import codes

_EARTH_RADIUS_KM = 6371.0
# The table does not say where these wards of Sendai, Shizuoka and Hamamatsu lie.
_WARD_LIES_IN = {
    "0410200": "0410001", "0410300": "0410001", "0410500": "0410002", "2210200": "2210001", "2210300": "2210001",
    "2213800": "2213001", "2213900": "2213001", "2214000": "2213002",
}  # fmt: skip
# Warnings name these only by their parts, and the one table that has them whole puts a region before the name.
_REAL_NAMES = {"0123300": "伊達市", "0160100": "日高町", "4220900": "対馬市"}


@cache
def _codes_by_town() -> dict[str, list[str]]:
    towns: dict[str, list[str]] = {}
    for code, entry in codes.table("city").items():
        if not entry.is_retired:
            towns.setdefault(codes.municipality_of(code), []).append(code)
    return towns


@cache
def _towns_by_prefecture() -> dict[str, list[str]]:
    prefectures: dict[str, list[str]] = {}
    for town in sorted(set(map(codes.municipality_of, codes.table("warning_area")))):
        prefectures.setdefault(town[:2], []).append(town)
    return prefectures


def is_prefecture(code: str) -> bool:
    return len(code) == 2


def municipalities(code: str) -> tuple[str, ...]:
    """The whole municipalities of a prefecture, or the one that any other code lies in."""
    return tuple(_towns_by_prefecture().get(code, ())) if is_prefecture(code) else (codes.municipality_of(code),)


def overlapping(code: str) -> list[str]:
    """All the codes in the tables whose land may be in this one, with itself and its whole municipality."""
    if is_prefecture(code):
        return [other for town in municipalities(code) for other in _codes_by_town()[town]]
    return [other for other in _codes_by_town().get(codes.municipality_of(code), [code]) if overlap(code, other)]


def overlap(one: str, other: str) -> bool:
    """In doubt they do. Either may be a prefecture, or a code of the past."""
    return one[:2] == other[:2] and any(_overlap(a, b) for a in codes.successors(one) for b in codes.successors(other))


def _overlap(one: str, other: str) -> bool:
    if is_prefecture(one) or is_prefecture(other):
        return True
    town = codes.municipality_of(one)
    if town != codes.municipality_of(other):
        return False
    if one == other or town in (one, other):
        return True
    wards = [code for code in (one, other) if code[:5] != town[:5]]
    if len(wards) == 2:
        return one[:5] == other[:5]
    if wards:
        part = other if wards[0] == one else one
        if own := _quoted_part(wards[0]):
            return own == area_name(part)
        return _is_ward_in(wards[0][:5] + "00", part)
    is_warning_area = [code in codes.table("warning_area") for code in (one, other)]
    return not (all(is_warning_area) or (quake_area(one) and quake_area(other)))


def quake_area(code: str) -> str | None:
    """The area (細分区域) of a code that earthquake telegrams use."""
    entry = codes.table("city").get(code)
    return entry.parent_code if entry and entry.parent_table == "area" else None


def full_name(code: str) -> str:
    """The real name, without the prefecture. The tables have 札幌中央区 for 札幌市中央区, and 大阪堺市北区."""
    name, town = area_name(code) or code, codes.municipality_of(code)
    if code == town or is_prefecture(code) or town not in codes.table("city"):
        return name
    city = full_name(town)
    if code not in codes.successors(code) and not name.endswith("区"):  # it has since become a city, or joined one
        return city
    if name.startswith(city):
        return name
    if code[:5] == town[:5]:
        return city + name
    return city + (name.partition(city)[2] or name.removeprefix(city[:-1]))


def _is_ward_in(ward: str, part: str) -> bool:
    """The table tells only in prose: a part lists its wards, or a piece of a ward names its part."""
    cities = codes.table("city")
    description = cities[part].name if part in cities else ""
    if description.endswith("区"):
        listed = description.partition("のうち")[2].replace("及び", "、").split("、")
        return full_name(ward).partition("市")[2] in listed
    pieces = [
        cities[code].name
        for code in _codes_by_town()[codes.municipality_of(ward)]
        if code[:5] == ward[:5] and code != ward
    ]
    if ward in _WARD_LIES_IN:
        return part == _WARD_LIES_IN[ward]
    return not pieces or any(f"「{area_name(part)}」" in each for each in pieces)


def area_name(code: str) -> str | None:
    """Without its prefecture, as warnings name it."""
    if code in _REAL_NAMES:
        return _REAL_NAMES[code]
    if entry := codes.table("warning_area").get(code) or codes.table("city_part").get(code):
        return entry.name
    entry = codes.table("city").get(code)
    prefecture = codes.table("prefecture").get(code[:2])
    if prefecture and is_prefecture(code):
        return prefecture.name
    if entry is None:
        return None
    name = entry.name.removeprefix(prefecture.name if prefecture else "")
    # A piece of a ward has a sentence for its name, which quotes the part of the city that it lies in.
    return f"{name.partition('のうち')[0]}（{part}）" if (part := _quoted_part(code)) else name


def _quoted_part(code: str) -> str:
    entry = codes.table("city").get(code)
    return entry.name.partition("「")[2].partition("」")[0] if entry else ""


@lru_cache(maxsize=8192)
def warning_areas(code: str) -> tuple[str, ...]:
    """Those of weather warnings that it overlaps. A code that no table has stands for itself."""
    return tuple(each for each in overlapping(code) if each in codes.table("warning_area")) or (code,)


def is_never_warned(area: str, hazard: str | None) -> bool:
    """JMA issues no warning of waves or of a storm surge for most warning areas that lie inland."""
    return hazard in codes.derived("never_warned").get(area, ())


def _from_shapes(name: str, code: str) -> Any:
    """The row of a derived table. For a code without a shape, that of the ward or municipality around it stands in."""
    rows = codes.derived(name)
    drawn = (each for each in (code, code[:5] + "00", codes.municipality_of(code)) if each in codes.derived("coasts"))
    return rows.get(next(drawn, ""))


def coasts(code: str) -> tuple[str, ...]:
    """The tsunami areas by its shore."""
    if is_prefecture(code):
        return tuple(sorted({coast for town in municipalities(code) for coast in coasts(town)}))
    return tuple(_from_shapes("coasts", code) or ())


def nearest_stations(code: str) -> tuple[str, ...]:
    """The tide stations of its own coasts, nearest first. Those of a prefecture are in order of code."""
    if is_prefecture(code):
        return tuple(sorted({station for town in municipalities(code) for station in nearest_stations(town)}))
    return tuple(_from_shapes("nearest_stations", code) or ())


def position(code: str) -> tuple[float, float] | None:
    """The latitude and longitude of a point in the middle of its main land. A prefecture has that of its first town."""
    extent = _from_shapes("extents", min(municipalities(code), default=code) if is_prefecture(code) else code)
    return (extent[0][0], extent[0][1]) if extent else None


def reaches(code: str, latitude: float, longitude: float, radius_km: float) -> bool:
    """Whether a circle may touch its land. In doubt it does, as for a code that has no shape."""
    if is_prefecture(code):
        return any(reaches(town, latitude, longitude, radius_km) for town in municipalities(code))
    extent = _from_shapes("extents", code)
    return extent is None or any(_km_between(latitude, longitude, y, x) <= radius_km + own for y, x, own in extent[1])


def within(latitude: float, longitude: float, radius_km: float) -> list[str]:
    """The whole municipalities that a circle `reaches`, in order of code."""
    near = (town for town, y, x, own in _circles() if _km_between(latitude, longitude, y, x) <= radius_km + own)
    return list(dict.fromkeys(near))


@cache
def _circles() -> list[tuple[str, float, float, float]]:
    extents = codes.derived("extents")
    towns = (town for listed in _towns_by_prefecture().values() for town in listed)
    return [(town, y, x, radius) for town in towns for y, x, radius in extents[town][1]]


def _km_between(latitude: float, longitude: float, other_latitude: float, other_longitude: float) -> float:
    north, east = radians(other_latitude - latitude), radians(other_longitude - longitude)
    haversine = sin(north / 2) ** 2 + cos(radians(latitude)) * cos(radians(other_latitude)) * sin(east / 2) ** 2
    return 2 * _EARTH_RADIUS_KM * asin(min(1, sqrt(haversine)))

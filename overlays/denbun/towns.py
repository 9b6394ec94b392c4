"""How the codes of one municipality overlap. Earthquake telegrams use wards, and weather warnings use other parts."""

from functools import cache

from denbun import codes

# The table does not say where these wards of Sendai, Shizuoka and Hamamatsu lie.
_WARD_LIES_IN = {
    "0410200": "0410001", "0410300": "0410001", "0410500": "0410002", "2210200": "2210001", "2210300": "2210001",
    "2213800": "2213001", "2213900": "2213001", "2214000": "2213002",
}  # fmt: skip


@cache
def _codes_by_town() -> dict[str, list[str]]:
    towns: dict[str, list[str]] = {}
    for code, entry in codes.table("city").items():
        if not entry.is_retired:
            towns.setdefault(codes.municipality_of(code), []).append(code)
    return towns


def overlapping(code: str) -> list[str]:
    """All the codes in the tables whose land may be in this one, with itself and its whole municipality."""
    return [other for other in _codes_by_town().get(codes.municipality_of(code), [code]) if overlap(code, other)]


def overlap(one: str, other: str) -> bool:
    """In doubt they do."""
    town = codes.municipality_of(one)
    if town != codes.municipality_of(other):
        return False
    if one == other or town in (one, other):
        return True
    wards = [code for code in (one, other) if code[:5] != town[:5]]
    if len(wards) == 2:
        return one[:5] == other[:5]
    if wards:
        return _is_ward_in(wards[0][:5] + "00", other if wards[0] == one else one)
    is_warning_area = [code in codes.table("warning_area") for code in (one, other)]
    return not (all(is_warning_area) or (quake_area(one) and quake_area(other)))


def quake_area(code: str) -> str | None:
    """The area (細分区域) of a code that earthquake telegrams use."""
    entry = codes.table("city").get(code)
    return entry.parent_code if entry and entry.parent_table == "area" else None


def full_name(code: str) -> str:
    """Without the prefecture. The tables shorten 札幌市中央区 to 札幌中央区, and put 胆振 before one 伊達市."""
    name, town = area_name(code) or code, codes.municipality_of(code)
    if code == town:
        return _NAMES_WITH_A_REGION.get(name, name)
    city = full_name(town)
    if name.startswith(city):
        return name
    return city + (name if code[:5] == town[:5] else name.removeprefix(city[:-1]))


_NAMES_WITH_A_REGION = {"胆振伊達市": "伊達市", "日高地方日高町": "日高町"}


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
    if entry := codes.table("warning_area").get(code) or codes.table("city_part").get(code):
        return entry.name
    entry = codes.table("city").get(code)
    prefecture = codes.table("prefecture").get(code[:2])
    return entry.name.removeprefix(prefecture.name if prefecture else "") if entry else None


def warning_areas(code: str) -> tuple[str, ...]:
    """Those of weather warnings that it overlaps. A code that no table has stands for itself."""
    return tuple(each for each in overlapping(code) if each in codes.table("warning_area")) or (code,)

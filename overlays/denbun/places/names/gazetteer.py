"""The places that can be named, their readings, and the records that the lookups in each language share."""

import re
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from denbun import codes, towns

# In order of code, and without 都, 府 or 県. JMA's table has none.
_PREFECTURE_READINGS = """
ほっかいどう あおもり いわて みやぎ あきた やまがた ふくしま いばらき とちぎ ぐんま さいたま ちば とうきょう かながわ
にいがた とやま いしかわ ふくい やまなし ながの ぎふ しずおか あいち みえ しが きょうと おおさか ひょうご なら わかやま
とっとり しまね おかやま ひろしま やまぐち とくしま かがわ えひめ こうち ふくおか さが ながさき くまもと おおいた
みやざき かごしま おきなわ
"""
_PREFECTURE_ENDINGS = {"都": "と", "道": "", "府": "ふ", "県": "けん"}


class Form(IntEnum):
    """How fully a name is given. Of the places that a text fits, only those with the fullest form count."""

    FULL = 0
    BARE = 1
    """Without its 県, 市, 区, 町 or 村."""
    LOOSE = 2
    """A form that counts only if nothing else fits."""


class Name(NamedTuple):
    code: str
    form: Form
    spelling: str


class Match(NamedTuple):
    form: Form
    is_variant: bool
    """The text has the name in other characters, as 鹿島 for 鹿嶋."""
    code: str


def best(matches: list[Match]) -> list[str]:
    """The codes that fit best. A city stands for a ward or a part of its own that has the same name."""
    least = min((match[:2] for match in matches), default=None)
    found = {match.code for match in matches if match[:2] == least}
    within = {code for code in found if (is_ward(code) or is_part(code)) and codes.municipality_of(code) in found}
    return sorted(found - within)


def is_ward(code: str) -> bool:
    """Of a designated city. Each of Tokyo's wards is a municipality."""
    return code.endswith("00") and codes.municipality_of(code) != code


def is_part(code: str) -> bool:
    return not towns.is_prefecture(code) and not code.endswith("00")


@cache
def named_codes() -> list[str]:
    """Every municipality and ward, and the parts that weather warnings name."""
    areas = [code for code, entry in codes.table("warning_area").items() if not entry.is_retired]
    wards = [code for code, entry in codes.table("city_part").items() if is_ward(code) and not entry.is_retired]
    return sorted({*areas, *wards, *map(codes.municipality_of, areas)})


def prefecture_readings(code: str) -> tuple[str, str]:
    """In full, and bare."""
    bare = _PREFECTURE_READINGS.split()[int(code) - 1]
    return bare + _PREFECTURE_ENDINGS[codes.table("prefecture")[code].name[-1]], bare


def reading(code: str) -> str:
    """Of the real name of a municipality, or of a ward without its city."""
    entry = codes.table("city")[code]
    if is_ward(code):
        city = codes.municipality_of(code)
        # The table has 大阪堺市北区, but 札幌中央区.
        start = reading(city) if towns.full_name(city) in entry.name else reading(city).removesuffix("し")
        return (entry.reading or "").partition(start)[2]
    if area := codes.table("warning_area").get(code):
        return area.reading or ""
    if entry.name == towns.full_name(code):
        return entry.reading or ""
    prefecture, bare = prefecture_readings(code[:2])
    return re.sub(f"^({prefecture}|{bare}|いぶり|ひだかちほう)", "", entry.reading or "")

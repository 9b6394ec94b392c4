"""Finds a municipality by any way of writing its name."""

import difflib
import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from denbun import codes
from denbun.codes import search_key
from denbun.errors import AmbiguousPlaceError, UnknownNameError
from denbun.towns import full_name

_KANA_ENDINGS = "(し|く|ちょう|まち|むら|そん)$"
_KINDS = {"市": "city|shi", "町": "town|cho|machi", "村": "village|mura|son", "区": "ward|ku"}
_ENGLISH_PREFECTURES = r"\b(prefecture|pref|metropolis|ken|fu|to|japan)\b"
_VARIANTS = str.maketrans("ゖヶヵゕ﨑髙檜龍竈", "けけけけ崎高桧竜釜")
# In order of code. JMA's table has none.
_READINGS = """
ほっかいどう あおもりけん いわてけん みやぎけん あきたけん やまがたけん ふくしまけん いばらきけん とちぎけん
ぐんまけん さいたまけん ちばけん とうきょうと かながわけん にいがたけん とやまけん いしかわけん ふくいけん
やまなしけん ながのけん ぎふけん しずおかけん あいちけん みえけん しがけん きょうとふ おおさかふ
ひょうごけん ならけん わかやまけん とっとりけん しまねけん おかやまけん ひろしまけん やまぐちけん とくしまけん
かがわけん えひめけん こうちけん ふくおかけん さがけん ながさきけん くまもとけん おおいたけん みやざきけん
かごしまけん おきなわけん
"""
_PREFECTURE_READINGS = _READINGS.split()


def _key(text: str) -> str:
    """English loses its long vowels, its word for prefecture, and the order of its parts."""
    plain = "".join(each for each in unicodedata.normalize("NFKD", text) if not "\u0300" <= each <= "\u036f").casefold()
    if not plain.isascii():
        return re.sub("[,、]", "", search_key(text)).translate(_VARIANTS)
    plain = re.sub(_ENGLISH_PREFECTURES, ",", plain)
    for kind, words in _KINDS.items():
        plain = re.sub(rf"\b({words})\b", f"{kind},", plain)
    plain = re.sub("o[ou]|oh(?![aiueo])", "o", re.sub("m(?=[bmp])", "n", plain)).replace("uu", "u")
    parts = ("".join(re.findall("[a-z市町村区]", part)) for part in plain.split(","))
    return ",".join(sorted(filter(None, parts)))


def _names(code: str) -> Iterator[tuple[int, str]]:
    """Each with its rank. A name in full beats one without its 市 or 町."""
    city, prefecture, town = codes.table("city")[code], codes.table("prefecture")[code[:2]], codes.municipality_of(code)
    entry = codes.table("warning_area").get(code) or codes.table("city_part").get(code) or city
    name, reading, english = full_name(code), entry.reading or "", city.name_en or ""
    # A city of wards has only a reading that starts with its prefecture.
    if code == town and entry is city and city.name.startswith(prefecture.name):
        reading = reading.removeprefix(_PREFECTURE_READINGS[int(prefecture.code) - 1])
    elif code == town and entry.name != name and entry.name.endswith(name):
        reading = re.sub("^(いぶり|ひだかちほう)", "", reading)
    is_part = code != town and code[:5] == town[:5]
    own = [name] if is_part else [name, entry.name, name.removeprefix(full_name(town))]
    for each in filter(None, own):
        yield from ((0, start + each) for start in ("", prefecture.name, re.sub("[都府県]$", "", prefecture.name)))
    yield from ((0, each) for each in (english, f"{english}, {prefecture.name_en}"))
    if is_part:
        return
    yield from ((0, each) for each in (city.name, reading, prefecture.name + reading))
    yield from ((1, each) for each in (name[:-1], prefecture.name + name[:-1], re.sub(_KANA_ENDINGS, "", reading)))
    stem, within = re.sub(" (City|Town|Village|Ward).*", "", english), english.partition(",")[2]
    for rank, each in enumerate((f"{stem} {_KINDS[name[-1]].partition('|')[0]}", stem)):
        yield from ((rank, f"{each}, {rest}") for rest in ("", within, f"{within} City", prefecture.name_en))


@cache
def _index() -> dict[str, dict[int, set[str]]]:
    areas = [code for code, entry in codes.table("warning_area").items() if not entry.is_retired]
    wards = [code for code, entry in codes.table("city_part").items() if code.endswith("00") and not entry.is_retired]
    index: dict[str, dict[int, set[str]]] = {}
    for code in {*areas, *wards, *map(codes.municipality_of, areas)}:
        for rank, name in _names(code):
            index.setdefault(_key(name), {}).setdefault(rank, set()).add(code)
    index.pop("", None)
    return index


def _candidates(name: str) -> set[str]:
    without_county = re.sub("^(.{2,3}?[都道府県])?.+?郡(?=.+[町村]$)", lambda match: match[1] or "", name)
    # English may come without commas, so each space may be where a name ends.
    words = name.split()
    splits = [f"{' '.join(words[:at])},{' '.join(words[at:])}" for at in range(1, min(len(words), 8))]
    for spelling in (name, without_county, *splits, *_with_kanji_prefecture(name)):
        if ranks := _index().get(_key(spelling)):
            return ranks[min(ranks)]
    return set()


def _with_kanji_prefecture(name: str) -> Iterator[str]:
    for entry, reading in zip(codes.table("prefecture").values(), _PREFECTURE_READINGS, strict=False):
        if search_key(name).startswith(reading):
            yield entry.name + search_key(name).removeprefix(reading)


def find(name: str) -> str:
    found = sorted(_candidates(name))
    if len(found) > 1:
        # A town and a part of it may share a name.
        found = [
            code for code in found if codes.municipality_of(code) == code or codes.municipality_of(code) not in found
        ]
    cities = [code for code in found if full_name(code).endswith("市")]
    if len(cities) == 1 and cities[0][2] == "1":  # Yokohama is the great city, unless a town of that name is asked for
        found = cities
    if len(found) == 1:
        return found[0]
    if found:
        listed = ", ".join(f"{_with_prefecture(code)} ({code})" for code in found)
        raise AmbiguousPlaceError(f"{name!r} could be {listed}: add the prefecture, or give the code", tuple(found))
    close = difflib.get_close_matches(_key(name[:50]), _index(), n=6, cutoff=0.65)
    guesses = dict.fromkeys(
        _with_prefecture(code) for key in close for each in _index()[key].values() for code in sorted(each)
    )
    advice = f": did you mean {', '.join(list(guesses)[:5])}?" if guesses else ""
    raise UnknownNameError(f"there is no municipality {name[:100]!r}{advice}")


def _with_prefecture(code: str) -> str:
    return codes.table("prefecture")[code[:2]].name + full_name(code)

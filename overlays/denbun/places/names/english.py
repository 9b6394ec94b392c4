"""Finds places by a name in Latin letters, with its prefecture, city or county in any order around it."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import accumulate, chain, combinations

from denbun import codes, towns
from denbun.places.names.counties import counties
from denbun.places.names.gazetteer import Form, Match, Name, best, is_part, is_ward, named_codes

_PREFECTURE_KINDS = ("prefecture", "pref", "metropolis", "ken", "fu", "to")
_KINDS = {
    "市": ("city", "shi"),
    "区": ("ward", "ku"),
    "町": ("town", "cho", "machi"),
    "村": ("village", "mura", "son"),
}
_ALL_KINDS = frozenset(chain(_PREFECTURE_KINDS, *_KINDS.values()))
_COUNTY_KINDS = ("gun", "county", "district")
# Three as they are read, and one as JMA's dictionary misspells it.
_OTHER_SPELLINGS = {"0140000": "Kucchan", "1848300": "Oi", "1920800": "Minamiarupusu", "4010700": "Kokuramimami"}
_MOST_WORDS = 12

Words = tuple[str, ...]


def _words(text: str) -> Words:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ī", "ii"))
    plain = "".join(each for each in letters if not unicodedata.combining(each))
    plain = re.sub(r"\b(prefecture|city|town|village) of ([a-z-]+)", r"\2 \1", plain)
    return tuple(word for word in re.findall("[a-z]+", re.sub("oh(?![aiueo])", "o", plain)) if word != "japan")


def _joined(words: Words) -> str:
    """The same for Ōta, Ohta and Oota, and for Gumma and Gunma."""
    return re.sub("m(?=[bmp])", "n", re.sub("o[ou]+", "o", "".join(words))).replace("uu", "u")


def _key(words: Words) -> str:
    """The word for the kind stays apart, because Shiroi-shi is not Shiroishi."""
    return f"{_joined(words[:-1])} {words[-1]}" if len(words) > 1 and words[-1] in _ALL_KINDS else _joined(words)


def key(text: str) -> str:
    return _key(_words(text))


@cache
def _prefecture_stems() -> set[str]:
    return {(each.name_en or "").removesuffix(" Prefecture") for each in codes.table("prefecture").values()}


def _names(code: str) -> Iterator[tuple[Form, str]]:
    is_prefecture = towns.is_prefecture(code)
    english = codes.table("prefecture" if is_prefecture else "city")[code].name_en or ""
    own, _, city = english.partition(",")
    if is_part(code):
        for kind in _KINDS[towns.full_name(codes.municipality_of(code))[-1]]:
            yield from ((Form.FULL, re.sub("City|Town|Village", kind, each)) for each in (english, f"{city} {own}"))
        return
    yield Form.FULL, own  # Tokyo's wards call themselves cities
    kinds = _PREFECTURE_KINDS if is_prefecture else _KINDS[towns.full_name(code)[-1]]
    for stem in filter(None, (re.sub(" (Prefecture|City|Town|Village|Ward)$", "", own), _OTHER_SPELLINGS.get(code))):
        yield Form.BARE, stem
        for kind in kinds:
            yield from ((Form.FULL, f"{stem} {kind}"), (Form.LOOSE, stem + kind))
        if stem not in _prefecture_stems():  # people call any town a city, but "Ishikawa City" is not Ishikawa Town
            yield from ((Form.LOOSE, f"{stem} {kind}") for kind in _KINDS["市"])


@cache
def index() -> dict[str, list[Name]]:
    """By key."""
    found: dict[str, list[Name]] = {}
    for code in (*codes.table("prefecture"), *named_codes()):
        for form, spelling in _names(code):
            found.setdefault(key(spelling), []).append(Name(code, form, spelling))
    found.pop("", None)
    return found


def _named(words: Words) -> list[Name]:
    """A last word such as "machi" may be the kind, or the end of a name such as O-machi."""
    return index().get(_key(words)) or index().get(_joined(words), [])


def _is_name_of(words: Words, code: str) -> bool:
    return any(name.code == code for name in _named(words))


def _is_county(words: Words) -> bool:
    """One word, or two as in Kita-Azumi, and then the word for a county."""
    if len(words) == 3 and (words[0] in _ALL_KINDS or any(towns.is_prefecture(n.code) for n in _named(words[:1]))):
        return False
    return len(words) in (2, 3) and words[-1] in _COUNTY_KINDS


def _surrounds(words: Words, code: str) -> bool:
    """Whether the words name nothing but what the place lies in."""
    for end in range(1, len(words) + 1):
        start = words[:end]
        is_around = (
            _is_name_of(start, code[:2])
            or (is_ward(code) and _is_name_of(start, codes.municipality_of(code)))
            or (_is_county(start) and towns.full_name(code)[-1] in "町村")
        )
        if is_around and _surrounds(words[end:], code):
            return True
    return not words


def _spans(words: Words) -> Iterator[tuple[int, int]]:
    return combinations(range(len(words) + 1), 2)


def _has_county_of(code: str, words: Words) -> bool:
    before_the_kind = [words[start : end - 1] for start, end in _spans(words) if _is_county(words[start:end])]
    return code in counties() and key(counties()[code].english) in map(_joined, before_the_kind)


def _may_lie_elsewhere(code: str, words: Words) -> bool:
    """The words name a county that is not the town's, and no prefecture that would settle it."""
    spans = [words[start:end] for start, end in _spans(words)]
    return code in counties() and any(map(_is_county, spans)) and not any(_is_name_of(each, code[:2]) for each in spans)


def _has_city_of(ward: str, words: Words) -> bool:
    """In "Kita Ward, Osaka" it is the city, but not in "Osaka Prefecture"."""
    return any(
        _is_name_of(words[start:end], codes.municipality_of(ward))
        and set(words[end : end + 1]).isdisjoint(_PREFECTURE_KINDS)
        for start, end in _spans(words)
    )


def _matches(pieces: list[Words]) -> list[Match]:
    words = tuple(chain(*pieces))
    commas = {at for at in accumulate(map(len, pieces)) if _ALL_KINDS.isdisjoint(words[at : at + 1])}
    fitting = [
        (name, start, end)
        for start, end in _spans(words)
        for name in _named(words[start:end])
        if is_part(name.code) or commas.isdisjoint(range(start + 1, end))
        if not towns.is_prefecture(name.code) or end - start == len(words)
        if _surrounds(words[:start], name.code) and _surrounds(words[end:], name.code)
    ]
    # Higashi Hiroshima is the city of that name, and only with a comma is it a ward of Hiroshima.
    return [
        Match(name.form, False, name.code)
        for name, start, end in fitting
        if not any(a <= start and end <= b and b - a > end - start and not is_part(n.code) for n, a, b in fitting)
    ]


def candidates(text: str) -> list[str]:
    pieces = [_words(piece) for piece in re.split("[,()]", text)]
    words = tuple(chain(*pieces))
    found = best(_matches(pieces)) if len(words) <= _MOST_WORDS else []
    is_placed = _has_city_of if all(map(is_ward, found)) else _has_county_of
    placed = [code for code in found if is_placed(code, words)]
    return placed or [code for code in found if not _may_lie_elsewhere(code, words)]

"""The name of a place in either language. One that the tables lack stays as the telegram has it."""

import re
from functools import cache
from typing import Protocol

from denbun import catalog, codes, towns
from denbun.places.place import Place
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Language, in_language
from denbun.values.text import folded
from denbun.wording.facts import Fact

_WIDER_AREAS = ("warning_district", "warning_subdivision", "warning_group")


class Named(Protocol):
    @property
    def code(self) -> str | None: ...
    @property
    def name(self) -> str | None: ...


@cache
def _english_by_name(table: str) -> dict[str, str]:
    return {folded(entry.name): entry.name_en for entry in codes.table(table).values() if entry.name_en}


def name_in(lang: Language, table: str, area: Named) -> str:
    """By its name before its code, because JMA has given some codes to other places since."""
    entry = codes.table(table).get(area.code or "")
    stated = area.name or (entry and entry.name) or area.code or "?"
    if lang == "ja":
        return stated
    if table == "city":
        return _town(area.code or "", stated)
    if entry and folded(entry.name) == folded(stated):
        return entry.name_en or stated
    return _english_by_name(table).get(folded(stated)) or (entry and entry.name_en) or stated


def _town(code: str, stated: str) -> str:
    own, whole = (codes.table("city").get(each) for each in (code, codes.municipality_of(code)))
    if own and own.name_en:
        return own.name_en
    return f"part of {whole.name_en}" if whole and whole.name_en and len(code) == 7 else stated


def place_name(lang: Language, place: Place) -> str:
    return in_language(lang, place.name, place.name_en)


def town_name(lang: Language, code: str) -> str:
    return in_language(lang, towns.full_name(code), _town(code, towns.full_name(code)))


def prefecture_name(lang: Language, code: str) -> str | None:
    """Of any code that begins with a prefecture's."""
    entry = codes.table("prefecture").get(code[:2])
    return in_language(lang, entry.name, entry.name_en or entry.name) if entry else None


def wider_name(lang: Language, area: Named) -> str:
    """Of a wider area of weather warnings. One may be called only 北西部, so its prefecture joins it."""
    code = area.code or ""
    entry = next((table[code] for table in map(codes.table, _WIDER_AREAS) if code in table), None)
    prefecture, own = prefecture_name("ja", code), area.name or (entry.name if entry else "")
    if entry is None or prefecture is None:
        return own
    if lang == "ja":
        return own if own.startswith(prefecture) else prefecture + own
    return ", ".join(filter(None, [None if own == prefecture else entry.name_en, prefecture_name(lang, code)]))


def product_name(lang: Language, telegram: Telegram) -> str:
    if lang == "ja":
        return re.sub(r"^火山名\s+", "", telegram.head_title) or telegram.title.removesuffix("a")
    return next((product.name_en for product in catalog.products(telegram.title)), telegram.title)


def headline_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    """JMA's own prose, which it writes only in Japanese."""
    sentences = re.findall(r"[^。]+。?", telegram.headline or "") if lang == "ja" else []
    return [Fact(each) for each in sentences if not each.isspace()]


def title_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    title = product_name(lang, telegram)
    if headline := headline_facts(lang, telegram):
        return [Fact(f"【{title}】"), *headline]
    return [Fact(in_language(lang, f"{title}が発表されました", f"JMA has issued: {title}"), shorter=(title,))]

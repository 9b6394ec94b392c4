"""The name of a place in either language. One that the tables lack stays as the telegram has it."""

import re
from functools import cache
from typing import Protocol

from denbun import catalog, codes
from denbun.places.place import Place
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Language, in_language
from denbun.values.text import folded
from denbun.wording.facts import Fact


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


def wider_name(lang: Language, area: Named) -> str:
    """Of a wider area of weather warnings. A subdivision is called only 北西部, so its district joins it."""
    part, district = (codes.table(name).get(area.code or "") for name in ("warning_subdivision", "warning_district"))
    if part and not district and (whole := part.parent):
        if lang == "en":
            return f"{part.name_en}, {whole.name_en}"
        return part.name if part.name.endswith("地方") else whole.name + part.name
    entry = district or codes.table("warning_group").get(area.code or "")
    return (entry.name_en if entry and lang == "en" else None) or area.name or ""


def product_name(lang: Language, telegram: Telegram) -> str:
    if lang == "ja":
        return re.sub(r"^火山名\s+", "", telegram.head_title) or telegram.title.removesuffix("a")
    return next((product.name_en for product in catalog.products(telegram.title)), telegram.title)


def headline_facts(lang: Language, telegram: Telegram) -> list[Fact]:
    """JMA's own prose, which it writes only in Japanese."""
    sentences = re.findall(r"[^。]+。?", telegram.headline or "") if lang == "ja" else []
    return [Fact(each) for each in sentences if not each.isspace()]

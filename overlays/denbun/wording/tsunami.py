"""Tsunami warnings and observations."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from denbun.places.alerts import highest_first
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation, TsunamiPeak, TsunamiPlace, TsunamiReport
from denbun.values.terms import Language, Scale, gravity, in_language
from denbun.values.text import folded
from denbun.values.tsunami import HeightWord, TsunamiHeight, TsunamiLevel
from denbun.wording.facts import Fact, listing
from denbun.wording.names import name_in
from denbun.wording.quantities import aside, clock

ALL_CLEAR = ("津波警報・注意報はすべて解除されました", "All tsunami warnings and advisories are lifted")
_EVACUATE = ("海岸や川沿いの人はただちに高い所へ避難してください", "Leave the coast and rivers for high ground now")
_KEEP_AWAY = ("海から上がり、海岸から離れてください", "Get out of the sea and keep away from the shore")


def height_text(lang: Language, height: TsunamiHeight) -> str:
    if lang == "ja":
        return " ".join(map(folded, height.text.split()))
    words = [
        height.word.label("en") if height.word else "",
        "rising" if height.is_rising else "",
        "no further data" if height.is_missing else "",
    ]
    if height.metres is not None:
        prefix = "over " if "超" in height.text else "under " if "未満" in height.text else ""
        words.insert(0, f"{prefix}{height.metres:g} m{' or more' if '以上' in height.text else ''}")
    return ", ".join(filter(None, words))


def first_wave_text(lang: Language, place: TsunamiPlace) -> str:
    return " ".join(filter(None, [clock(place.arrival_time), place.arrival and place.arrival.label(lang)]))


def level_name(lang: Language, level: Scale | None) -> str:
    """A damaged telegram may name a coast without its level."""
    return level.label(lang) if level else in_language(lang, "津波に関する情報", "Tsunami information")


def level_change_text(lang: Language, area: TsunamiArea) -> str | None:
    if area.previous_level is None or area.previous_level == area.level:
        return None
    if area.previous_level == TsunamiLevel.NONE:
        return in_language(lang, "新規", "new")
    previous = area.previous_level.label(lang)
    if area.is_lifted:
        return in_language(lang, f"{previous}を解除", f"{previous} lifted")
    return in_language(lang, f"{previous}から切替", f"was {previous}")


def history_text(lang: Language, highest: TsunamiLevel | None, level: TsunamiLevel | None) -> str | None:
    """The highest level, and what has become of it."""
    if highest is None or level is None or highest == level:
        return level.label(lang) if level else None
    if level.reaches(TsunamiLevel.ADVISORY):
        since = in_language(lang, f"現在は{level.label_ja}", f"now {level.label_en.lower()}")
    elif highest.reaches(TsunamiLevel.ADVISORY):
        since = in_language(lang, "解除済み", "lifted")
    else:
        since = in_language(lang, "終了", "ended")
    return highest.label(lang) + aside(lang, since)


def expected_height(lang: Language, area: TsunamiPeak) -> str | None:
    if area.height is None:
        return None
    height = height_text(lang, area.height)
    return in_language(lang, f"予想される高さ {height}", f"expected height {height}")


def advice(lang: Language, level: Scale | None) -> list[Fact]:
    if level is None or not level.reaches(TsunamiLevel.ADVISORY):
        return []
    return [Fact(in_language(lang, *(_EVACUATE if level.reaches(TsunamiLevel.WARNING) else _KEEP_AWAY)), is_vital=True)]


def coast_facts(lang: Language, areas: Iterable[TsunamiArea], verb: str = "") -> list[Fact]:
    """Each level with all its coasts, and after the gravest what to do. `verb` follows the level."""
    facts: list[Fact] = []
    ranked = sorted((area for area in areas if area.level != TsunamiLevel.NONE), key=lambda area: -gravity(area.level))
    for level, group in groupby(ranked, key=lambda area: area.level):
        coasts = list(group)
        is_warned = level != TsunamiLevel.FORECAST
        is_even = len({expected_height(lang, each) for each in coasts}) == 1 or not is_warned
        label = (
            level_name(lang, level)
            + verb
            + aside(lang, expected_height(lang, coasts[0]) if is_even and is_warned else None)
        )
        names = [
            name_in(lang, "tsunami_area", each)
            + aside(lang, None if is_even or not each.height else height_text(lang, each.height))
            for each in coasts
        ]
        facts += listing(label, names, in_full=is_warned) + ([] if facts else advice(lang, level))
    return facts


def lifted_label(lang: Language, what: str) -> str:
    return in_language(lang, f"{what}を解除", f"{what} lifted")


def lifting_facts(lang: Language, areas: Sequence[TsunamiArea]) -> list[Fact]:
    lifted = [area for area in areas if area.is_lifted and area.level and area.level < TsunamiLevel.ADVISORY]
    facts: list[Fact] = []
    for level in sorted({area.previous_level for area in lifted}, key=gravity, reverse=True):
        names = [name_in(lang, "tsunami_area", area) for area in lifted if area.previous_level == level]
        facts += listing(lifted_label(lang, level_name(lang, level)), names, in_full=True)
    return facts


def observed_text(lang: Language, station: TsunamiObservation) -> str:
    name = name_in(lang, "tide_station", station)
    return name + aside(lang, height_text(lang, station.height) if station.height else None)


def observation_facts(lang: Language, observations: Iterable[TsunamiObservation]) -> list[Fact]:
    seen = highest_first(observations)
    is_offshore = all(each.sensor for each in seen)
    label = in_language(
        lang,
        "沖合で津波を観測" if is_offshore else "津波を観測",
        f"Tsunami observed{' offshore' if is_offshore else ''}",
    )
    facts = [
        Fact(label, names, min(len(names), 5)) for names in [tuple(observed_text(lang, each) for each in seen)] if names
    ]
    if facts and (is_offshore or any(each.height and each.height.word == HeightWord.OBSERVING for each in seen)):
        facts.append(
            Fact(in_language(lang, "沿岸の津波はさらに高くなるおそれがあります", "Waves on the coast may be higher"))
        )
    return facts


def tsunami_facts(
    lang: Language, report: TsunamiReport, areas: Sequence[TsunamiArea], observations: Iterable[TsunamiObservation]
) -> list[Fact]:
    if report.is_all_clear:
        remaining = [area for area in areas if area.level == TsunamiLevel.FORECAST]
        return [Fact(in_language(lang, *ALL_CLEAR)), *coast_facts(lang, remaining)]
    warned = [area for area in areas if area.level != TsunamiLevel.FORECAST]
    slight = [area for area in areas if area.level == TsunamiLevel.FORECAST]
    facts = coast_facts(lang, warned) + lifting_facts(lang, areas) + observation_facts(lang, observations)
    return facts + coast_facts(lang, slight)

"""Tsunami warnings and observations."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from denbun import towns
from denbun.places.place import Place
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.hazards.coasts import is_warned
from denbun.state.hazards.tsunami import TsunamiAlert, highest_first
from denbun.state.moves import WORSE
from denbun.state.topics import Topic
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import Arrival, TsunamiArea, TsunamiObservation, TsunamiPeak, TsunamiPlace, TsunamiReport
from denbun.values.severity import Severity
from denbun.values.terms import Language, Scale, gravity, in_language
from denbun.values.text import folded
from denbun.values.tsunami import HeightWord, TsunamiHeight, TsunamiLevel
from denbun.wording.earthquake import source_facts
from denbun.wording.facts import Fact, Rank, grouped, listing, listings, sentence
from denbun.wording.names import name_in, town_name
from denbun.wording.quantities import aside, clock, in_a_row, time_text
from denbun.wording.words import Origin, Reader, Words, introduced, moved_label, report_of

ALL_CLEAR = ("津波警報・注意報はすべて解除されました", "All tsunami warnings and advisories are lifted")
_STILL_WARNED = ("ほかの沿岸では警報や注意報が続いています", "Warnings or advisories continue on other coasts")
_HIGHER_ON_COAST = ("沿岸の津波はさらに高くなるおそれがあります", "Waves on the coast may be higher")
_HIGHER_LATER = (
    "これまでの最大の高さで、場所によっては、またこの後に、さらに高くなるおそれがあります",
    "These are the highest so far: waves may be higher elsewhere on the coast, and higher ones may come",
)
_NAMES: dict[Scale | None, tuple[str, str]] = {
    TsunamiLevel.FORECAST: ("津波予報", "tsunami forecast"),
    TsunamiLevel.ADVISORY: ("津波注意報", "tsunami advisory"),
    TsunamiLevel.WARNING: ("津波警報", "tsunami warning"),
    TsunamiLevel.MAJOR_WARNING: ("大津波警報", "major tsunami warning"),
}
_HEIGHTS = {
    ChangeKind.RAISED: ("予想される津波の高さが上がりました", "Higher waves are now expected"),
    ChangeKind.LOWERED: ("予想される津波の高さが下がりました", "Lower waves are now expected"),
    ChangeKind.REVISED: ("予想される津波の高さが発表されました", "JMA has given the expected height of the waves"),
}
_ARRIVALS: dict[str, str] = {
    "直ちに津波来襲と予測": "the first wave is imminent",  # an older spelling
    Arrival.IMMINENT: "the first wave is imminent",
    Arrival.ARRIVING: "the first wave is presumed to be arriving",
    Arrival.CONFIRMED: "the first wave has arrived",
}
_D = TypeVar("_D")
_SLIGHT = ("若干の海面変動", "slight sea-level change")
_WAVES: dict[HeightWord | None, tuple[str, str]] = {
    HeightWord.HUGE: ("巨大な津波のおそれ", "huge waves expected"),
    HeightWord.HIGH: ("高い津波のおそれ", "high waves expected"),
    HeightWord.OBSERVING: ("高さは観測中", "height not yet given"),
    HeightWord.ESTIMATING: ("高さは推定中", "height not yet given"),
}


def height_text(lang: Language, height: TsunamiHeight) -> str:
    if lang == "ja":
        return " ".join(map(folded, height.text.split()))
    words = [
        height.word.label("en") if height.word and (height.word.is_known or height.metres is None) else "",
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


def _name(lang: Language, level: Scale | None) -> str:
    """As it reads within a sentence."""
    return in_language(lang, *_NAMES[level]) if level in _NAMES else level_name(lang, level)


def _short_name(lang: Language, level: Scale | None) -> str:
    return "major tsunami" if lang == "en" and level is TsunamiLevel.MAJOR_WARNING else _name(lang, level)


def expected_height(lang: Language, area: TsunamiArea) -> str | None:
    if area.level is TsunamiLevel.FORECAST:
        return in_language(lang, *_SLIGHT)
    height = _wave(lang, area.height)
    if area.height is None or area.height.metres is None:
        return height
    return in_language(lang, f"予想される高さ {height}", f"expected height {height}")


def _wave(lang: Language, height: TsunamiHeight | None) -> str | None:
    """JMA's words, such as 高い, do not stand alone as a number does."""
    if height and height.word in _WAVES and height.metres is None and not (height.is_missing or height.is_rising):
        return in_language(lang, *_WAVES[height.word])
    return height_text(lang, height) if height else None


def _arrival(lang: Language, area: TsunamiPlace) -> str | None:
    if area.arrival:
        return in_language(lang, area.arrival.label_ja, _ARRIVALS.get(area.arrival, area.arrival.label_en))
    time = time_text(lang, area.arrival_time) if area.arrival_time else None
    return time and in_language(lang, f"{time}に到達予想", f"first wave at {time}")


def coast_facts(lang: Language, areas: Iterable[TsunamiArea], kind: ChangeKind | None = None) -> list[Fact]:
    """Each level with all its coasts."""
    facts: list[Fact] = []
    ranked = sorted((area for area in areas if area.level != TsunamiLevel.NONE), key=lambda area: -gravity(area.level))
    for level, coasts in grouped(ranked, lambda area: area.level).items():
        label = moved_label(lang, kind, _name(lang, level))
        is_even = len({expected_height(lang, each) for each in coasts}) == 1
        names = [
            name_in(lang, "tsunami_area", each) + aside(lang, None if is_even else _wave(lang, each.height))
            for each in coasts
        ]
        text = label + aside(lang, expected_height(lang, coasts[0]) if is_even else None)
        shorter = label, _short_name(lang, level)
        facts.append(listing(text, names, in_full=level != TsunamiLevel.FORECAST, shorter=shorter))
    return facts


def observed_text(lang: Language, station: TsunamiObservation, *, may_grow: bool = True) -> str:
    """Once the warning is over, a wave is no longer said to be rising."""
    height = _wave(lang, station.height)
    height = height if may_grow else re.sub(" ?上昇中|(, )?rising", "", height or "")
    return name_in(lang, "tide_station", station) + aside(lang, height)


def observation_facts(lang: Language, seen: Sequence[TsunamiObservation], *, may_grow: bool = False) -> list[Fact]:
    """Their short forms have the highest. While a warning stands, JMA's cautions follow (comments 0111 to 0115)."""
    if not seen:
        return []
    is_offshore, top = all(each.sensor and not each.area_code for each in seen), (highest_first(seen) or seen)[0]
    label = in_language(
        lang,
        *(("沖合で津波を観測", "Tsunami observed offshore") if is_offshore else ("津波を観測", "Tsunami observed")),
    )
    names = tuple(observed_text(lang, each, may_grow=may_grow) for each in seen)
    forms = Fact(label, names, min(len(seen), 5)), Fact(label, (names[seen.index(top)],), 1)
    text, brief = (sentence(lang, each).rstrip("。.") for each in forms)
    height = height_text(lang, top.height) if top.height and top.height.metres and not is_offshore else None
    last = in_language(lang, f"津波はこれまでに{height}", f"Waves so far {height}") if height else label
    if not may_grow:
        return [Fact(text, shorter=(brief, last))]
    caution = in_language(lang, *(_HIGHER_ON_COAST if is_offshore else _HIGHER_LATER))
    stop, short = in_language(lang, "。", ". "), in_language(lang, "さらに高くなるおそれ", "Waves may grow")
    shorter = text + stop + short, brief + stop + short, in_a_row(lang, last, in_language(lang, short, "may grow"))
    return [Fact(text + stop + caution, shorter=shorter, last_resort=last)]


def _estimate_facts(lang: Language, coasts: Iterable[TsunamiPeak]) -> list[Fact]:
    label = in_language(lang, "沖合の観測から推定される津波", "Tsunami estimated from offshore observations")
    entries = (
        (label + aside(lang, _wave(lang, each.height), _arrival(lang, each)), name_in(lang, "tsunami_area", each))
        for each in coasts
    )
    return listings(entries, shorter=(label, in_language(lang, "津波の推定", "Tsunami estimate")))


def cause_facts(lang: Language, report: TsunamiReport) -> list[Fact]:
    is_eruption = "噴火" in (report.free_comment or "")
    return [
        Fact(fact.text)
        for each in report.earthquakes[:1]
        for fact in source_facts(lang, each.hypocenter, each.magnitude, is_eruption=is_eruption)
    ]


def _event_facts(reader: Reader, event: Event) -> list[Fact]:
    """How grave it has been, and its cause if no earthquake report tells that."""
    lang, is_past = reader.lang, reader.place is None and not is_warned(event.tsunami_level)
    has_no_alerts = event.tsunami_level == TsunamiLevel.NONE
    history = history_text(lang, event.highest_tsunami_level, event.tsunami_level)
    facts = [Fact(history, rank=Rank.VITAL)] if is_past and history and is_warned(event.highest_tsunami_level) else []
    facts += observation_facts(lang, highest_first(event.tsunami_observations)) if is_past and has_no_alerts else []
    is_located = reader.place or any(isinstance(each, ShakingReport) for each in event.telegrams)
    return facts + (cause_facts(lang, event.tsunami) if event.tsunami and not is_located else [])


def _details(alerts: Iterable[TsunamiAlert], kind: type[_D]) -> list[_D]:
    return [each.detail for each in alerts if type(each.detail) is kind]


def _towns_by_coast(prefecture: Place, coasts: Sequence[TsunamiAlert]) -> Iterator[tuple[TsunamiAlert, list[str]]]:
    """A town on two coasts goes under the first, which is the graver."""
    left = list(prefecture.towns)
    for coast in coasts:
        own = [code for code in left if coast.code in towns.coasts(code)]
        left = [code for code in left if code not in own]
        yield coast, own


class TsunamiWords(Words[TsunamiAlert]):
    is_pressing = True

    def label(self, lang: Language, alert: TsunamiAlert) -> str:
        return _name(lang, alert.level) if alert.topic is Topic.TSUNAMI else alert.topic.label(lang)

    def short_label(self, lang: Language, alert: TsunamiAlert) -> str:
        return _short_name(lang, alert.level) if alert.topic is Topic.TSUNAMI else self.label(lang, alert)

    def area(self, reader: Reader, alert: TsunamiAlert) -> str:
        return name_in(reader.lang, "tsunami_area", alert)

    def advice_subjects(self, alert: TsunamiAlert) -> list[str]:
        return [Topic.TSUNAMI]

    def details(self, lang: Language, alert: TsunamiAlert) -> list[str | None]:
        area = alert.detail
        return [expected_height(lang, area), _arrival(lang, area)] if isinstance(area, TsunamiArea) else []

    def levels(self, reader: Reader, alerts: Sequence[TsunamiAlert], kind: ChangeKind | None = None) -> list[Fact]:
        lang, coasts = reader.lang, [each for each in alerts if each.topic is Topic.TSUNAMI]
        if reader.is_town or kind is ChangeKind.LIFTED:
            facts = super().levels(reader, coasts, kind)
        elif reader.place:
            facts = [self._with_towns(reader, each, own, kind) for each, own in _towns_by_coast(reader.place, coasts)]
        else:
            facts = coast_facts(lang, _details(coasts, TsunamiArea), kind)
        stations = _details(alerts, TsunamiObservation)
        may_grow = any(each.severity is not Severity.INFORMATION for each in alerts) or not (reader.place or coasts)
        facts += observation_facts(lang, stations if reader.is_town else highest_first(stations), may_grow=may_grow)
        return facts + _estimate_facts(lang, _details(alerts, TsunamiPeak))

    def _with_towns(self, reader: Reader, coast: TsunamiAlert, own: list[str], kind: ChangeKind | None) -> Fact:
        lang, details = reader.lang, self.details(reader.lang, coast)
        label = moved_label(lang, kind, self.label(lang, coast))
        stated = *self.areas(reader, [coast]), *details
        text, headed = label + aside(lang, *stated), (label, in_a_row(lang, *stated))
        shorter = label + aside(lang, details[0]), label, self.short_label(lang, coast)
        if coast.level is TsunamiLevel.FORECAST:
            return Fact(text, shorter=shorter, headed=headed)
        names = [town_name(lang, code) for code in own]
        return listing(text, names, in_full=True, shorter=shorter, headed=headed)

    def lifted(self, reader: Reader, alerts: Sequence[TsunamiAlert], report: Telegram) -> list[Fact]:
        if reader.place is None and isinstance(report, TsunamiReport) and report.is_all_clear:
            return [Fact(reader.say(*ALL_CLEAR), shorter=(reader.say("津波警報等を解除", "Tsunami warnings lifted"),))]
        return super().lifted(reader, alerts, report)

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        lang, standing = reader.lang, self.levels(reader, self.own(change.alerts))
        area = self.own(change.alerts)[0].detail if change.alerts else None
        if area and change.topic is Topic.TSUNAMI_HEIGHT:
            return introduced(lang, reader.say(*_HEIGHTS[change.kind]), _wave(lang, area.height) or "", standing)
        if change.topic is Topic.TSUNAMI and change.kind is ChangeKind.REVISED:
            sooner = reader.say("津波の到達が早まる見込みです", "The tsunami is now expected sooner")
            return introduced(lang, sooner, reader.say("到達早まる", "now sooner"), standing)
        return super().changed(reader, change) + (standing if change.kind is ChangeKind.LIFTED else [])

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        if isinstance(source, Event):
            return _event_facts(reader, source)
        if not isinstance(report := report_of(source), TsunamiReport) or report.is_all_clear:
            return []
        if isinstance(source, Change) and source.kind is ChangeKind.LIFTED and is_warned(report.level):
            return [Fact(reader.say(*_STILL_WARNED), rank=Rank.VITAL)]
        is_told = isinstance(source, Change) and not (source.topic is Topic.TSUNAMI and source.kind in WORSE)
        return [] if is_told else cause_facts(reader.lang, report)

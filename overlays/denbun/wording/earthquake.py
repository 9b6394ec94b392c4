"""Earthquakes and their shaking."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from denbun import codes
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.hazards.coasts import is_warned
from denbun.state.hazards.earthquake import QuakeAlert, in_towns
from denbun.state.moves import of_topic
from denbun.state.registry import FAMILY_OF_TOPIC
from denbun.state.topics import Topic
from denbun.state.untracked import stated
from denbun.telegrams.earthquake import EarthquakeReport, ShakingReport, TsunamiOutlook
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.telegram import Telegram
from denbun.values.hypocenter import Hypocenter, Magnitude
from denbun.values.intensity import ForecastRange, Intensity
from denbun.values.severity import Severity
from denbun.values.terms import Language, Scale, gravest, gravity, in_language
from denbun.wording.facts import Fact, Rank, grouped, listing, names_text
from denbun.wording.names import name_in, town_name
from denbun.wording.quantities import aside, time_text
from denbun.wording.words import Origin, Reader, Words, introduced

# What each fixed comment says of a tsunami. Each speaks of its own cause only, which is an earthquake or an eruption.
_COMMENTS = {
    "0211": (
        "津波警報や注意報が発表されている沿岸があります",
        "Tsunami warnings or advisories are in force on some coasts",
    ),
    "0229": ("日本に津波が来るかどうかは調査中です", "JMA is assessing whether a tsunami will reach Japan"),
    "0212": (
        "この{cause}で日本の沿岸の海面がわずかに変動するかもしれませんが、被害の心配はありません",
        "This {cause} may change the sea level slightly on Japan's coasts, but no damage is expected",
    ),
    "0213": (
        "海面の変動がしばらく続く見込みなので、海水浴や磯釣りには注意してください",
        "Sea-level changes are likely to go on for a while, so take care when swimming or fishing from the shore",
    ),
    "0214": (
        "海面の変動がしばらく続く見込みなので、磯釣りには注意してください",
        "Sea-level changes are likely to go on for a while, so take care when fishing from the shore",
    ),
    "0215": ("この{cause}による津波の心配はありません", "This {cause} poses no tsunami threat"),
    "0230": ("この{cause}による日本への津波の影響はありません", "This {cause} poses no tsunami threat to Japan"),
    "0221": ("太平洋の広い範囲で津波のおそれがあります", "A tsunami is possible across much of the Pacific"),
    "0222": ("太平洋で津波のおそれがあります", "A tsunami is possible in the Pacific"),
    "0223": ("北西太平洋で津波のおそれがあります", "A tsunami is possible in the north-west Pacific"),
    "0224": ("インド洋の広い範囲で津波のおそれがあります", "A tsunami is possible across much of the Indian Ocean"),
    "0225": ("インド洋で津波のおそれがあります", "A tsunami is possible in the Indian Ocean"),
    "0226": ("震源の近くで津波のおそれがあります", "A tsunami is possible near the epicentre"),
    "0227": (
        "震源の近くで小さな津波のおそれがありますが、被害の心配はありません",
        "A small tsunami is possible near the epicentre, but no damage is expected",
    ),
    "0216": ("震源が海底なら津波のおそれがあります", "A tsunami is possible if the hypocentre is under the sea"),
    "0228": (
        "この規模の地震が浅い海底で起きると、津波を伴うことがあります",
        "An earthquake of this size can cause a tsunami if it is shallow and under the sea",
    ),
    "0217": ("今後の情報に注意してください", "Watch for updates"),
}
_CORRECTED = ("震源の情報が訂正されました", "JMA has corrected its estimate of this earthquake")
_NO_STRONG_SHAKING = (
    "緊急地震速報が出ましたが、強い揺れは観測されていません",
    "An early warning was issued, but no strong shaking was observed",
)
_NO_READING = (
    "市町村別の震度が発表され、ここでの観測はありません",
    "The list of intensities by municipality has no reading here",
)
_ERUPTION = ("海外で大規模な噴火がありました", "A large eruption occurred abroad")
_ERUPTION_OR_QUAKE = ("海外で大規模な噴火または地震がありました", "A large eruption or earthquake occurred abroad")
_MOST_EARTHQUAKES = 3


def depth_text(lang: Language, hypocenter: Hypocenter) -> str | None:
    if hypocenter.depth_km is None:
        return None
    if hypocenter.is_very_shallow:
        return in_language(lang, "ごく浅い", "very shallow")
    text = in_language(lang, f"深さ{hypocenter.depth_km:g}km", f"depth {hypocenter.depth_km:g} km")
    return text + in_language(lang, "以上", " or more") if hypocenter.is_700_km_or_more else text


def magnitude_text(lang: Language, magnitude: Magnitude | None) -> str | None:
    if magnitude and magnitude.exceeds_8:
        return in_language(lang, "M8を超える巨大地震", "above M8")
    return str(magnitude) if magnitude and magnitude.value is not None else None


def intensity_text(lang: Language, level: Scale | ForecastRange[Intensity]) -> str:
    if level is Intensity.UNREPORTED:
        return in_language(lang, "震度5弱以上と推定", "presumed intensity 5 Lower or more")
    if lang == "en" and isinstance(level, ForecastRange) and level.or_more and level.low:
        return f"about intensity {level.low.label_en} or more"
    return in_language(lang, "震度", "intensity ") + level.label(lang)


def long_period_text(lang: Language, level: Scale) -> str:
    return in_language(lang, "長周期地震動", "long-period ground motion ") + level.label(lang)


def source_facts(
    lang: Language, hypocenter: Hypocenter | None, magnitude: Magnitude | None, *, is_eruption: bool = False
) -> list[Fact]:
    size = magnitude_text(lang, magnitude)
    if hypocenter is None or not hypocenter.name:
        return [Fact(in_language(lang, f"規模は{size}です", f"Magnitude: {size}"))] if size else []
    name, details = name_in(lang, "epicenter", hypocenter), aside(lang, size, depth_text(lang, hypocenter))
    if is_eruption:
        return [Fact(in_language(lang, f"場所は{name}です", f"Place: {name}"))]
    brief = in_language(lang, f"震源は{name}", f"Epicentre: {name}")
    return [
        Fact(
            in_language(lang, f"{brief}{details}です", f"{brief}{details}"), shorter=(brief + aside(lang, size), brief)
        )
    ]


def _occurrence(lang: Language, time: datetime | None, strongest: Intensity | None) -> Fact:
    when = time and time_text(lang, time)
    japanese = f"{when}ごろ、地震がありました" if when else "地震がありました"
    at = f" at about {when}" if when else ""
    if strongest is None:
        return Fact(
            in_language(lang, japanese, f"An earthquake occurred{at}"),
            shorter=(in_language(lang, "地震", "Earthquake"),),
        )
    peak = _at_most(lang, strongest, "maximum")
    text = in_language(lang, f"【{peak}】{japanese}", f"An earthquake of {peak} occurred{at}")
    return Fact(text, shorter=(in_language(lang, f"{peak}の地震", f"Earthquake, {peak}"),))


def _at_most(lang: Language, level: Scale, english: str) -> str:
    """A level that is only presumed is no maximum."""
    text = intensity_text(lang, level)
    return text if level is Intensity.UNREPORTED else in_language(lang, f"最大{text}", f"{english} {text}")


def _reports(quake: ShakingReport | Event) -> list[ShakingReport]:
    return (
        [each for each in quake.telegrams if isinstance(each, ShakingReport)] if isinstance(quake, Event) else [quake]
    )


def outlook_facts(lang: Language, quake: ShakingReport | Event) -> list[Fact]:
    """What is known of a tsunami from this earthquake."""
    outlook, reports = quake.tsunami_outlook, _reports(quake)
    stating = [each for each in reports if outlook and each.tsunami_outlook == outlook]
    said = {each.code for report in stating[-1:] for each in report.comments}
    said |= {"0215"} if outlook is TsunamiOutlook.NO_THREAT and "0230" not in said else set()
    said |= {"0211"} if isinstance(quake, Event) and is_warned(quake.tsunami_level) else set()
    cause = in_language(lang, *(("噴火", "eruption") if _is_eruption(quake) else ("地震", "earthquake")))
    facts = {
        code: Fact(in_language(lang, *texts).format(cause=cause), rank=Rank.VITAL) for code, texts in _COMMENTS.items()
    }
    short = in_language(lang, "津波警報等あり", "Tsunami alerts in force")
    facts["0211"] = replace(facts["0211"], rank=Rank.NEWS, shorter=(short,), unless=Topic.TSUNAMI)
    facts["0217"] = replace(facts["0217"], rank=Rank.DETAIL)
    return [fact for code, fact in facts.items() if code in said]


def _is_eruption(quake: ShakingReport | Event) -> bool:
    """Whether JMA is sure of it, which only its prose tells."""
    comments = (each.free_comment or "" for each in _reports(quake) if each.mentions_eruption)
    return any(re.search("噴火が発生(?!した可能性)", each) for each in comments)


def _source_facts(lang: Language, quake: ShakingReport | Event) -> list[Fact]:
    # An early warning's estimate is no report of where it was.
    if isinstance(quake, Event) and (quake.hypocenter_source or "").startswith("VXSE4"):
        return []
    is_eruption = any(each.mentions_eruption for each in _reports(quake))
    return source_facts(lang, quake.hypocenter, quake.magnitude, is_eruption=is_eruption)


def quake_facts(
    lang: Language, quake: ShakingReport | Event, *, is_lead: bool = True, told: Scale | None = None
) -> list[Fact]:
    """When, where, how large, and whether there is a tsunami. `told` is an intensity that the text has already."""
    strongest, reports = quake.max_intensity, _reports(quake)
    if any(each.mentions_eruption for each in reports):
        text = in_language(lang, *(_ERUPTION if _is_eruption(quake) else _ERUPTION_OR_QUAKE))
        facts = [Fact(text, shorter=(in_language(lang, "海外の噴火情報", "Eruption report from abroad"),))]
    else:
        facts = [_occurrence(lang, quake.origin_time or quake.detected_at, strongest if is_lead else None)]
    facts += [Fact(in_language(lang, *_CORRECTED)) for each in reports[-1:] if each.is_hypocenter_corrected]
    facts += _source_facts(lang, quake)
    if strongest and not is_lead and strongest != told:
        peak = intensity_text(lang, strongest)
        facts.append(
            Fact(in_language(lang, f"全国で最も強い揺れは{peak}です", f"The strongest shaking anywhere was {peak}"))
        )
    facts += outlook_facts(lang, quake)
    is_false_alarm = any(each.had_early_warning_without_strong_shaking for each in reports[-1:])
    return [*facts, Fact(in_language(lang, *_NO_STRONG_SHAKING))] if is_false_alarm else facts


class EarthquakeWords(Words[QuakeAlert]):
    def label(self, lang: Language, alert: QuakeAlert) -> str:
        if alert.level is None:
            return alert.topic.label(lang)
        return (long_period_text if alert.topic is Topic.LONG_PERIOD else intensity_text)(lang, alert.level)

    def short_label(self, lang: Language, alert: QuakeAlert) -> str:
        if alert.topic is Topic.LONG_PERIOD and alert.level:
            return in_language(lang, "長周期", "long-period ") + alert.level.label(lang)
        return self.label(lang, alert)

    def area(self, reader: Reader, alert: QuakeAlert) -> str:
        if len(code := alert.code or "") != 7:
            return name_in(reader.lang, "area", alert)
        is_ward = code in codes.table("city") and codes.municipality_of(code) != code
        return town_name(reader.lang, code) if is_ward else super().area(reader, alert)  # telegrams have 静岡清水区

    def _strongest(self, reader: Reader, alerts: Sequence[QuakeAlert], when: str | None) -> list[Fact]:
        """Of one earthquake and one topic."""
        lang, ranked = reader.lang, sorted(alerts, key=lambda each: -gravity(each.level))
        levels = list(grouped(ranked, lambda each: each.level).values())[: 1 if reader.is_town else 3]
        facts: list[Fact] = []
        for group in levels:
            top, names = group[0], self.areas(reader, group)
            if facts and reader.place is None and top.topic is Topic.INTENSITY and top.severity is Severity.INFORMATION:
                break
            label, short = self.label(lang, top), self.short_label(lang, top)
            if not (reader.is_town and names):
                text = label + aside(lang, when if group is levels[0] else None)
                facts.append(listing(text, names, shorter=(label, short), headed=(label, when or "")))
                continue
            # The strongest shaking in an area must not pass for the town's own.
            most = _at_most(lang, top.level, "up to") if top.level and top.topic is Topic.INTENSITY else label
            where = names_text(lang, Fact("", names, min(len(names), 3)))
            text = reader.say(f"{where}で{most}", f"{most} in {where}")
            shorter = text, reader.say(f"周辺で{short}", f"{short} nearby")
            facts.append(Fact(text + aside(lang, when), shorter=shorter, headed=(text, when or "")))
        return facts

    def levels(self, reader: Reader, alerts: Sequence[QuakeAlert], kind: ChangeKind | None = None) -> list[Fact]:
        """A swarm brings many, so each has its time, and only the strongest are told."""
        if of_topic(Topic.EARTHQUAKE, alerts):
            return self._for_nation(reader, alerts)
        quakes, facts = grouped(alerts, lambda each: each.telegram.event_ids), []
        for group in list(quakes.values())[:_MOST_EARTHQUAKES]:
            time = group[0].telegram.origin_time or group[0].telegram.detected_at
            when = time_text(reader.lang, time) if time and kind is None else None
            when = when and reader.say(f"{when}ごろの地震", f"earthquake of {when}")
            for own in grouped(group, lambda each: each.topic).values():
                facts += self._strongest(reader, own, when)
        if (rest := len(quakes) - _MOST_EARTHQUAKES) > 0:
            texts = f"この1日にほかに{rest}回の地震で揺れました", f"Other earthquakes felt within a day: {rest}"
            facts.append(Fact(reader.say(*texts)))
        return facts

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        lang, quake = reader.lang, change.event or change.telegram
        if reader.place is None or not isinstance(quake, Event | ShakingReport):
            alerts = [
                each for each in stated(quake, None) if FAMILY_OF_TOPIC[each.topic] is FAMILY_OF_TOPIC[change.topic]
            ]
            return self._for_nation(reader, self.own(alerts), is_swaying=change.topic is Topic.LONG_PERIOD)
        if not change.alerts:
            return [Fact(reader.say(*_NO_READING), shorter=(reader.say("震度の観測なし", "No reading here"),))]
        own = super().changed(reader, change)
        if change.kind is ChangeKind.EXTENDED and change.level and change.level is not self.own(change.alerts)[0].level:
            most = self.label(lang, replace(self.own(change.alerts)[0], level=change.level))
            news = reader.say(
                f"最大は{most}のままで、次の地域が加わりました",
                f"The maximum remains {most}, and more places have reported",
            )
            return introduced(lang, news, reader.say(f"最大は{most}", f"maximum still {most}"), own)
        is_first_own = {each.code for each in change.alerts} != {each.code for each in change.previous_alerts}
        if change.topic is not Topic.EARTHQUAKE or is_first_own:
            return own
        # The shaking is as it was, so what else has changed goes first.
        told = change.previous_alerts[0].telegram if change.previous_alerts else None
        facts = [*_source_facts(lang, quake), *outlook_facts(lang, quake)]
        source = getattr(told, "hypocenter", None), getattr(told, "magnitude", None)
        return (facts[::-1] if source == (quake.hypocenter, quake.magnitude) else facts) + own

    def is_update(self, change: Change) -> bool:
        if change.topic is Topic.LONG_PERIOD and change.event:
            return any(isinstance(each, EarthquakeReport) for each in change.event.telegrams)
        return super().is_update(change)

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        quake = (source.event or source.telegram) if isinstance(source, Change) else source
        if reader.place is None or not isinstance(quake, Event | ShakingReport):
            return []
        own = gravest(each.level for each in reader.place.alerts(quake) if each.topic is Topic.INTENSITY)
        return quake_facts(reader.lang, quake, is_lead=False, told=own)

    def _for_nation(self, reader: Reader, alerts: Sequence[QuakeAlert], *, is_swaying: bool = False) -> list[Fact]:
        whole = next(iter(of_topic(Topic.EARTHQUAKE, alerts)), None)
        if whole is None or (quake := whole._terms.quake) is None:
            return []
        lang, classes = reader.lang, self._strongest(reader, of_topic(Topic.LONG_PERIOD, alerts), None)
        if classes and (is_swaying or isinstance(quake, LongPeriodReport)):
            return classes + quake_facts(lang, quake, is_lead=False)
        # A flash that came after the list of towns may be stronger than any of them.
        towns = [each for each in in_towns(whole, None) if each.level]
        regions = towns if any(each.level is whole.level for each in towns) else of_topic(Topic.INTENSITY, alerts)
        is_update = isinstance(quake, Telegram) and quake.type_code == "VXSE61"
        lead = (
            [Fact(reader.say("【震源要素の更新】", "JMA has revised the hypocentre and the magnitude"))]
            if is_update
            else []
        )
        return lead + quake_facts(lang, quake) + self._strongest(reader, regions, None) + classes[:1]

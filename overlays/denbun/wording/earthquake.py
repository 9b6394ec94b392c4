"""Earthquakes, their shaking, and early warnings."""

import re
from collections.abc import Iterable
from datetime import datetime
from itertools import groupby

from denbun.state.event import Event
from denbun.telegrams.earthquake import ShakingReport, TsunamiOutlook
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import RapidTelegram
from denbun.telegrams.observations import Region
from denbun.values.hypocenter import Hypocenter, Magnitude
from denbun.values.intensity import ForecastRange, Intensity, LongPeriodClass
from denbun.values.terms import Language, Scale, gravity, in_language
from denbun.wording.facts import Fact, listing
from denbun.wording.names import name_in
from denbun.wording.quantities import aside, time_text

_OUTLOOKS = {
    TsunamiOutlook.WARNING_IN_FORCE: (
        "津波警報や注意報が発表されています",
        "A tsunami warning or advisory is in force",
    ),
    TsunamiOutlook.INVESTIGATING: (
        "日本への津波の有無は調査中です",
        "JMA is assessing whether a tsunami will reach Japan",
    ),
    TsunamiOutlook.SLIGHT_CHANGE: (
        "若干の海面変動があるかもしれませんが、津波の被害の心配はありません",
        "The sea level may change slightly, but no tsunami damage is expected",
    ),
    TsunamiOutlook.NO_THREAT: ("日本への津波の心配はありません", "It poses no tsunami threat to Japan"),
    TsunamiOutlook.POSSIBLE_ABROAD: ("海外で津波が発生する可能性があります", "A tsunami is possible abroad"),
    TsunamiOutlook.POSSIBLE: (
        "震源が海底の場合、津波のおそれがあります",
        "A tsunami is possible if the source is under the sea",
    ),
    TsunamiOutlook.PENDING: ("今後の情報に注意してください", "Watch for updates"),
}
_ERUPTION = ("海外で大規模な噴火がありました", "A large eruption occurred abroad")
_ERUPTION_OR_QUAKE = ("海外で大規模な噴火または地震がありました", "A large eruption or earthquake occurred abroad")
PROTECT_YOURSELF = ("ただちに身を守ってください", "Take cover now")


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
        return in_language(lang, "震度5弱以上と推定（未入電）", "intensity 5 Lower or more (presumed)")
    return in_language(lang, "震度", "intensity ") + level.label(lang)


def long_period_text(lang: Language, level: Scale) -> str:
    return in_language(lang, "長周期地震動", "long-period ground motion ") + level.label(lang)


def assumed_reason(lang: Language, telegram: RapidTelegram) -> str:
    if telegram.is_plum_only:
        return in_language(lang, "PLUM法のみによる予測", "PLUM only, forecast from observed shaking")
    return in_language(lang, "1観測点で非常に強い揺れを検知", "one station felt very strong shaking")


def source_facts(lang: Language, hypocenter: Hypocenter | None, magnitude: Magnitude | None) -> list[Fact]:
    size = magnitude_text(lang, magnitude)
    if hypocenter is None or not hypocenter.name:
        return [Fact(in_language(lang, f"規模は{size}です", f"Magnitude: {size}"))] if size else []
    name, details = name_in(lang, "epicenter", hypocenter), aside(lang, size, depth_text(lang, hypocenter))
    return [Fact(in_language(lang, f"震源は{name}{details}です", f"Epicentre: {name}{details}"), is_vital=True)]


def occurrence(lang: Language, time: datetime | None, strongest: Intensity | None, *, is_lead: bool) -> Fact:
    if lang == "ja":
        when = time_text(lang, time) + "ごろ、" if time else ""
        peak = f"最大{intensity_text(lang, strongest)}" if strongest else ""
        return Fact(
            f"【{peak}】{when}地震がありました" if peak and is_lead else f"{when}地震がありました{aside(lang, peak)}"
        )
    size = f" of maximum {intensity_text(lang, strongest)}" if strongest else ""
    return Fact(f"An earthquake{size} occurred{' at ' + time_text(lang, time) if time else ''}")


def outlook_facts(lang: Language, outlook: TsunamiOutlook | None) -> list[Fact]:
    return [Fact(in_language(lang, *_OUTLOOKS[outlook]), is_vital=True)] if outlook in _OUTLOOKS and outlook else []


def ranked_facts(lang: Language, table: str, entries: Iterable[tuple[Scale | None, Region]]) -> list[Fact]:
    """The places of the strongest three classes. Below intensity 4, only the strongest."""
    ranked = sorted((entry for entry in entries if entry[0]), key=lambda entry: -gravity(entry[0]))
    facts: list[Fact] = []
    for level, group in groupby(ranked, key=lambda entry: entry[0]):
        is_weak = isinstance(level, Intensity) and level < Intensity.FOUR
        if level is None or level is LongPeriodClass.ZERO or len(facts) == 3 or (facts and is_weak):
            break
        label = (intensity_text if isinstance(level, Intensity) else long_period_text)(lang, level)
        facts += listing(label, (name_in(lang, table, region) for _, region in group))
    return facts


def quake_facts(lang: Language, quake: ShakingReport | Event, *, is_lead: bool = True) -> list[Fact]:
    """When, where, how large, and whether there is a tsunami."""
    facts = [occurrence(lang, quake.origin_time or quake.detected_at, quake.max_intensity, is_lead=is_lead)]
    reports = quake.telegrams if isinstance(quake, Event) else (quake,)
    if eruptions := [each.free_comment or "" for each in reports if getattr(each, "mentions_eruption", False)]:
        is_certain = any(re.search("噴火が発生(?!した可能性)", each) for each in eruptions)
        facts = [Fact(in_language(lang, *(_ERUPTION if is_certain else _ERUPTION_OR_QUAKE)))]
    outlooks = outlook_facts(lang, quake.tsunami_outlook)
    if getattr(quake, "is_tsunami_possible_abroad", False) and quake.tsunami_outlook != TsunamiOutlook.POSSIBLE_ABROAD:
        outlooks += outlook_facts(lang, TsunamiOutlook.POSSIBLE_ABROAD)
    # An early warning's estimate is no report of where it was.
    is_estimate = isinstance(quake, Event) and (quake.hypocenter_source or "").startswith("VXSE4")
    source = [] if is_estimate else source_facts(lang, quake.hypocenter, quake.magnitude)
    return facts + (
        outlooks + source if quake.tsunami_outlook == TsunamiOutlook.WARNING_IN_FORCE else source + outlooks
    )


def intensity_facts(lang: Language, quake: ShakingReport | Event) -> list[Fact]:
    # A flash that came after the list of towns may be stronger than any of them.
    by_town = any(each.intensity == quake.max_intensity for each in quake.cities)
    table, regions = ("city", quake.cities) if by_town else ("area", quake.areas)
    return ranked_facts(lang, table, ((each.intensity, each) for each in regions))


def long_period_facts(lang: Language, quake: ShakingReport | Event) -> list[Fact]:
    return ranked_facts(lang, "area", ((each.long_period, each) for each in quake.areas))


def early_title(lang: Language, is_warning: bool) -> str:
    if is_warning:
        return in_language(lang, "緊急地震速報（警報）", "Earthquake early warning")
    return in_language(lang, "緊急地震速報（予報）", "Earthquake early forecast")


def early_source_facts(lang: Language, telegram: EarlyWarning) -> list[Fact]:
    if telegram.assumed_hypocenter or telegram.hypocenter is None:
        reason = aside(lang, assumed_reason(lang, telegram) if telegram.assumed_hypocenter else None)
        return [
            Fact(in_language(lang, f"震源はまだ決まっていません{reason}", f"The epicentre is not yet known{reason}"))
        ]
    name = name_in(lang, "epicenter", telegram.hypocenter) + aside(lang, magnitude_text(lang, telegram.magnitude))
    return [Fact(in_language(lang, f"震源は{name}と推定されます", f"Estimated epicentre: {name}"))]


def early_warning_facts(lang: Language, telegram: EarlyWarning) -> list[Fact]:
    title, facts = early_title(lang, telegram.is_warning), []
    if telegram.is_warning:
        table = "eew_prefecture" if telegram.warned_prefectures else "area"
        names = [name_in(lang, table, each) for each in telegram.warned_prefectures or telegram.warned_areas]
        label = in_language(lang, f"【{title}】強い揺れに警戒", f"{title}. Expect strong shaking in")
        facts = listing(label, names, in_full=True) or [Fact(label.removesuffix(" in"))]
        facts.append(Fact(in_language(lang, *PROTECT_YOURSELF), is_vital=True))
    opening = "" if facts else in_language(lang, f"【{title}】", f"{title}. ")
    if telegram.max_intensity and telegram.max_intensity.highest:
        strongest = intensity_text(lang, telegram.max_intensity)
        facts.append(
            Fact(opening + in_language(lang, f"最大{strongest}の揺れが予想されます", f"Forecast maximum: {strongest}"))
        )
    elif not facts:
        facts.append(Fact(opening + in_language(lang, "地震を検知しました", "An earthquake has been detected")))
    return facts + early_source_facts(lang, telegram)

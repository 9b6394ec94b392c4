"""Volcanic warnings and eruptions."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

from denbun.state.alert import Stated
from denbun.state.changes import Change, ChangeKind
from denbun.state.hazards.volcano import VolcanoAlert
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import ERUPTION_HAS_STOPPED, Plume, VolcanicArea, WarningChange
from denbun.values.severity import Severity
from denbun.values.terms import Language, Scale, gravity, in_language
from denbun.wording.facts import Fact, Rank, joined, listings
from denbun.wording.names import Named, headline_facts, name_in, prefecture_name, product_name
from denbun.wording.quantities import aside, direction_text, time_text
from denbun.wording.words import Origin, Reader, Words, lifted_label, moved_label, report_of

_KINDS = {
    "01": "volcanic warning",
    "02": "near-crater warning",
    "03": "volcanic warning for the sea",
    "04": "warning lifted",
    "05": "volcanic forecast",
    "06": "scheduled ash forecast",
    "07": "preliminary ash forecast",
    "08": "detailed ash forecast",
    "21": "potential for increased activity",
    "22": "danger near the crater",
    "23": "danger on the mountain",
    "24": "great danger at the foot of the mountain",
    "25": "great danger in residential areas",
    "31": "marine volcanic warning",
    "32": "marine volcanic warning lifted",
    "33": "marine volcanic forecast",
    "35": "potential for increased activity under the sea",
    "36": "danger in the sea around it",
    "41": "volcanic warning for residential areas",
    "42": "volcanic warning with entry to the mountain restricted",
    "43": "near-crater warning with entry to the mountain restricted",
    "44": "volcanic warning for the sea around it",
    "45": "potential for increased activity",
    "46": "volcanic warning of great danger in residential areas",
    "47": "volcanic warning of great danger at the foot of the mountain",
    "48": "volcanic warning of danger near the crater",
    "49": "near-crater warning",
    "51": "explosion",
    "52": "eruption",
    "53": "start of an eruption",
    "54": "continuing eruption",
    "55": "end of an eruption",
    "56": "repeated eruptions",
    "61": "apparent explosion",
    "62": "apparent eruption",
    "63": "apparent start of an eruption",
    "64": "apparently continuing eruption",
    "65": "apparent end of an eruption",
    "91": "unknown activity",
    "99": "other activity",
}
# JMA writes these with a colon, as in 噴火警報：避難等, which would not do within a sentence.
_TOWN_KINDS = {
    "41": "居住地域への噴火警報",
    "42": "入山規制等の噴火警報",
    "43": "入山規制等の火口周辺警報",
    "44": "周辺海域への噴火警報",
    "46": "居住地域厳重警戒の噴火警報",
    "47": "山麓厳重警戒の噴火警報",
    "48": "火口周辺警戒の噴火警報",
    "49": "火口周辺警報",
}
_Own = TypeVar("_Own", bound=Stated[VolcanoReport, Any, object])
_MOVES = {WarningChange.RAISED: ChangeKind.RAISED, WarningChange.LOWERED: ChangeKind.LOWERED}


def kind_text(lang: Language, area: VolcanicArea) -> str | None:
    """The alert level, where the volcano has one."""
    if level := getattr(area, "alert_level", None):
        return str(level.label(lang))
    return _KINDS.get(area.kind_code or "", area.kind) if lang == "en" else area.kind


def previous_kind_text(lang: Language, area: VolcanicArea) -> str | None:
    if level := getattr(area, "previous_alert_level", None):
        return str(level.label(lang))
    return _KINDS.get(area.previous_kind_code or "", area.previous_kind) if lang == "en" else area.previous_kind


def change_text(lang: Language, area: VolcanicArea) -> str | None:
    if area.lifted_kind:
        return lifted_label(lang, previous_kind_text(lang, area) or "")
    if area.is_downgrade:
        return WarningChange.LOWERED.label(lang)
    return area.change and area.change.label(lang)


def plume_texts(lang: Language, plume: Plume | None) -> list[str]:
    if plume is None:
        return []
    metres, feet = plume.above_crater_m, plume.above_sea_level_ft
    more = in_language(lang, "以上", " or more") if plume.is_lower_bound else ""
    texts = [
        metres and in_language(lang, f"火口上{metres:g}m{more}", f"{metres:g} m{more} above the crater"),
        feet and in_language(lang, f"海抜{feet:g}ft", f"{feet:g} ft above sea level"),
        plume.condition,
        direction_text(lang, plume.direction),
    ]
    return [text for text in texts if text]


def volcano_name(lang: Language, report: VolcanoReport) -> str:
    names = [name_in(lang, "volcano", each) for each in report.volcanoes]
    return joined(lang, names) if 0 < len(names) <= 3 else in_language(lang, "各地の火山", "several volcanoes")


def _level(lang: Language, level: Scale) -> str:
    """With JMA's keyword, and without brackets."""
    return re.sub(r" ?[(（](.*)[)）]", in_language(lang, r"・\1", r": \1"), level.label(lang)).replace("Level", "level")


def _event_time(lang: Language, report: VolcanoReport) -> str | None:
    # A time that is known only to the day would read as midnight.
    is_timed = len(report.event_time_precision or "hh:mm" * 4) >= len("yyyy-mm-ddThh:mm")
    return time_text(lang, report.event_time) if is_timed and report.event_time else None


def _eruption(lang: Language, report: VolcanoReport) -> str:
    kind = (report.volcano and kind_text(lang, report.volcano)) or in_language(lang, "噴火", "eruption")
    name = volcano_name(lang, report)
    if report.type_code == "VFVO56":
        return in_language(lang, f"噴火速報、{name}で{kind}", f"eruption notice: {kind} at {name}")
    return in_language(lang, f"{name}で{kind}", f"{kind} at {name}")


def _state_fact(lang: Language, report: VolcanoReport) -> Fact:
    """What the volcano has done, or the warning that it is under."""
    name, volcano = volcano_name(lang, report), report.volcano
    title = report.title if lang == "ja" else product_name(lang, report)
    if volcano is None or report.ash or not (kind := kind_text(lang, volcano)):
        return Fact(in_language(lang, f"【{title}】{name}", f"{title}: {name}"), shorter=(title,))
    if report.type_code in ("VFVO52", "VFVO56", "VFVO60"):
        text = _eruption(lang, report)
        shorter = text, in_language(lang, f"{name}で噴火", f"{name}: eruption")
        is_eruption = volcano.kind_code not in (*ERUPTION_HAS_STOPPED, "91", "99")
        return Fact(text + aside(lang, _event_time(lang, report)), shorter=shorter if is_eruption else (text,))
    state = moved_label(lang, _MOVES.get(volcano.change) if volcano.change else None, kind)
    level = report.alert_level
    brief = in_language(lang, f"レベル{level}", f"Level {level}") if level else kind
    if not level and volcano.change and volcano.change in _MOVES:
        brief = in_language(lang, f"警戒を{volcano.change.label_ja}", f"alert {volcano.change.label_en}")
    forms = (in_language(lang, f"{name}：{each}", f"{name}: {each}") for each in (state, brief))
    return Fact(in_language(lang, f"【{title}】{name}：{state}", f"{title} for {name}: {state}"), shorter=tuple(forms))


def _town(lang: Language, town: Named) -> str:
    """The Japanese name has its prefecture already."""
    prefecture = prefecture_name(lang, town.code or "") if lang == "en" else None
    return ", ".join(filter(None, [name_in(lang, "city", town), prefecture]))


def lapilli_text(lang: Language) -> str:
    return in_language(lang, "小さな噴石", "small falling stones")


def plume_facts(lang: Language, report: VolcanoReport) -> list[Fact]:
    if not (report.plume and report.plume.above_crater_m):
        return []
    height = plume_texts(lang, report.plume)[0]
    return [Fact(in_language(lang, f"噴煙の高さは{height}です", f"The plume is {height}"))]


def _ash_facts(lang: Language, report: VolcanoReport) -> list[Fact]:
    name, ashy = volcano_name(lang, report), sorted(report.ash_municipalities, key=lambda each: -gravity(each.amount))
    falling = [(each.amount.label(lang), each) for each in ashy if each.amount]
    falling += [(lapilli_text(lang), each) for each in ashy if each.has_lapilli]
    if report.type_code == "VFVO53":  # the condition is in each sentence, where no limit can drop it
        template = in_language(lang, "{name}がもし噴火した場合の{what}の予想", "{what} expected if {name} should erupt")
        short = in_language(lang, "噴火した場合の降灰予報", "Ash if it erupts")
    else:
        template = in_language(lang, "{name}の噴火による{what}の予想", "{what} expected from {name}")
        short = in_language(lang, "降灰予報", "Ash forecast")
    return listings(
        ((template.format(name=name, what=what), _town(lang, town)) for what, town in falling), shorter=(short,)
    )


def _report_facts(lang: Language, report: VolcanoReport) -> list[Fact]:
    facts = _ash_facts(lang, report) or [_state_fact(lang, report)]
    if report.type_code == "VFVO53":
        facts.append(
            Fact(in_language(lang, "噴火を知らせるものではありません", "This reports no eruption"), rank=Rank.VITAL)
        )
    if report.ash_municipalities or report.type_code == "VFVO50":
        return facts
    label = in_language(lang, "対象", "Municipalities")
    return facts + listings((label, _town(lang, each)) for each in report.municipalities)


class VolcanoWords(Words[_Own]):
    """What the hazards of volcanoes share."""

    is_told_whole = True

    def subject(self, lang: Language, alert: _Own) -> list[str | None]:
        return [volcano_name(lang, alert.telegram)]

    def area(self, reader: Reader, alert: _Own) -> str:
        return super().area(reader, alert) if reader.place else _town(reader.lang, alert)

    def levels(self, reader: Reader, alerts: Sequence[_Own], kind: ChangeKind | None = None) -> list[Fact]:
        if reader.place or kind is None:
            return super().levels(reader, alerts, kind)
        lang, move = reader.lang, kind if kind is ChangeKind.LIFTED else None
        warned = [each for each in alerts if each.code and each.topic is Topic.VOLCANO]
        towns = ((moved_label(lang, move, self.label(lang, each)), self.area(reader, each)) for each in warned)
        return _report_facts(lang, alerts[0].telegram) + listings(towns, in_full=not move)

    def without_alerts(self, reader: Reader, telegram: Telegram) -> list[Fact]:
        return _report_facts(reader.lang, telegram) if isinstance(telegram, VolcanoReport) else []

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        report = report_of(source)
        return plume_facts(reader.lang, report) if isinstance(report, VolcanoReport) else []


class VolcanicWarningWords(VolcanoWords[VolcanoAlert]):
    is_lasting = True

    def label(self, lang: Language, alert: VolcanoAlert) -> str:
        town, general = alert.detail, in_language(lang, "噴火警報", "volcanic warning")
        return (town and ((_TOWN_KINDS if lang == "ja" else _KINDS).get(town.kind_code or "") or town.kind)) or general

    def short_label(self, lang: Language, alert: VolcanoAlert) -> str:
        if alert.severity is Severity.EMERGENCY and alert.level:
            return in_language(lang, f"噴火警戒{_level(lang, alert.level)}", f"volcano {_level(lang, alert.level)}")
        if alert.severity is Severity.EMERGENCY:
            return in_language(lang, "噴火警報（居住地域）", "volcano emergency")
        is_near_crater = alert.detail and alert.detail.kind_code in ("02", "43", "49")
        return in_language(lang, "火口周辺警報" if is_near_crater else "噴火警報", "volcano warning")

    def subject(self, lang: Language, alert: VolcanoAlert) -> list[str | None]:
        level = alert.level and in_language(lang, "噴火警戒", "volcanic alert ") + _level(lang, alert.level)
        return [*super().subject(lang, alert), level]

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        """JMA says that it has raised the level, even to someone who never heard the one before."""
        volcano = change.telegram.volcano if isinstance(change.telegram, VolcanoReport) else None
        is_raised = change.kind is ChangeKind.ISSUED and volcano and volcano.change is WarningChange.RAISED
        return super().changed(reader, replace(change, kind=ChangeKind.RAISED) if is_raised else change)

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        """The level may move under one label, so the move is told apart from it."""
        if kind is ChangeKind.RAISED:
            return in_language(lang, f"警戒を引き上げ、{label}", f"alert raised: {label}")
        if kind is ChangeKind.LOWERED:
            return in_language(lang, f"警戒を引き下げ、{label}", f"alert lowered: {label}")
        return super().moved(lang, kind, label)

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        if not (isinstance(source, Change) and reader.place and source.kind is ChangeKind.REVISED):
            return []
        time = time_text(reader.lang, source.telegram.reported_at)
        revised = reader.say(f"{time}に警報の内容が更新されました", f"JMA revised the terms of the warning at {time}")
        return [Fact(revised), *headline_facts(reader.lang, source.telegram)]


class EruptionWords(VolcanoWords[VolcanoAlert]):
    def label(self, lang: Language, alert: VolcanoAlert) -> str:
        return _eruption(lang, alert.telegram)

    def short_label(self, lang: Language, alert: VolcanoAlert) -> str:
        name = volcano_name(lang, alert.telegram)
        return in_language(lang, f"{name}で噴火", f"eruption at {name}")

    def recalled(self, lang: Language, alert: VolcanoAlert) -> tuple[str, ...]:
        return in_language(lang, "噴火速報", "eruption notice"), volcano_name(lang, alert.telegram)

    def details(self, lang: Language, alert: VolcanoAlert) -> list[str | None]:
        return [_event_time(lang, alert.telegram)]

"""River floods."""

from collections.abc import Sequence

from denbun.state.changes import Change
from denbun.state.hazards.flood import FloodAlert
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.flood import FloodReport, Gauge, GaugeReading
from denbun.towns import full_name, municipalities
from denbun.values.terms import Language, in_language
from denbun.values.weather import LEVELS, Hazard, WarningGrade
from denbun.wording.facts import Fact, Rank, joined, listing
from denbun.wording.names import name_in, town_name
from denbun.wording.weather import hazard_name, short_hazard_name
from denbun.wording.words import Reader, Words, introduced

_OLDER_NAMES = {
    WarningGrade.ADVISORY: ("氾濫注意情報", "river flood advisory notice"),
    WarningGrade.WARNING: ("氾濫警戒情報", "river flood warning notice"),
    WarningGrade.DANGER_WARNING: ("氾濫危険情報", "river flood danger notice"),
    WarningGrade.EMERGENCY_WARNING: ("氾濫発生情報", "river flooding notice"),
}
_REACHES = {"上流": "upper {river}", "中流": "middle {river}", "下流": "lower {river}", "水系": "{river} system"}


def flood_name(lang: Language, report: FloodReport) -> str:
    """By its code, because the names of a lifting and of a lowering mislead."""
    if report.grade is None:
        return in_language(lang, "氾濫注意報を解除", "river flood advisory lifted")
    return hazard_name(lang, Hazard.FLOOD, report.grade, report.level)


def river_name(lang: Language, report: FloodReport) -> str:
    if lang == "ja" and report.section:
        return name_in(lang, "river_section", report.section)
    for river in report.rivers:
        for reach, english in _REACHES.items():
            if report.section and report.section.name.removesuffix("部") == river.name + reach:
                return english.format(river=name_in(lang, "river", river))
    return joined(lang, (name_in(lang, "river", each) for each in report.rivers)) or in_language(
        lang, "河川", "a river"
    )


def gauge_value(gauge: Gauge, value: float) -> str:
    return f"{value:.2f} m" if gauge.unit == "m" else f"{value:g} m³/s"


def reading_text(lang: Language, gauge: Gauge, reading: GaugeReading | None) -> str | None:
    if reading is None:
        return None
    return in_language(lang, "欠測", "missing") if reading.value is None else gauge_value(gauge, reading.value)


def _breach_text(lang: Language, breach: str, alert: FloodAlert) -> str | None:
    """The place has no English name, but it may hold that of its town, and its bank."""
    if lang == "ja":
        return f"{breach.replace('（', '・').rstrip('）')}で氾濫" if breach else None
    towns = (code for code in municipalities((alert.code or "")[:2]) if full_name(code) in breach)
    words = [f"on the {side} bank" for name, side in (("左岸", "left"), ("右岸", "right")) if name in breach]
    words += [f"in {town_name(lang, code)}" for code in towns]
    return " ".join(["overflowing", *words[:2]]) if words else None


class FloodWords(Words[FloodAlert]):
    names_prefecture = True

    def label(self, lang: Language, alert: FloodAlert) -> str:
        """By its grade, because the names of a lifting and of a lowering mislead."""
        grade = alert._terms.grade
        if "情報" in (alert.telegram.kind or "") and grade in _OLDER_NAMES:
            return in_language(lang, *_OLDER_NAMES[grade])
        return hazard_name(lang, Hazard.FLOOD, grade, LEVELS.get(grade))

    def short_label(self, lang: Language, alert: FloodAlert) -> str:
        return short_hazard_name(lang, Hazard.FLOOD, alert._terms.grade, LEVELS.get(alert._terms.grade))

    def subject(self, lang: Language, alert: FloodAlert) -> list[str | None]:
        return [river_name(lang, alert.telegram)]

    def details(self, lang: Language, alert: FloodAlert) -> list[str | None]:
        if (breach := alert._terms.breach) is None:
            return self.subject(lang, alert)
        risk = in_language(lang, "氾濫した水で浸水するおそれ", "at risk from the water that has left the river")
        return [*self.subject(lang, alert), _breach_text(lang, breach, alert), risk]

    def area(self, reader: Reader, alert: FloodAlert) -> str:
        return super().area(reader, alert) if len(alert.code or "") == 7 else reader.say("流域", "its basin")

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        facts, told = super().changed(reader, change), self.own(change.previous_alerts)
        breaches = {each._terms.breach for each in self.own(change.alerts)} - {each._terms.breach for each in told}
        news = reader.say("氾濫が発生しました", "The river has flooded")
        short = reader.say("氾濫発生", "river has flooded")
        return introduced(reader.lang, news, short, facts) if breaches - {None} else facts

    def lifted(self, reader: Reader, alerts: Sequence[FloodAlert], report: Telegram) -> list[Fact]:
        if not (isinstance(report, FloodReport) and report.grade):
            return super().lifted(reader, alerts, report)
        river = river_name(reader.lang, report)
        label = reader.say(
            f"{river}の浸水想定地域から外れました", f"No longer listed as at risk from a flood ({river})"
        )
        shorter = (reader.say("浸水想定の対象外に", "No longer listed for the flood"),)
        stands = reader.say("この川の警報や注意報は続いています", "JMA's warning or advisory for the river continues")
        caveat = Fact(stands, rank=Rank.ACTION, shorter=(reader.say("川の警戒は継続", "River still high"),))
        return [listing(label, self.areas(reader, alerts), shorter=shorter), caveat]

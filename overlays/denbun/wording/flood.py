"""River floods."""

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.telegrams.weather.flood import FloodReport, Gauge, GaugeReading
from denbun.values.terms import Language, in_language
from denbun.values.weather import LEVELS, Hazard, WarningGrade
from denbun.wording.facts import Fact, joined, listing
from denbun.wording.names import name_in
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


class FloodWords(Words):
    names_prefecture = True

    def label(self, lang: Language, alert: Alert) -> str:
        """By its grade, because the names of a lifting and of a lowering mislead."""
        assert isinstance(alert.level, WarningGrade)
        if "情報" in (getattr(alert.telegram, "kind", None) or "") and alert.level in _OLDER_NAMES:
            return in_language(lang, *_OLDER_NAMES[alert.level])
        return hazard_name(lang, Hazard.FLOOD, alert.level, LEVELS.get(alert.level))

    def short_label(self, lang: Language, alert: Alert) -> str:
        assert isinstance(alert.level, WarningGrade)
        return short_hazard_name(lang, Hazard.FLOOD, alert.level, LEVELS.get(alert.level))

    def subject(self, lang: Language, alert: Alert) -> list[str | None]:
        assert isinstance(alert.telegram, FloodReport)
        return [river_name(lang, alert.telegram)]

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        assert isinstance(alert.telegram, FloodReport)
        breach = in_language(lang, "氾濫した水で浸水するおそれ", "at risk from the water that has left the river")
        return [*self.subject(lang, alert), breach if getattr(alert._terms, "is_breached", False) else None]

    def area(self, reader: Reader, alert: Alert) -> str:
        return super().area(reader, alert) if len(alert.code or "") == 7 else reader.say("流域", "its basin")

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        report = change.telegram
        assert isinstance(report, FloodReport)
        if change.kind is ChangeKind.REVISED:
            breach = reader.say("氾濫が発生しました", "The river has flooded")
            return introduced(reader.lang, breach, super().changed(reader, change))
        if change.kind is not ChangeKind.LIFTED or not report.grade:
            return super().changed(reader, change)
        river = river_name(reader.lang, report)
        label = reader.say(
            f"{river}の浸水想定地域から外れました", f"No longer listed as at risk from a flood ({river})"
        )
        shorter = (reader.say("浸水想定の対象外に", "No longer listed for the flood"),)
        return [listing(label, self.areas(reader, change.previous_alerts), shorter=shorter)]

"""Weather warnings."""

from collections.abc import Iterable, Sequence

from denbun.state.changes import Change, ChangeKind
from denbun.state.hazards.weather import WeatherAlert, expected_rise
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.warnings import WeatherWarningReport, worst_first
from denbun.values.terms import Language, Scale, in_language
from denbun.values.weather import LEVELLED_HAZARDS, Hazard, WarningGrade, WeatherWarning
from denbun.wording.facts import Fact, Rank, grouped, joined
from denbun.wording.names import Named, name_in, product_name, wider_name
from denbun.wording.quantities import time_text
from denbun.wording.words import Reader, Words, introduced

_NO_ALL_CLEAR = ("警報や注意報は続いている場合があります", "Other warnings may still be in force")
_ADVISORY_STEMS = {Hazard.WIND: "強風", Hazard.WIND_AND_SNOW: "風雪", Hazard.OTHER: "その他の"}
_SHORT_STEMS = {
    Hazard.HEAVY_RAIN: "rain",
    Hazard.STORM_SURGE: "surge",
    Hazard.WAVES: "wave",
    Hazard.SNOW: "snow",
    Hazard.WIND_AND_SNOW: "snowstorm",
}
_OWN_NAMES = {"土砂災害警戒情報": "landslide alert", "特別警報": "emergency warnings"}
_FULL_WIDTH = str.maketrans("2345", "２３４５")


def hazard_name(lang: Language, hazard: Hazard, grade: Scale, level: int | None) -> str:
    """As JMA builds it: レベル４大雨危険警報."""
    if not (hazard.is_known and grade.is_known):
        return str(hazard if grade.is_known else grade)
    if lang == "en":
        name = f"{'river flood' if hazard == Hazard.FLOOD and level else hazard.label_en} {grade.label_en}"
        return f"Level {level} {name}" if level else name
    stem = _ADVISORY_STEMS.get(hazard, hazard.label_ja) if grade == WarningGrade.ADVISORY else hazard.label_ja
    stem = "氾濫" if hazard == Hazard.FLOOD and level else stem
    return (f"レベル{level}".translate(_FULL_WIDTH) if level else "") + stem + grade.label_ja


def short_hazard_name(lang: Language, hazard: Hazard, grade: Scale, level: int | None) -> str:
    if lang == "ja":
        return f"{hazard.label_ja}レベル{level}" if level else hazard_name(lang, hazard, grade, level)
    stem = _SHORT_STEMS.get(hazard, hazard.label_en)
    if level:
        return f"Level {level} {stem}"
    return f"{stem} emergency" if grade is WarningGrade.EMERGENCY_WARNING else f"{stem} {grade.label_en}"


def warning_name(lang: Language, warning: WeatherWarning) -> str:
    name = hazard_name(lang, warning.hazard, warning.grade, warning.level)
    return in_language(lang, warning.name or name, _OWN_NAMES.get(warning.name, name))


def towns_by_warning(
    lang: Language, entries: Iterable[tuple[WeatherWarning, Named]]
) -> dict[str, tuple[WeatherWarning, list[str]]]:
    """By the warning's name, worst first."""
    towns = grouped(entries, lambda each: each[0])
    merged: dict[str, tuple[WeatherWarning, list[str]]] = {}
    for warning in worst_first(towns):
        names = merged.setdefault(warning_name(lang, warning), (warning, []))[1]
        names += [name_in(lang, "city", area) for _, area in towns[warning]]
    return merged


def district_name(lang: Language, report: WeatherWarningReport) -> str:
    if 0 < len(report.districts) <= 4:
        return joined(lang, (wider_name(lang, each) for each in report.districts))
    return in_language(lang, "全国", "Japan")


def _rise_text(lang: Language, warning: WeatherWarning) -> str | None:
    if (rise := expected_rise(warning)) is None:
        return None
    if rise.start is None:
        return in_language(lang, f"レベル{rise.level}相当になる見込み", f"level {rise.level} is expected")
    time = time_text(lang, rise.start)
    return in_language(lang, f"{time}からレベル{rise.level}相当の見込み", f"level {rise.level} is expected from {time}")


class WarningWords(Words[WeatherAlert]):
    names_prefecture = True

    def label(self, lang: Language, alert: WeatherAlert) -> str:
        return warning_name(lang, alert.detail)

    def short_label(self, lang: Language, alert: WeatherAlert) -> str:
        return short_hazard_name(lang, alert.detail.hazard, alert.detail.grade, alert.detail.level)

    def details(self, lang: Language, alert: WeatherAlert) -> list[str | None]:
        flooding = in_language(lang, "氾濫発生", "flooding has begun") if "氾濫発生" in alert.detail.notes else None
        return [flooding, _rise_text(lang, alert.detail)]

    def advice_subjects(self, alert: WeatherAlert) -> list[str]:
        # A legacy warning has no alert level, so it does not get the advice of one.
        is_levelless = alert.detail.level is None and alert.hazard in (*LEVELLED_HAZARDS, Hazard.FLOOD)
        return [alert.topic] if is_levelless else [alert.detail.hazard, alert.topic]

    def area(self, reader: Reader, alert: WeatherAlert) -> str:
        return wider_name(reader.lang, alert) if len(alert.code or "") == 6 else super().area(reader, alert)

    def lifted(self, reader: Reader, alerts: Sequence[WeatherAlert], report: Telegram) -> list[Fact]:
        caveat = [Fact(reader.say(*_NO_ALL_CLEAR), rank=Rank.ACTION)] if report.type_code == "VPNO50" else []
        return super().lifted(reader, alerts, report) + caveat

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        facts = super().changed(reader, change)
        news, short = reader.say("危険が高まっています", "The danger is growing"), reader.say("危険度上昇", "worsening")
        return introduced(reader.lang, news, short, facts) if change.kind is ChangeKind.REVISED else facts

    def without_alerts(self, reader: Reader, telegram: Telegram) -> list[Fact]:
        title = product_name(reader.lang, telegram)
        none = Fact(reader.say(f"{title}に、発表中のものはありません", f"{title}: none is in force"))
        return [] if telegram.damage or telegram.type_code == "VPNO50" else [none]

"""Weather warnings, floods, bulletins and typhoons."""

from denbun.telegrams.weather.bulletin import ObservedAmount
from denbun.telegrams.weather.flood import FloodReport, Gauge, GaugeReading
from denbun.telegrams.weather.typhoon import BEARINGS, StormClass, TyphoonPosition, TyphoonReport, WindArea
from denbun.values.terms import Language, Scale, in_language
from denbun.values.weather import Hazard, WarningGrade, WeatherWarning
from denbun.wording.quantities import direction_text

_ADVISORY_STEMS = {Hazard.WIND: "強風", Hazard.WIND_AND_SNOW: "風雪", Hazard.OTHER: "その他の"}
_FULL_WIDTH = str.maketrans("2345", "２３４５")
_REMARKS = {
    "台風発生": "it has formed",
    "台風発生（域外から入る）": "it has entered JMA's area",
    "台風発生予想": "it is expected to become a tropical storm",
    "台風消滅（域外へ出る）": "it has left JMA's area",
    "台風消滅（温帯低気圧化）": "it has become an extratropical low",
    "台風消滅（熱帯低気圧化）": "it has weakened to a tropical depression",
    "台風発生の可能性が小さくなった": "it is no longer likely to become a tropical storm",
    "温帯低気圧化しつつある": "it is becoming an extratropical low",
    "発表間隔変更（毎時から３時間毎）": "reports now come every three hours",
    "発表間隔変更（３時間毎から毎時）": "reports now come every hour",
}
_SPEED_WORDS = {"ゆっくり": "slowly", "ほとんど停滞": "almost stationary"}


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


def warning_name(lang: Language, warning: WeatherWarning) -> str:
    name = hazard_name(lang, warning.hazard, warning.grade, warning.level)
    return in_language(lang, warning.name or name, "landslide alert" if warning.name == "土砂災害警戒情報" else name)


def flood_name(lang: Language, report: FloodReport) -> str:
    """By its code, because the names of a lifting and of a lowering mislead."""
    if report.grade is None:
        return in_language(lang, "氾濫注意報を解除", "river flood advisory lifted")
    return hazard_name(lang, Hazard.FLOOD, report.grade, report.level)


def gauge_value(gauge: Gauge, value: float) -> str:
    return f"{value:.2f} m" if gauge.unit == "m" else f"{value:g} m³/s"


def reading_text(lang: Language, gauge: Gauge, reading: GaugeReading | None) -> str | None:
    if reading is None:
        return None
    return in_language(lang, "欠測", "missing") if reading.value is None else gauge_value(gauge, reading.value)


def amount_text(lang: Language, amount: ObservedAmount) -> str | None:
    if amount.value is None:
        return None
    if lang == "en":
        text = f"{'about ' if amount.is_approximate else ''}{amount.value:g} {amount.unit or ''}".strip()
        text += " or more" if amount.is_lower_bound else ""
        return f"{text} in {amount.hours} h" if amount.hours else text
    unit = {"mm": "ミリ", "cm": "センチ"}.get(amount.unit or "", amount.unit or "")
    text = f"{'約' if amount.is_approximate else ''}{amount.value:g}{unit}{'以上' if amount.is_lower_bound else ''}"
    return f"{amount.hours}時間に{text}" if amount.hours else text


def storm_name(lang: Language, report: TyphoonReport) -> str:
    number = (report.number or "")[2:].lstrip("0")
    if not number:
        storm_class = report.analysis and report.analysis.storm_class
        return (storm_class or StormClass.DEPRESSION).label(lang)
    name, japanese = report.name or "", report.name_kana or report.name
    return in_language(
        lang,
        f"台風第{number}号" + (f"（{japanese}）" if japanese else ""),
        f"Typhoon No. {number}" + (f" ({name.title()})" if name else ""),
    )


def storm_remark(lang: Language, report: TyphoonReport) -> str | None:
    return _REMARKS.get(report.remark or "", report.remark) if lang == "en" else report.remark


def storm_class(lang: Language, position: TyphoonPosition) -> str:
    """As in 大型で非常に強い台風."""
    size, strength, name = (
        each.label(lang) if each else "" for each in (position.size, position.strength, position.storm_class)
    )
    if lang == "en":
        return " ".join(filter(None, [", ".join(filter(None, [size, strength])), name]))
    return (size + ("で" if strength else "の") if size else "") + strength + name


def storm_strength(lang: Language, position: TyphoonPosition) -> list[str]:
    facts = (
        (position.pressure_hpa, "中心気圧{:g}hPa", "central pressure {:g} hPa"),
        (position.max_wind_ms, "最大風速{:g}m/s", "winds of {:g} m/s"),
        (position.max_gust_ms, "最大瞬間風速{:g}m/s", "gusts of {:g} m/s"),
    )
    return [in_language(lang, japanese, english).format(value) for value, japanese, english in facts if value]


def storm_movement(lang: Language, position: TyphoonPosition) -> str:
    word, speed, heading = position.speed_word, position.speed_kmh, direction_text(lang, position.direction)
    if lang == "en":
        return " ".join(filter(None, [heading, f"at {speed:g} km/h" if speed else _SPEED_WORDS.get(word or "", word)]))
    return (f"{heading}へ" if heading else "") + (f"時速{speed:g}km" if speed else word or "")


def wind_area_text(lang: Language, area: WindArea | None) -> str | None:
    if area is None:
        return None
    if area.wide_bearing is None:
        return in_language(lang, f"半径{area.wide_km:g}km", f"{area.wide_km:g} km all round")
    names = {bearing: direction_text(lang, name) for name, bearing in BEARINGS.items()}
    wide, narrow = names[area.wide_bearing], names[(area.wide_bearing + 180) % 360]
    return in_language(
        lang,
        f"{wide}側{area.wide_km:g}km {narrow}側{area.narrow_km:g}km",
        f"{area.wide_km:g} km to the {wide}, {area.narrow_km:g} km to the {narrow}",
    )

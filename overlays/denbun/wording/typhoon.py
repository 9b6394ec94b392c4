"""Typhoons."""

from collections.abc import Sequence

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.typhoon import BEARINGS, StormClass, StormZone, TyphoonPosition, TyphoonReport, WindArea
from denbun.values.terms import Language, in_language
from denbun.wording.facts import Fact, Rank, joined
from denbun.wording.quantities import aside, direction_text, position_text, time_text
from denbun.wording.words import Reader, Words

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
_ZONES = {
    StormZone.STORM: ("風速25m/s以上", "winds of 25 m/s or more"),
    StormZone.GALE: ("風速15m/s以上", "winds of 15 m/s or more"),
    StormZone.FORECAST_STORM: ("風速25m/s以上になるおそれ", "where winds may reach 25 m/s"),
}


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


def typhoon_facts(lang: Language, report: TyphoonReport) -> list[Fact]:
    name, now = storm_name(lang, report), report.analysis
    remark = None if "発表間隔" in (report.remark or "") else storm_remark(lang, report)
    state = (
        remark if report.has_ended or now is None or not report.number else storm_class(lang, now) + aside(lang, remark)
    )
    state = None if state == "台風" else state
    facts = [Fact(name + (in_language(lang, "：", ": ") + state if state else ""))]
    if now is None:
        return facts
    where = (now.location if lang == "ja" else None) or position_text(lang, now.latitude, now.longitude)
    time, movement = time_text(lang, now.time), storm_movement(lang, now)
    if where:
        details = aside(
            lang, movement and (movement if lang == "ja" or "stationary" in movement else f"moving {movement}")
        )
        facts.append(
            Fact(
                in_language(lang, f"{time}の中心は{where}です{details}", f"At {time} it was at {where}{details}"),
                rank=Rank.VITAL,
            )
        )
    if strength := storm_strength(lang, now):
        facts.append(Fact(joined(lang, strength)))
    return facts


class TyphoonWords(Words):
    def label(self, lang: Language, alert: Alert) -> str:
        assert isinstance(alert.telegram, TyphoonReport)
        return storm_name(lang, alert.telegram)

    def standing(self, reader: Reader, alerts: Sequence[Alert], kind: ChangeKind | None = None) -> list[Fact]:
        """These are JMA's circles, at JMA's times. When the winds will begin here is not ours to work out."""
        lang, facts = reader.lang, []
        for each in alerts:
            assert isinstance(each.telegram, TyphoonReport)
            if not (isinstance(each.level, StormZone) and isinstance(each.detail, TyphoonPosition)):
                return typhoon_facts(lang, each.telegram)
            name, zone, time = self.label(lang, each), each.level.label(lang), time_text(lang, each.detail.time)
            winds = aside(lang, reader.say(*_ZONES[each.level]))
            basis = reader.say(*(("予報", "forecast") if each.detail.lead_hours else ("解析", "analysis")))
            text = reader.say(
                f"気象庁の{time}の{basis}で、{name}の{zone}{winds}にかかっています",
                f"In JMA's {basis} for {time}, the {zone}{winds} of {name} reaches here",
            )
            facts.append(Fact(text, shorter=(reader.say(f"台風の{zone}", f"typhoon {zone}"),)))
        return facts

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        report = change.telegram
        assert isinstance(report, TyphoonReport)
        if reader.place is None or report.has_ended:
            return typhoon_facts(reader.lang, report)
        name = storm_name(reader.lang, report)
        outside = reader.say(
            f"{name}の暴風域・強風域・暴風警戒域から外れました",
            f"Now outside JMA's storm, gale and storm warning areas of {name}",
        )
        return self.standing(reader, change.alerts) or [Fact(outside)]

    def context(self, reader: Reader, source: Change | Telegram | Event) -> list[Fact]:
        report = source.telegram if isinstance(source, Change) else source
        return typhoon_facts(reader.lang, report)[1:] if isinstance(report, TyphoonReport) else []

    def telegram(self, lang: Language, telegram: Telegram) -> list[Fact]:
        assert isinstance(telegram, TyphoonReport)
        return typhoon_facts(lang, telegram)

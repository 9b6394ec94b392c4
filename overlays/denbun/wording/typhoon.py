"""Typhoons."""

from collections.abc import Sequence

from denbun.state.changes import Change, ChangeKind
from denbun.state.hazards.typhoon import StormAlert
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.typhoon import BEARINGS, StormClass, StormZone, TyphoonPosition, TyphoonReport, WindArea
from denbun.values.terms import Language, gravity, in_language
from denbun.values.time import in_jst
from denbun.wording.facts import Fact, Rank, joined, ranked
from denbun.wording.quantities import aside, day_text, direction_text, position_text, time_text
from denbun.wording.words import Origin, Reader, Words, report_of

_REMARKS = {
    "台風発生": ("発生しました", "it has formed"),
    "台風発生（域外から入る）": ("気象庁の担当海域に入りました", "it has entered JMA's area"),
    "台風発生予想": ("台風になる見込みです", "it is expected to become a tropical storm"),
    "台風消滅（域外へ出る）": ("気象庁の担当海域から出ました", "it has left JMA's area"),
    "台風消滅（温帯低気圧化）": ("温帯低気圧に変わりました", "it has become an extratropical low"),
    "台風消滅（熱帯低気圧化）": ("熱帯低気圧に変わりました", "it has weakened to a tropical depression"),
    "台風発生の可能性が小さくなった": (
        "台風になる可能性は小さくなりました",
        "it is no longer likely to become a tropical storm",
    ),
    "温帯低気圧化しつつある": ("温帯低気圧に変わりつつあります", "it is becoming an extratropical low"),
    "発表間隔変更（毎時から３時間毎）": ("情報は3時間ごとになります", "reports now come every three hours"),
    "発表間隔変更（３時間毎から毎時）": ("情報は1時間ごとになります", "reports now come every hour"),
}
_MAY_GO_ON = (
    "強い風や大雨は続くことがあります。警報や注意報を確認してください",
    "Strong wind and heavy rain may go on: check the warnings",
)
_SPEED_WORDS = {"ゆっくり": "slowly", "ほとんど停滞": "almost stationary"}
_ZONES = {
    StormZone.STORM: ("風速25m/s以上", "winds of 25 m/s or more"),
    StormZone.GALE: ("風速15m/s以上", "winds of 15 m/s or more"),
    StormZone.FORECAST_STORM: ("風速25m/s以上になるおそれ", "where winds may reach 25 m/s"),
}


def storm_name(lang: Language, report: TyphoonReport, *, is_short: bool = False) -> str:
    number = (report.number or "")[2:].lstrip("0")
    if not number:
        storm_class = report.analysis and report.analysis.storm_class
        return (storm_class or StormClass.DEPRESSION).label(lang)
    if is_short:
        return in_language(lang, f"台風{number}号", f"Typhoon {number}")
    name, japanese = report.name or "", report.name_kana or report.name
    return in_language(
        lang,
        f"台風第{number}号" + (f"（{japanese}）" if japanese else ""),
        f"Typhoon No. {number}" + (f" ({name.title()})" if name else ""),
    )


def storm_remark(lang: Language, report: TyphoonReport) -> str | None:
    return _REMARKS[report.remark][1] if lang == "en" and report.remark in _REMARKS else report.remark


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
    name, now, remark = storm_name(lang, report), report.analysis, report.remark
    short = storm_name(lang, report, is_short=True)
    last = in_language(lang, f"{short}の最終報", f"{short}: last report") if report.has_ended else short
    lead = Fact(name, shorter=(short,), last_resort=last)
    if remark and "発表間隔" not in remark:
        news = in_language(lang, "：", ": ") + (in_language(lang, *_REMARKS[remark]) if remark in _REMARKS else remark)
        lead = Fact(name + news, shorter=(short + news,), last_resort=last)
    return [lead, *(_analysis_facts(lang, report, now) if now else ())]


def _analysis_facts(lang: Language, report: TyphoonReport, now: TyphoonPosition) -> list[Fact]:
    facts, time, movement = [], time_text(lang, now.time), storm_movement(lang, now)
    if where := (now.location if lang == "ja" else None) or position_text(lang, now.latitude, now.longitude):
        course = aside(lang, f"moving {movement}" if lang == "en" and now.direction else movement)
        texts = f"{time}の中心は{where}です{course}", f"At {time} the storm's centre was at {where}{course}"
        facts.append(Fact(in_language(lang, *texts), rank=Rank.VITAL))
    # Japanese has one word for all classes of typhoon, so alone it tells nothing.
    is_classed = (
        now.size or now.strength or (lang == "en" and report.number and not report.has_ended and now.storm_class)
    )
    if strength := [*([storm_class(lang, now)] if is_classed else []), *storm_strength(lang, now)]:
        facts.append(Fact(joined(lang, strength)))
    return facts


def _short_zone(lang: Language, alert: StormAlert) -> str:
    name, zone = storm_name(lang, alert.telegram, is_short=True), (alert.level or alert.topic).label(lang)
    return in_language(lang, f"{name}の{zone}", f"{name} {zone}")


def _zone_fact(reader: Reader, alert: StormAlert, zone: StormZone, position: TyphoonPosition) -> Fact:
    """These are JMA's circles, at JMA's times. When the winds will begin here is not ours to work out."""
    lang, say, local = reader.lang, reader.say, in_jst(position.time)
    name, area, time = storm_name(lang, alert.telegram), zone.label(lang), time_text(lang, local)
    storm, winds = name if alert.telegram.number else say(name, f"a {name}"), aside(lang, say(*_ZONES[zone]))
    here = say("この地域", "this place") if reader.is_town else say("一部の地域", "some places here")
    basis = say(f"{time}の解析", f"analysis for {time}")
    when = say(f"{local.day}日{local.hour}時", f"{day_text(lang, local)} {local:%H:%M}")
    if position.lead_hours:
        basis, when = say(f"{time}までの予報", f"forecast up to {time}"), say(f"{when}まで", f"by {when}")
    japanese = f"気象庁の{basis}では、{here}が{storm}の{area}{winds}に入っています"
    text = say(japanese, f"In JMA's {basis}, the {area}{winds} of {storm} reaches {here}")
    short = _short_zone(lang, alert)
    shorter = say(f"{name}の{area}", f"in the {area} of {storm}") + aside(lang, basis), short + aside(lang, when)
    return Fact(text, shorter=shorter, last_resort=short)


class TyphoonWords(Words[StormAlert]):
    is_told_whole, names_towns = True, False

    def label(self, lang: Language, alert: StormAlert) -> str:
        return storm_name(lang, alert.telegram)

    def levels(self, reader: Reader, alerts: Sequence[StormAlert], kind: ChangeKind | None = None) -> list[Fact]:
        zones = [(one, one.level, one.detail) for one in alerts if isinstance(one.level, StormZone) and one.detail]
        return [_zone_fact(reader, *each) for each in zones] or typhoon_facts(reader.lang, alerts[0].telegram)

    def lifted(self, reader: Reader, alerts: Sequence[StormAlert], report: Telegram) -> list[Fact]:
        caveat = Fact(reader.say(*_MAY_GO_ON), rank=Rank.ACTION, shorter=(reader.say("雨や風に注意", "Stay alert"),))
        if isinstance(report, TyphoonReport) and report.has_ended:
            return [*typhoon_facts(reader.lang, report)[:1], caveat]
        lang, left = reader.lang, max(alerts, key=lambda each: gravity(each.level))
        name, zone, short = self.label(lang, left), (left.level or left.topic).label(lang), _short_zone(lang, left)
        text = reader.say(f"{name}の{zone}から外れました", f"Now outside the {zone} of {name}")
        return [Fact(text, shorter=(reader.say(f"{short}の外に", f"Left {short}"),)), caveat]

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        """That storm winds may come is as much the news as the gales that blow now."""
        facts, zones = super().changed(reader, change), {each.level for each in change.alerts}
        facts = facts[:1] + ranked(facts[1:], Rank.NEWS) if len(zones) > 1 else facts
        left = [each for each in self.own(change.previous_alerts) if each.level not in zones]
        is_leaving = change.kind is ChangeKind.REVISED and left
        return facts + (ranked(self.lifted(reader, left, change.telegram)[:1], Rank.MORE) if is_leaving else [])

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        report = report_of(source)
        return typhoon_facts(reader.lang, report)[1:] if isinstance(report, TyphoonReport) else []

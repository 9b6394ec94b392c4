"""The facts of weather telegrams."""

from collections.abc import Iterable, Sequence

from denbun import codes
from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.event import Event
from denbun.state.hazards.flood import is_breached
from denbun.state.hazards.weather import expected_rise
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.bulletin import ObservedAmount, WeatherBulletin
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import StormZone, TyphoonPosition, TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport, worst_first
from denbun.towns import area_name
from denbun.values.terms import Language, in_language
from denbun.values.weather import LEVELLED_HAZARDS, LEVELS, Hazard, WarningGrade, WeatherWarning
from denbun.wording import weather as words
from denbun.wording.facts import Fact, Rank, joined, listing
from denbun.wording.names import Named, headline_facts, name_in, product_name, wider_name
from denbun.wording.quantities import aside, position_text, time_text, until_text
from denbun.wording.words import Reader, Words, introduced

_NO_ALL_CLEAR = ("警報や注意報は続いている場合があります", "Other warnings may still be in force")
_OLDER_FLOODS = dict(zip(WarningGrade, ("氾濫注意情報", "氾濫警戒情報", "氾濫危険情報", "氾濫発生情報"), strict=True))
_ZONES = {
    StormZone.STORM: ("風速25m/s以上", "winds of 25 m/s or more"),
    StormZone.GALE: ("風速15m/s以上", "winds of 15 m/s or more"),
    StormZone.FORECAST_STORM: ("風速25m/s以上になるおそれ", "where winds may reach 25 m/s"),
}


def towns_by_warning(
    lang: Language, entries: Iterable[tuple[WeatherWarning, Named]]
) -> dict[str, tuple[WeatherWarning, list[str]]]:
    """By the warning's name, worst first."""
    towns: dict[WeatherWarning, list[str]] = {}
    for warning, area in entries:
        towns.setdefault(warning, []).append(name_in(lang, "city", area))
    merged: dict[str, tuple[WeatherWarning, list[str]]] = {}
    for warning in worst_first(towns):
        merged.setdefault(words.warning_name(lang, warning), (warning, []))[1].extend(towns[warning])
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


class WarningWords(Words):
    names_prefecture = True

    def label(self, lang: Language, alert: Alert) -> str:
        assert isinstance(alert.detail, WeatherWarning)
        return words.warning_name(lang, alert.detail)

    def short_label(self, lang: Language, alert: Alert) -> str:
        assert isinstance(alert.detail, WeatherWarning)
        level, hazard = alert.detail.level, alert.detail.hazard.label(lang)
        return (
            in_language(lang, f"{hazard}レベル{level}", f"Level {level} {hazard}") if level else self.label(lang, alert)
        )

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        assert isinstance(alert.detail, WeatherWarning)
        flooding = in_language(lang, "氾濫発生", "flooding has begun") if "氾濫発生" in alert.detail.notes else None
        return [flooding, _rise_text(lang, alert.detail)]

    def advice_subjects(self, alert: Alert) -> list[str]:
        assert isinstance(alert.detail, WeatherWarning)
        # A legacy warning has no alert level, so it does not get the advice of one.
        is_levelless = alert.detail.level is None and alert.hazard in (*LEVELLED_HAZARDS, Hazard.FLOOD)
        return [alert.topic] if is_levelless else [alert.detail.hazard, alert.topic]

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        if change.kind is ChangeKind.LOWERED and not change.alerts:
            ended = self.standing(reader, change.previous_alerts, ChangeKind.LIFTED)
            return [*ended, Fact(reader.say(*_NO_ALL_CLEAR), rank=Rank.ACTION)]
        facts = super().changed(reader, change)
        if change.kind is ChangeKind.REVISED:
            return introduced(reader.lang, reader.say("危険が高まっています", "The danger is growing"), facts)
        return facts

    def telegram(self, lang: Language, telegram: Telegram) -> list[Fact]:
        if (facts := super().telegram(lang, telegram)) or telegram.damage:
            return facts
        if telegram.type_code == "VPNO50":
            ended = Fact(in_language(lang, "特別警報は解除されました", "The emergency warnings have ended"))
            return [ended, Fact(in_language(lang, *_NO_ALL_CLEAR), rank=Rank.ACTION)]
        title = product_name(lang, telegram)
        return [Fact(in_language(lang, f"{title}に、発表中のものはありません", f"{title}: none is in force"))]


def river_name(lang: Language, report: FloodReport) -> str:
    if lang == "ja" and report.section:
        return name_in(lang, "river_section", report.section)
    names = [name_in(lang, "river", each) for each in report.rivers]
    return joined(lang, names) or in_language(lang, "河川", "a river")


class FloodWords(Words):
    names_prefecture = True

    def label(self, lang: Language, alert: Alert) -> str:
        """By its grade, because the names of a lifting and of a lowering mislead."""
        assert isinstance(alert.level, WarningGrade)
        is_older = "情報" in (getattr(alert.telegram, "kind", None) or "") and alert.level in _OLDER_FLOODS
        if lang == "ja" and is_older:
            return _OLDER_FLOODS[alert.level]
        return words.hazard_name(lang, Hazard.FLOOD, alert.level, LEVELS.get(alert.level))

    def subject(self, lang: Language, alert: Alert) -> list[str | None]:
        assert isinstance(alert.telegram, FloodReport)
        return [river_name(lang, alert.telegram)]

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        assert isinstance(alert.telegram, FloodReport)
        breach = in_language(lang, "氾濫した水で浸水するおそれ", "it has flooded, and the water could reach here")
        return [*self.subject(lang, alert), breach if is_breached(alert.telegram, alert.code) else None]

    def area(self, reader: Reader, alert: Alert) -> str:
        return super().area(reader, alert) if len(alert.code or "") == 7 else reader.say("流域", "its basin")

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        report = change.telegram
        assert isinstance(report, FloodReport)
        river = river_name(reader.lang, report)
        if change.kind is ChangeKind.REVISED:
            breach = reader.say(f"{river}で氾濫が発生しました", f"{river} has flooded")
            return introduced(reader.lang, breach, super().changed(reader, change))
        if change.kind is not ChangeKind.LIFTED or not report.grade:
            return super().changed(reader, change)
        label = reader.say(f"{river}の浸水想定地域から外れました", f"No longer listed for a flood of {river}")
        return (
            [Fact(label)]
            if reader.is_town
            else listing(label, (self.area(reader, each) for each in change.previous_alerts))
        )


def tornado_label(lang: Language, report: TornadoAdvisory) -> str:
    sighted = in_language(lang, "竜巻の目撃情報あり", "a tornado has been sighted") if report.is_sighted else None
    return in_language(lang, "竜巻注意情報", "Tornado advisory") + aside(
        lang, sighted, until_text(lang, report.valid_until)
    )


class TornadoWords(Words):
    names_prefecture = True

    def label(self, lang: Language, alert: Alert) -> str:
        return alert.topic.label(lang)

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        assert isinstance(alert.telegram, TornadoAdvisory)
        sighted = (
            in_language(lang, "竜巻の目撃情報あり", "a tornado has been sighted") if alert.telegram.is_sighted else None
        )
        return [sighted, until_text(lang, alert.telegram.valid_until)]

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        return in_language(lang, f"{label}を延長", f"{label} extended") if kind is ChangeKind.REVISED else label


def _amount_place(lang: Language, report: WeatherBulletin, amount: ObservedAmount) -> str:
    if lang == "ja":
        return amount.name if amount.is_station else f"{amount.name}付近"
    if not amount.is_station and amount.code:
        return f"near {name_in(lang, 'city', amount)}"
    # A gauge has no English name, but its name may begin with its town's.
    prefectures = {area.code[:2] for area in report.areas}
    towns = (each for code, each in codes.table("city").items() if code[:2] in prefectures and each.name_en)
    town = next((each for each in towns if amount.name.startswith(area_name(each.code) or each.name)), None)
    return (
        f"at a gauge in {town.name_en}"
        if town and amount.is_station
        else f"near {town.name_en}"
        if town
        else "at a gauge"
        if amount.is_station
        else "in one place"
    )


class BulletinWords(Words):
    names_prefecture = True

    def label(self, lang: Language, alert: Alert) -> str:
        report = alert.telegram
        assert isinstance(report, WeatherBulletin)
        return joined(lang, [tag.label(lang) for tag in report.tags if tag.is_known or lang == "ja"]) or product_name(
            lang, report
        )

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        time = time_text(lang, alert.since) if alert.since else None
        return [time and in_language(lang, f"{time}発表", f"reported at {time}")]

    def area(self, reader: Reader, alert: Alert) -> str:
        return wider_name(reader.lang, alert)

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        return label

    def context(self, reader: Reader, source: Change | Telegram | Event) -> list[Fact]:
        lang, report, facts = reader.lang, source.telegram if isinstance(source, Change) else source, []
        assert isinstance(report, WeatherBulletin)
        for each in report.amounts:
            if amount := words.amount_text(lang, each):
                place = _amount_place(lang, report, each)
                facts.append(Fact(reader.say(f"{place}で{amount}", f"{amount} {place}"), rank=Rank.VITAL))
        return facts or (
            [] if report.tags and all(each.is_known for each in report.tags) else headline_facts(lang, report)
        )


def typhoon_facts(lang: Language, report: TyphoonReport) -> list[Fact]:
    name, now = words.storm_name(lang, report), report.analysis
    remark = None if "発表間隔" in (report.remark or "") else words.storm_remark(lang, report)
    state = (
        remark
        if report.has_ended or now is None or not report.number
        else words.storm_class(lang, now) + aside(lang, remark)
    )
    state = None if state == "台風" else state
    facts = [Fact(name + (in_language(lang, "：", ": ") + state if state else ""))]
    if now is None:
        return facts
    where = (now.location if lang == "ja" else None) or position_text(lang, now.latitude, now.longitude)
    time, movement = time_text(lang, now.time), words.storm_movement(lang, now)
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
    if strength := words.storm_strength(lang, now):
        facts.append(Fact(joined(lang, strength)))
    return facts


class TyphoonWords(Words):
    def label(self, lang: Language, alert: Alert) -> str:
        assert isinstance(alert.telegram, TyphoonReport)
        return words.storm_name(lang, alert.telegram)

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
        name = words.storm_name(reader.lang, report)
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

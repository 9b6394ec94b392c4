"""The facts of weather telegrams."""

from collections.abc import Iterable

from denbun.state.weather.rivers import towns_of
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.report import NamedArea
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport, worst_first
from denbun.towns import area_name
from denbun.values.terms import Language, in_language
from denbun.values.weather import LANDSLIDE_ALERT, WeatherWarning
from denbun.wording import weather as words
from denbun.wording.facts import Fact, joined, listing
from denbun.wording.names import Named, name_in, product_name, wider_name
from denbun.wording.quantities import aside, position_text, time_text
from denbun.wording.tsunami import lifted_label

NO_ALL_CLEAR = ("警報や注意報は続いている場合があります", "Other warnings may still be in force")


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


def _warning_facts(
    lang: Language, in_force: Iterable[tuple[WeatherWarning, Named]], lifted: Iterable[tuple[WeatherWarning, Named]]
) -> list[Fact]:
    facts = [fact for name, (_, towns) in towns_by_warning(lang, in_force).items() for fact in listing(name, towns)]
    for name, (_, towns) in towns_by_warning(lang, lifted).items():
        facts += listing(lifted_label(lang, name), towns)
    return facts


def district_name(lang: Language, report: WeatherWarningReport) -> str:
    if 0 < len(report.districts) <= 4:
        return joined(lang, (wider_name(lang, each) for each in report.districts))
    return in_language(lang, "全国", "Japan")


def warning_facts(lang: Language, report: WeatherWarningReport) -> list[Fact]:
    in_force = [(warning, area) for area in report.areas for warning in area.warnings]
    facts = _warning_facts(lang, in_force, [(warning, area) for area in report.areas for warning in area.lifted])
    district = district_name(lang, report)
    if facts:
        return [*facts, Fact(in_language(lang, f"{district}の発表状況です", f"Issued for {district}"))]
    if report.type_code == "VPNO50":
        return [
            Fact(
                in_language(
                    lang, f"{district}の特別警報は解除されました", f"The emergency warnings for {district} have ended"
                )
            ),
            Fact(in_language(lang, *NO_ALL_CLEAR), is_vital=True),
        ]
    title = product_name(lang, report)
    return (
        [Fact(in_language(lang, f"【{title}】発表中のものはありません", f"{title}: none is in force in {district}"))]
        if report.areas and not report.damage
        else []
    )


def landslide_facts(lang: Language, report: LandslideReport) -> list[Fact]:
    return _warning_facts(
        lang, *([(LANDSLIDE_ALERT, area) for area in areas] for areas in (report.areas, report.lifted))
    )


def river_name(lang: Language, report: FloodReport) -> str:
    if lang == "ja" and report.section:
        return name_in(lang, "river_section", report.section)
    names = [name_in(lang, "river", each) for each in report.rivers]
    return joined(lang, names) or in_language(lang, "河川", "a river")


def flood_fact(lang: Language, report: FloodReport) -> Fact:
    return Fact(words.flood_name(lang, report), (river_name(lang, report),), 1)


def flood_facts(lang: Language, report: FloodReport) -> list[Fact]:
    stated = [each for each in report.municipalities if each.name]
    towns = stated or [NamedArea(code=code, name=area_name(code) or code) for code in sorted(towns_of(report))]
    names = [name_in(lang, "city", each) for each in towns if not report.is_lifted]
    return [
        flood_fact(lang, report),
        *listing(in_language(lang, "氾濫した場合に浸水が想定される地域", "A flood could reach"), names),
    ]


def tornado_label(lang: Language, report: TornadoAdvisory) -> str:
    until = report.valid_until and time_text(lang, report.valid_until)
    details = [
        in_language(lang, "竜巻の目撃情報あり", "a tornado has been sighted") if report.is_sighted else None,
        in_language(lang, f"{until}まで", f"until {until}") if until else None,
    ]
    return in_language(lang, "竜巻注意情報", "Tornado advisory") + aside(lang, *details)


def tornado_facts(lang: Language, report: TornadoAdvisory) -> list[Fact]:
    return listing(tornado_label(lang, report), (name_in(lang, "city", each) for each in report.areas))


def bulletin_facts(lang: Language, report: WeatherBulletin) -> list[Fact]:
    subjects = [tag.label(lang) for tag in report.tags if tag.is_known or lang == "ja"] or [product_name(lang, report)]
    facts = listing(joined(lang, subjects), (wider_name(lang, each) for each in report.areas)) or [
        Fact(joined(lang, subjects))
    ]
    for each in report.amounts[:3]:
        if amount := words.amount_text(lang, each):
            place = "a station" if each.is_station and lang == "en" else name_in(lang, "city", each)
            facts.append(Fact(in_language(lang, f"{place}で{amount}", f"{amount} at {place}")))
    return facts + ([Fact(report.headline)] if report.headline and lang == "ja" and not report.amounts else [])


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
                is_vital=True,
            )
        )
    if strength := words.storm_strength(lang, now):
        facts.append(Fact(joined(lang, strength)))
    return facts

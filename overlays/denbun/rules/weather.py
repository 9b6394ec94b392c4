"""Rules for floods, landslide alerts, tornado advisories and weather bulletins."""

from denbun.rules.registry import Violation, Violations, expect, expect_presence, rule, violation
from denbun.telegrams.weather.bulletin import BulletinTag, WeatherBulletin
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import LEVEL_OF_CODE, LIFTED_CODE, FloodReport, readings_of
from denbun.telegrams.weather.report import headline_items, mete_body, properties, warning_items

_LANDSLIDE_STATUSES = {"3": ("発表", "継続"), "1": ("解除",), "0": ("なし",)}


@rule("error", FloodReport, "flood manual p3-5")
def flood_kind(telegram: FloodReport) -> Violations:
    """The headline has one of the manual's codes, and the same one for the section, its rivers and its districts."""
    if not telegram.is_cancelled:
        yield from expect_presence(telegram.report.head.headline, "informations", True, "that gives the level")
    known = (LIFTED_CODE, *LEVEL_OF_CODE)
    for kind in (kind for item in headline_items(telegram) for kind in item.kinds):
        if telegram.kind_code in known:
            yield from expect(kind, "code", telegram.kind_code, because="as the river's section has")
        else:
            yield from expect(kind, "code", *known)


@rule("warning", FloodReport, "flood manual p3")
def flood_event_id(telegram: FloodReport) -> Violations:
    """EventID is the code of the section. A cancellation names the section by nothing else."""
    if telegram.section:
        yield from expect(telegram.report.head, "event_id", telegram.section.code, because="as the section's code")


@rule("error", FloodReport, "flood manual p13-17")
def gauge_readings(telegram: FloodReport) -> Violations:
    """Each water level or discharge refers to a time of its series, and a gauge's level is 0 to 5, or 9."""
    for series in (each for infos in mete_body(telegram).meteorological_infos for each in infos.time_series_infos):
        times = {each.time_id for each in series.time_defines.time_defines}
        for stated in (each for item in series.items for each in properties(item)):
            for reading in readings_of(stated):
                if reading.ref_id not in times:
                    yield violation(reading, "ref_id", "a timeId of its series")
                if reading.type.strip() == "レベル":
                    yield from expect(reading, "value", None, 0, 1, 2, 3, 4, 5, 9)


@rule("error", LandslideReport, "landslide manual p7")
def landslide_kind(telegram: LandslideReport) -> Violations:
    """An area has code 3 with 発表 or 継続, code 1 with 解除, or code 0 with なし."""
    for kind in (kind for item in warning_items(telegram) for kind in item.kinds):
        if statuses := _LANDSLIDE_STATUSES.get((kind.code or "").strip()):
            yield from expect(kind, "status", *statuses, because=f"for code {kind.code}")
        else:
            yield from expect(kind, "code", *_LANDSLIDE_STATUSES)


@rule("error", TornadoAdvisory, "tornado manual p4")
def tornado_expiry(telegram: TornadoAdvisory) -> Violations:
    """A tornado advisory has a ValidDateTime after its ReportDateTime, because nothing else ends it."""
    if not telegram.is_cancelled and (telegram.valid_until is None or telegram.valid_until <= telegram.reported_at):
        yield violation(telegram.report.head, "valid_date_time", "a time after ReportDateTime")


@rule("error", WeatherBulletin, "bulletin manual p5-6, p11")
def bulletin_tag(telegram: WeatherBulletin) -> Violations:
    """VPBS50 names its subject in a 情報タグ, and gives the amounts of record rain or intense snow."""
    if telegram.type_code != "VPBS50" or telegram.is_cancelled:
        return
    if not telegram.tags:
        yield Violation(telegram.report.head.headline, "informations", "no tag", "a 情報タグ with a Condition")
    if {BulletinTag.RECORD_RAIN, BulletinTag.INTENSE_SNOW} & set(telegram.tags) and not telegram.amounts:
        yield Violation(mete_body(telegram), None, "no amount", "the rain or snow that its tag announces")

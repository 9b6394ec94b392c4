from lxml import etree

import denbun
from tests import jma, written as w


def first_warning(xml):
    return denbun.read(xml).areas[0].warnings[0]


def test_a_part_can_be_below_the_warning():
    wind = w.with_properties(
        w.weather_warnings("VPWW58", {w.KOCHI: "05"}),
        w.classes("風危険度", {"陸上": "20", "海上": "30"}, is_series=False),
        w.stated("風", w.figures("WindSpeed", "最大風速", "m/s", {"陸上": "15", "海上": "25"}, is_series=False)),
    )
    warning = first_warning(wind)
    assert [(each.name, each.significancy) for each in warning.parts] == [("陸上", "注意報級"), ("海上", "警報級")]
    assert [(each.part, each.value) for each in warning.amounts] == [("陸上", 15), ("海上", 25)]
    assert warning.significancy is denbun.Significancy.WARNING


def test_level_4_is_expected_under_an_advisory():
    warning = first_warning(w.ALL["VPWW57"])
    (period,) = warning.criteria_periods
    assert (warning.level, period.level, period.part) == (2, 4, "浦戸湾")
    assert (f"{period.start:%d %H}", f"{period.end:%d %H}") == ("01 21", "02 01")


def test_level_5_has_no_end():
    stated = w.classes("土砂災害危険度", "51", w.criteria("51 12:00"), is_series=False)
    warning = first_warning(w.with_properties(w.weather_warnings("VPWW56", {w.KOCHI: "39"}), stated))
    assert [(each.level, each.part, each.end) for each in warning.criteria_periods] == [(5, None, None)]
    assert warning.parts == ()


def test_details_do_not_make_it_another_warning():
    plain, detailed = first_warning(w.weather_warnings("VPWW57", {w.KOCHI: "19"})), first_warning(w.ALL["VPWW57"])
    assert (plain, hash(plain), plain.criteria_periods) == (detailed, hash(detailed), ())


def test_okinawas_surge_has_its_period_and_only_its_peak():
    path = jma.weather("20260531110830_0_VPWW57_471000")
    (warning,) = [each for area in denbun.read(path).areas for each in area.warnings]
    (period,), (tide,) = warning.criteria_periods, warning.amounts
    assert (period.level, f"{period.start:%d %H}", f"{period.end:%d %H}") == (4, "01 17", "01 20")
    peak = next(each for each in etree.parse(path).iter("{*}Property") if each.findtext("{*}Type") == "高潮ピーク")
    assert tide.value == float(peak.findtext(".//{*}TidalLevel"))
    assert tide.start.isoformat() == peak.findtext(".//{*}Time")

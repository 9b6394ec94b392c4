import pytest

import denbun
from denbun import AlertLevel, AshAmount
from tests import jma, written
from tests.written import cut, edit


def test_a_warning():
    report = denbun.read(written.volcanic_warning())
    assert (report.volcano.name, report.alert_level, report.volcano.previous_alert_level) == (
        "阿蘇山",
        AlertLevel.THREE,
        "4",
    )
    assert (report.position.latitude, report.position.longitude, report.position.elevation_m) == (32.885, 131.105, 1592)
    (city,), (response,) = report.municipalities, report.responses
    assert (city.change, city.is_downgrade, response.kind_code) == ("発表", True, "43")
    assert report.activity == "　活動は低下しました。"


def test_an_eruption():
    report = denbun.read(written.ERUPTION)
    assert (report.volcano.kind, report.alert_level, report.event_time.minute, report.event_time_is_approximate) == (
        "噴火",
        None,
        58,
        True,
    )
    plume = report.plume
    assert (plume.above_crater_m, plume.above_sea_level_ft, plume.above_sea_level_m, plume.is_lower_bound) == (
        2000,
        10000,
        3048,
        True,
    )
    assert [(each.above_sea_level_ft, each.direction_degrees, each.speed_knots) for each in report.winds] == [
        (5000, None, 17)
    ]


def test_an_unknown_time_and_height_are_none():
    report = denbun.read(edit(cut(written.ERUPTION, "EventTime"), 'condition="雲に入る">2000', 'condition="噴煙なし">'))
    assert (report.event_time, report.plume.above_crater_m, report.plume.condition) == (None, None, "噴煙なし")


def test_nested_ash_classes_give_each_municipality_its_most():
    report = denbun.read(written.ASH)
    assert [(each.name, each.amount, each.has_lapilli) for each in report.ash_municipalities] == [
        ("熊本県阿蘇市", AshAmount.MODERATE, True)
    ]
    zone = report.ash[0].zones[0]
    assert (zone.size, zone.size_unit, zone.distance_km, zone.polygons[0][1].latitude) == (0.1, "mm", 12, 33.0)


def test_the_elements_of_volc_1_4():
    report = denbun.read(written.ASH_WITHOUT_AREAS)
    assert report.ash[0].zones[0].depth_category == "３ｃｍ以上"
    assert {each.name: each.amount for each in report.ash_municipalities} == {
        "熊本県高森町": AshAmount.MODERATE,
        "熊本県阿蘇市": AshAmount.LIGHT,
    }
    assert denbun.read(cut(written.ASH_1_4, "VolcanoInfo")).volcano.name == "阿蘇山"


def test_a_cancellation_with_a_full_body_reports_no_eruption():
    report = denbun.read(edit(written.ERUPTION, "<InfoType>発表", "<InfoType>取消"))
    assert (report.volcano, report.plume, report.event_time) == (None, None, None)


def test_jmas_samples():
    def read(name):
        return denbun.read(jma.telegram(name))

    nationwide = read("44_01_01_151008_VFVO51")
    assert (nationwide.volcano, nationwide.alert_level, nationwide.volcanoes[0].alert_level) == (
        None,
        None,
        AlertLevel.FIVE,
    )
    assert -29 in [each.position.elevation_m for each in nationwide.volcanoes]
    assert read("44_02_01_200522_VFVO51").serial == 1
    assert (read("43_01_01_200522_VFVO52").plume.above_crater_m, read("43_01_01_200522_VFVO52").plume.condition) == (
        None,
        "不明",
    )
    assert read("67_01_01_140927_VFVO56").event_time_is_approximate
    assert read("67_01_03_140927_VFVO56").info_type is denbun.InfoType.CORRECTION
    assert len({each.start for each in read("66_01_03_210514_VFVO55").ash}) == 1
    assert read("66_01_02_210514_VFVO54").ash_municipalities[0].amount is AshAmount.MODERATE
    marine = read("46_01_01_170103_VFSVii")
    assert (marine.alert_level, marine.volcano.kind, marine.sea_areas[0].code) == (None, "周辺海域警戒", "5200")


def test_what_was_lifted_is_the_previous_kind(run):
    (response,) = denbun.read(path := jma.case("volcano-response-lifted")).responses
    assert (response.kind, response.lifted_kind) == ("活火山であることに留意", "噴火警報（周辺海域）：周辺海域警戒")
    assert "活火山であることに留意（噴火警報（周辺海域）：周辺海域警戒を解除）" in run("show", "--lang", "ja", path)[1]


def test_the_newer_ash_forecast_ranks_with_the_older():
    report = denbun.read(written.ASH_BY_DEPTH)
    (town,) = report.ash_municipalities
    assert (report.type_code, town.amount.least_mm, town.has_lapilli) == ("VFVO54", 100, True)
    assert town.amount.reaches(denbun.AshAmount.HEAVY)
    assert [zone.amount for zone in report.ash[0].zones[1:]] == [denbun.AshAmount.MODERATE, None]


def test_jmas_retitled_ash_forecast():
    report = denbun.read(jma.case("vfvo54-2026-title"))
    assert (report.type_code, report.volcano.name, report.alert_level) == ("VFVO54", "霧島山（新燃岳）", None)
    assert [(each.name, each.amount) for each in report.ash_municipalities] == [
        ("宮崎県小林市", "３０ｃｍ以上の火山灰")
    ]
    assert (report.ash[0].zones[0].size, report.supports("ash_fall")) == (300, True)


def test_jmas_ash_warning():
    report = denbun.read(jma.case("vfvo70-ash-warning"))
    assert (report.type_code, report.volcano.name, report.alert_level) == ("VFVO70", "桜島", None)
    assert [(each.code, each.level, each.depth_category) for each in report.ash_warnings] == [
        ("4620100", "火山灰警報", "累積火山灰量３ｃｍ以上"),
        ("4620300", "火山灰注意報", "累積火山灰量０．１ｍｍ以上"),
    ]
    assert [each.name for each in report.ash_warning_prefectures] == ["鹿児島県"]


@pytest.mark.parametrize(
    ("change", "in_force", "lifted"),
    [
        (("02", "発表", "01"), ["火山灰警報"], []),
        (("03", "継続", "03"), ["一段強い呼びかけ"], []),
        (("00", "解除", "02"), [], ["火山灰警報"]),
        (("02", "解除", "02"), [], ["火山灰警報"]),
        (("01", "解除", "02"), ["火山灰注意報"], []),
    ],
)
def test_an_ash_warning_that_is_lifted_is_not_in_force(change, in_force, lifted):
    report = denbun.read(written.ash_warning((*written.ASO, *change)))
    assert [each.level for each in report.ash_warnings] == in_force
    assert [each.previous_level for each in report.lifted_ash_warnings] == lifted

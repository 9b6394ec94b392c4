import pytest

import denbun
from denbun import Hazard, WarningGrade
from tests import jma, written
from tests.written import AKI, KOCHI, MUROTO, edit


def read(name):
    return denbun.read(jma.weather(name))


def first_warning(type_code, stated):
    return denbun.read(written.weather_warnings(type_code, {KOCHI: stated})).areas[0].warnings[0]


def test_areas_have_what_is_in_force_and_what_was_lifted():
    report = denbun.read(written.rain({KOCHI: "43", MUROTO: "10 解除", AKI: ""}))
    found = [
        (each.name, each.level, [w.code for w in each.warnings], [w.code for w in each.lifted]) for each in report.areas
    ]
    assert found == [("高知市", 4, ["43"], []), ("室戸市", None, [], ["10"]), ("安芸市", None, [], [])]
    assert (report.hazards, report.is_legacy, report.districts[0].code) == ((Hazard.HEAVY_RAIN,), False, "390000")


@pytest.mark.parametrize("status", ["発表", "継続", "特別警報から警報", "危険警報から警報", "新しい状態"])
def test_every_status_but_lifting_is_in_force(status):
    assert first_warning("VPWW55", f"03 {status}").level == 3


@pytest.mark.parametrize(
    ("type_code", "hazard", "row"),
    [("VPWW55", "heavy_rain", "10 03 43 33"), ("VPWW56", "landslide", "29 09 49 39"), ("VPWW57", "storm_surge", "19 08 48 38")],
)  # fmt: skip
def test_grade_and_level_come_from_a_table_and_not_from_the_size_of_the_code(type_code, hazard, row):
    warnings = [first_warning(type_code, code) for code in row.split()]
    assert [(each.hazard, each.level) for each in warnings] == [(hazard, level) for level in (2, 3, 4, 5)]
    assert warnings[0].grade < warnings[1].grade < warnings[2].grade < warnings[3].grade


def test_a_wind_emergency_warning_is_not_level_5():
    warning = first_warning("VPWW58", "35")
    assert (warning.hazard, warning.grade, warning.level) == (Hazard.WIND, WarningGrade.EMERGENCY_WARNING, None)


def test_one_telegram_holds_wind_and_wind_with_snow():
    (area,) = denbun.read(written.weather_warnings("VPWW58", {KOCHI: "05 解除,02"})).areas
    assert (area.warnings[0].hazard, area.lifted[0].hazard) == (Hazard.WIND_AND_SNOW, Hazard.WIND)


@pytest.mark.parametrize("type_code", ["VPWW50", "VPWW53", "VPWW54"])
def test_a_legacy_code_has_a_grade_but_never_a_level(type_code):
    warning = first_warning(type_code, "33")
    assert (warning.name, warning.grade, warning.level) == ("大雨特別警報", WarningGrade.EMERGENCY_WARNING, None)


def test_a_new_code_is_read_by_its_name_or_kept_as_unknown():
    xml = written.rain({KOCHI: "43"}).replace("<Code>43<", "<Code>44<")
    assert denbun.read(xml).areas[0].level == 4
    (warning,) = denbun.read(xml.replace("レベル４大雨危険警報", "新種の情報")).areas[0].warnings
    assert (warning.grade.is_known, warning.grade.reaches("警報"), warning.level) == (False, True, None)


def test_a_breach_of_the_sea_wall_is_noted():
    xml = written.weather_warnings("VPWW57", {KOCHI: "38"}).replace(
        "発表</Status>", "発表</Status><Condition>氾濫発生</Condition>"
    )
    assert denbun.read(xml).areas[0].warnings[0].notes == ("氾濫発生",)


def test_an_area_whose_kinds_are_lost_is_not_called_quiet():
    xml = written.rain({KOCHI: "43", AKI: ""})
    damaged = edit(xml, "<Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>安芸市", "<Area><Name>安芸市")
    assert [area.code for area in denbun.read(damaged, strict=False).areas] == [KOCHI]


def test_a_nationwide_summary():
    report = denbun.read(written.nationwide({KOCHI: "14,49,10"}))
    assert (len(report.areas), len(report.districts), report.is_legacy) == (1805, 64, False)
    assert [each.code for each in report.areas[0].warnings] == ["49", "14", "10"]
    assert Hazard.FLOOD not in report.hazards


def test_levels_are_per_area_though_the_district_shows_its_worst():
    areas = read("20260813110137_0_VPWW55_120000").areas
    assert (len(areas), sum(each.level == 5 for each in areas), sum(not each.warnings for each in areas)) == (
        54,
        14,
        12,
    )


def test_a_lifted_warning_keeps_its_code():
    areas = read("20260812152933_0_VPWW57_370000").areas
    assert not any(each.warnings for each in areas)
    assert [warning.code for each in areas for warning in each.lifted] == ["48"] * 5


def test_the_criteria_period_is_neither_a_level_nor_an_expiry():
    report = read("20260531110830_0_VPWW57_471000")
    assert ({each.level for each in report.areas}, report.valid_until) == ({2, None}, None)


def test_one_telegram_can_cover_several_districts():
    assert [each.name for each in read("20260530185533_0_VPWW58_012000").districts] == ["上川地方", "留萌地方"]


def test_the_stretches_of_coast_in_a_surge_warning_are_no_municipalities():
    assert {len(each.code) for each in read("15_16_02_251222_VPWW57").areas} == {7}


def test_a_legacy_twin_hides_level_4():
    alerted = {each.code for each in read("20260728094214_0_VXWW50_160000").areas}
    twins = [each for each in read("20260728094436_0_VPWW53_160000").areas if each.code in alerted]
    assert {(each.grade, each.level) for each in twins} == {(WarningGrade.WARNING, None)}


def test_the_notice_of_a_legacy_warning_is_its_text():
    assert "＊" in read("15_17_01_250123_VPWW54").text


def test_a_notice_of_emergency_warnings_has_them_in_its_headline():
    (area,) = denbun.read(written.emergency_notice(KOCHI)).areas
    assert (area.code, area.grade, area.level) == (KOCHI, WarningGrade.EMERGENCY_WARNING, None)
    ended = read("62_01_05_130412_VPNO50")
    assert (ended.areas, len(ended.districts)) == ((), 1)

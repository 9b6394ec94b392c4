"""A town that still exists hears telegrams that use its former codes."""

import pytest

import denbun
from denbun import Place
from tests import jma, written as w
from tests.state.telling import tracker_of


@pytest.mark.parametrize(
    ("name", "former_wards"),
    [
        ("浜松市", "中区 東区 西区 南区 北区 浜北区 天竜区"),
        ("浜松市中央区", "中区 東区 西区 南区 北区"),
        ("浜松市浜名区", "北区 浜北区"),
        ("浜松市天竜区", "天竜区"),
        ("浜松市北部", "天竜区"),
        ("浜松市南部", "中区 東区 西区 南区 北区 浜北区"),
    ],
)
def test_hamamatsu_hears_of_noto_by_the_wards_that_it_had_until_that_day(name, former_wards):
    report = denbun.read(jma.noto()[3])
    heard = {each.name for each in Place(name).alerts(report) if each.topic == "intensity"}
    assert heard == {f"浜松{each}" for each in former_wards.split()}
    assert tracker_of().hear(report).message(name) is not None


@pytest.mark.parametrize(
    ("today", "former", "sample"),
    [
        ("滝沢市", "滝沢村", "32-35_06_05_240613_VXSE53"),
        ("富谷市", "富谷町", "32-35_06_05_240613_VXSE53"),
        ("白岡市", "白岡町", "32-35_06_05_240613_VXSE53"),
        ("大網白里市", "大網白里町", "32-35_06_05_240613_VXSE53"),
        ("相模原市緑区", "相模原市", "32-35_06_05_240613_VXSE53"),
        ("一関市", "藤沢町", "32-35_06_05_240613_VXSE53"),
        ("川口市", "鳩ケ谷市", "32-35_06_05_240613_VXSE53"),
        ("栃木市", "岩舟町", "32-35_06_05_240613_VXSE53"),
        ("野々市市", "野々市町", "32-35_07_07_240613_VXSE53"),
        ("みよし市", "愛知三好町", "32-35_07_07_240613_VXSE53"),
        ("熊本市", "熊本市", "32-35_04_06_240613_VXSE53"),
        ("長久手市", "長久手町", "32-39_11_05_240613_VXSE53"),
        ("西尾市", "一色町", "32-39_11_05_240613_VXSE53"),
    ],
)
def test_a_city_hears_what_was_said_of_the_town_that_it_was_or_that_joined_it(today, former, sample):
    assert former in [each.name for each in Place(today).alerts(jma.telegram(sample))]


def test_a_weather_warning_for_a_former_code_stands_in_the_city():
    warning = w.rain({w.KOCHI: "03"}).replace("3920100", "4030500").replace("高知市", "那珂川町")
    message = tracker_of().hear(warning).message("那珂川市")
    assert [each.hazard for each in message.situation.alerts] == ["heavy_rain"]
    assert "那珂川市" in denbun.describe(message)
    assert "福岡那珂川町" not in denbun.describe(message)


def test_a_former_code_gives_the_place_that_has_all_its_land_today():
    assert [Place(code).name for code in ("40305", "0330500", "2213700")] == ["那珂川市", "滝沢市", "浜松市天竜区"]
    assert Place("2213500").name == "浜松市"  # 北区 was divided between two wards
    assert all(Place(code).name for code in denbun.codes.table("city"))

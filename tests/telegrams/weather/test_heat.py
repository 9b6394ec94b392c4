from datetime import date, datetime

import pytest

import denbun
from denbun import codes
from tests import jma, written as w
from tests.mutations import each_leaf_damaged


def figures(alert):
    return {each.name: (each.heat_index, each.max_temperature_c) for each in alert.stations}


def district_codes(xml):
    return " ".join(each.code for each in denbun.read(xml).districts)


def test_the_evenings_alert_is_for_tomorrow():
    alert = denbun.read(w.heat_alert())
    assert (alert.area_name, alert.day) == ("高知県", date(2026, 3, 2))
    assert alert.valid_until == datetime(2026, 3, 3, tzinfo=denbun.JST)
    assert figures(alert) == {"高知": (33, 36), "安芸": (31, None), "江川崎": (34, None), "室戸岬": (None, 31)}
    assert (alert.max_heat_index, alert.max_temperature_c, alert.to_dict()["day"]) == (34, 36, "2026-03-02")


@pytest.mark.parametrize(
    ("name", "district", "day", "count", "station", "values"),
    [
        ("20260815075500_0_VPFT50_300000", "300000", date(2026, 8, 16), 11, "和歌山", (27, 31)),
        ("57_03_01_240401_VPFT50", "110000", date(2024, 8, 11), 8, "秩父", (32, 37)),
    ],
)
def test_jmas_alerts(name, district, day, count, station, values):
    alert = denbun.read(jma.weather(name))
    assert ([each.code for each in alert.districts], alert.day, alert.max_heat_index) == ([district], day, 33)
    assert (len(alert.stations), figures(alert)[station]) == (count, values)


@pytest.mark.parametrize(
    ("time", "text", "day"),
    [
        ("17:00:00", "高知県では、明日（２日）は暑い。", 2),
        ("17:00:00", "暑い。", 2),
        ("16:00:00", "高知県では、今日（１日）は暑い。", 1),
        ("10:00:00", "高知県では、明日（１日）は暑い。", 1),
        ("10:00:00", "暑い。", 1),
    ],
)
def test_the_day_when_the_target_is_the_reports_own_time(time, text, day):
    assert denbun.read(w.heat_alert(time=time, text=text, target=None)).day == date(2026, 3, day)


@pytest.mark.parametrize(
    ("area", "expected"),
    [
        ("上川・留萌地方", "012010 012020"),
        ("網走・北見・紋別地方", "013000"),
        ("釧路・根室地方", "014010 014020"),
        ("釧路・根室・十勝地方", "014010 014020 014030"),
        ("胆振・日高地方", "015010 015020"),
        ("石狩・空知・後志地方", "016010 016020 016030"),
        ("渡島・檜山地方", "017010 017020"),
        ("北海道十勝地方", "014030"),
        ("鹿児島県（奄美地方を除く）", "460100"),
        ("鹿児島県(奄美地方除く)", "460100"),
        ("鹿児島県奄美地方", "460040"),
        ("鹿児島県", "460040 460100"),
        ("沖縄県八重山地方", "474000"),
        ("沖縄県", "471000 472000 473000 474000"),
        ("架空県", ""),
    ],
)
def test_an_area_stands_for_its_districts(area, expected):
    assert district_codes(w.heat_alert(area)) == expected


def test_every_district_stands_for_itself_alone():
    for code, entry in codes.table("warning_district").items():
        assert district_codes(w.heat_alert(entry.name)) == code


def test_the_text_names_the_area_if_the_title_does_not():
    assert district_codes(w.heat_alert("奄美地方", head_title="熱中症警戒アラート")) == "460040"


@pytest.mark.parametrize(
    ("listed", "expected"),
    [
        ("高知３３、安芸－－、中村欠測、本山", {"高知": 33, "安芸": None, "中村": None, "本山": None}),
        ("高知３３、江川\n崎３\n４、安芸３１\n中村３２", {"高知": 33, "江川崎": 34, "安芸": 31, "中村": 32}),
        ("高知 33.5, 安芸：３１", {"高知": 33.5, "安芸": 31}),
        ("高知３、安芸３３１、中村３１～３３、本山－３３", dict.fromkeys(["高知", "安芸", "中村", "本山"])),
        ("３３以上の地点があります。", {}),
    ],
)
def test_what_cannot_be_read_is_none(listed, expected):
    text = f"［昨日の日最高暑さ指数］\n高知２９\n\n［明日予測される日最高暑さ指数］\n{listed}"
    alert = denbun.read(w.heat_alert(text=text))
    assert {each.name: each.heat_index for each in alert.stations} == expected
    assert (alert.area_name, alert.day) == ("高知県", date(2026, 3, 2))


def test_a_cancellation_states_only_its_reason():
    alert = denbun.read(w.heat_alert(info_type="取消"))
    assert (alert.districts, alert.day, alert.valid_until, alert.stations) == ((), None, None, ())
    assert alert.text.startswith("高知県では")


def test_no_single_leaf_costs_the_area_or_the_day():
    for name, xml in each_leaf_damaged(w.heat_alert()):
        alert = denbun.read(xml, strict=False)
        if isinstance(alert, denbun.HeatAlert):  # without Control/Title, it could be any plain text
            assert (alert.districts[0].code, alert.day) == ("390000", date(2026, 3, 2)), name

from datetime import timedelta

import pytest

import denbun
from denbun import Arrival, HeightWord, TsunamiLevel as Level
from tests import jma, written
from tests.written import PEAK_TIME, edit, height


def test_a_warning():
    report = denbun.read(written.tsunami_warning())
    assert (report.level, report.is_all_clear, report.valid_until) == (Level.MAJOR_WARNING, False, None)
    assert [(each.code, each.level, each.previous_level) for each in report.areas] == [
        ("580", Level.ADVISORY, Level.NONE),
        ("610", Level.MAJOR_WARNING, Level.NONE),
        ("760", Level.FORECAST, Level.NONE),
    ]
    due, arriving, slight = report.areas
    assert (due.has_arrived, due.arrival_time.minute, slight.has_arrived) == (False, 30, None)
    assert (arriving.has_arrived, arriving.arrival_time, arriving.arrival) == (True, None, Arrival.ARRIVING)


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        (height(10, "１０ｍ超"), (10, None, True, None)),
        (height(10, "１０ｍ"), (5, 10, False, None)),
        (height(5, "５ｍ"), (3, 5, False, None)),
        (height(3, "３ｍ"), (1, 3, False, None)),
        (height(1, "１ｍ"), (0.2, 1, False, None)),
        (height(0.2, "０．２ｍ未満"), (None, 0.2, False, None)),
        (height("NaN", "巨大", "不明"), (None, None, False, HeightWord.HUGE)),
        (height("NaN", "高い", "不明"), (None, None, False, HeightWord.HIGH)),
        (height("NaN", "", "不明"), None),
    ],
)
def test_forecast_heights_are_classes(stated, expected):
    found = denbun.read(edit(written.tsunami_warning(), height(1, "１ｍ"), stated)).areas[0].height
    assert (found and (found.low_m, found.high_m, found.is_lower_bound, found.word)) == expected


@pytest.mark.parametrize(
    ("peak", "expected"),
    [
        (height(1.2, "１．２ｍ"), {"low_m": 1.2, "high_m": 1.2, "is_lower_bound": False}),
        (height(8.5, "８．５ｍ以上"), {"metres": 8.5, "high_m": None, "is_lower_bound": True, "text": "８．５ｍ以上"}),
        (height(0.3, "０．３ｍ", "上昇中"), {"high_m": None, "is_lower_bound": True, "is_rising": True}),
        ("<Condition>観測中</Condition>", {"metres": None, "word": "観測中"}),
        ("<Condition>微弱　欠測</Condition>", {"word": "微弱", "is_missing": True}),
        ("<Condition>欠測</Condition>", {"metres": None, "word": None, "is_missing": True}),
        (
            "<Condition>重要　欠測</Condition>" + height(3.2, "３．２ｍ"),
            {"high_m": None, "is_important": True, "is_missing": True},
        ),
    ],
)
def test_observed_heights(peak, expected):
    (observation,) = denbun.read(written.tsunami_observed(PEAK_TIME + peak)).observations
    assert expected.items() <= observation.height.to_dict().items()
    assert (observation.area_code, observation.has_arrived, observation.implies_warning_level) == ("610", True, False)


def test_an_unclear_first_wave_is_still_a_tsunami():
    first = "<ArrivalTime>2026-03-01T12:10:00+09:00</ArrivalTime><Initial>押し</Initial>"
    for condition, has_arrived in (("第１波識別不能", True), ("欠測", None)):
        xml = edit(written.tsunami_observed(), first, f"<Condition>{condition}</Condition>")
        assert denbun.read(xml).observations[0].has_arrived is has_arrived


def test_the_all_clear_is_an_ordinary_telegram_and_its_forecast_lapses():
    report = denbun.read(written.tsunami_lifted())
    assert (report.info_type, report.is_all_clear, report.level) == ("発表", True, Level.FORECAST)
    assert [each.is_lifted for each in report.areas] == [True, True]
    assert report.level_at(report.valid_until - timedelta(seconds=1)) is Level.FORECAST
    assert report.level_at(report.valid_until) is Level.NONE


def test_what_is_not_an_all_clear():
    partly = edit(written.tsunami_lifted(), "<Code>73<", "<Code>62<")
    unknown = edit(written.tsunami_lifted(), "<Code>73<", "<Code>54<")
    for xml in (written.cancelled(written.tsunami_warning()), written.OFFSHORE, partly, unknown):
        assert not denbun.read(xml).is_all_clear
    assert denbun.read(written.cancelled(written.tsunami_warning())).level is None
    assert not denbun.read(unknown).level.is_known


def test_a_later_code_counts_as_the_warning_that_it_is_named():
    assert denbun.read(edit(written.tsunami_warning(), "<Code>53<", "<Code>54<")).level is Level.MAJOR_WARNING


def test_todays_classes_are_not_applied_to_the_older_product():
    older = denbun.read(edit(written.tsunami_warning(), "予報a<", "予報<", "1.0_1", "1.0_0"))
    assert (older.areas[0].height.metres, older.areas[0].height.low_m) == (1, None)


def test_offshore():
    report = denbun.read(written.OFFSHORE)
    (observation,), (estimate,) = report.observations, report.estimates
    assert (report.level, observation.area_code, observation.sensor) == (None, None, "水圧計")
    assert observation.implies_warning_level
    assert (estimate.height.word, estimate.height.metres, estimate.has_arrived) == (HeightWord.ESTIMATING, None, True)


def test_jmas_telegrams():
    def read(name):
        return denbun.read(jma.telegram(name))

    first = read("32-39_11_02_250206_VTSE41")
    assert {each.height.word for each in first.areas if each.kind_code == "53"} == {HeightWord.HUGE}
    assert {each.height.text for each in read("32-39_11_11_250206_VTSE41").areas} >= {"１０ｍ超", "０．２ｍ未満"}
    for name in ("38-39_02_04_250206_VTSE41", "32-39_12_13_250206_VTSE41", "20231009120003_08446949_VTSE41"):
        assert (read(name).head_title, read(name).is_all_clear) == ("津波予報", True)
    assert len(read("38-39_02_03_250206_VTSE51").event_ids) == len(read("38-39_02_03_250206_VTSE51").earthquakes) == 2
    # Its headline merges the two into 伊豆・小笠原諸島.
    assert [each.name for each in read("20231009064018_06274659_VTSE41").areas] == ["伊豆諸島", "小笠原諸島"]
    assert any(
        each.height and each.height.is_important and each.height.is_missing
        for each in read("38_01_01_250710_VTSE51").observations
    )
    assert all(station.high_tide_time for area in read("32-39_11_03_250206_VTSE51").areas for station in area.stations)
    assert not read("32-39_12_02_250206_VTSE41").is_real

from datetime import datetime

import pytest

import denbun
from denbun import ChangeReason, Intensity, LocationMethod, LongPeriodClass, MagnitudeMethod, Trend
from tests import jma, written
from tests.written import cut, edit


def at(text):
    return datetime.fromisoformat(f"{text}+09:00")


def test_conventional():
    warning = denbun.read(written.eew())
    assert (warning.is_warning, warning.is_plum_only, warning.is_final, warning.is_hypocenter_final) == (
        True,
        False,
        False,
        False,
    )
    assert (warning.hypocenter.name, warning.magnitude.value, warning.assumed_hypocenter) == ("四国沖", 6.8, None)
    assert warning.origin_time == at("2026-03-01T11:59:55")
    assert (warning.max_intensity.low, warning.max_long_period.high) == (Intensity.SIX_LOWER, LongPeriodClass.TWO)
    assert (warning.accuracy.epicenter, warning.accuracy.depth) == (
        LocationMethod.IPF_5_OR_MORE,
        LocationMethod.IPF_3_OR_4,
    )
    assert warning.accuracy.magnitude is MagnitudeMethod.ALL_PHASES
    assert (warning.change.intensity, warning.change.reason, warning.change.is_plum) == (
        Trend.UP,
        ChangeReason.MAGNITUDE,
        False,
    )
    awaited, reached = warning.areas
    assert (awaited.has_arrived, awaited.arrival_time, str(awaited.intensity)) == (
        False,
        at("2026-03-01T12:59:00"),
        "4 to 5-",
    )
    assert (reached.has_arrived, reached.arrival_time, reached.eew_prefecture_code) == (True, None, "9390")


def test_plum_in_some_areas():
    warning = denbun.read(written.eew(plum=True))
    assert (warning.is_plum_only, warning.hypocenter.depth_km, warning.change.reason) == (False, 30, 9)
    assert [area.is_plum for area in warning.areas] == [False, False, True]
    plum = warning.areas[2]
    assert (plum.is_warning, plum.has_arrived, plum.arrival_time) == (False, None, None)
    assert plum.plum_forecast_time == at("2026-03-01T12:00:08")
    assert (plum.long_period.low, plum.long_period.low.label_en) == (LongPeriodClass.ZERO, "below class 1")


def test_plum_only_has_no_earthquake():
    warning = denbun.read(written.PLUM_ONLY)
    assert (warning.is_plum_only, warning.hypocenter, warning.magnitude, warning.origin_time) == (
        True,
        None,
        None,
        None,
    )
    assumed = warning.assumed_hypocenter
    assert (assumed.depth_km, assumed.magnitude.value, assumed.origin_time) == (10, 1.0, at("2026-09-01T10:00:01"))
    assert [(area.is_warning, area.is_plum, area.arrival_time) for area in warning.areas] == [(True, True, None)] * 2


def test_plum_only_with_no_magnitude_stations():
    warning = denbun.read(edit(written.PLUM_ONLY, "Calculation>1<", "Calculation>0<"))
    assert (warning.is_plum_only, warning.accuracy.magnitude_stations) == (True, None)


def test_m1_at_10_km_is_real_without_the_condition():
    warning = denbun.read(cut(written.PLUM_ONLY, "Condition"))
    assert (warning.is_plum_only, warning.magnitude.value, warning.hypocenter.depth_km) == (False, 1.0, 10)


@pytest.mark.parametrize(
    ("code", "is_warning"), [("10", True), ("11", True), ("19", True), ("00", False), ("01", False), ("09", False)]
)
def test_which_kinds_are_warnings(code, is_warning):
    assert denbun.read(edit(written.eew(), "<Code>10<", f"<Code>{code}<")).areas[0].is_warning == is_warning


def test_a_later_kind_goes_by_its_name_and_promises_no_arrival():
    area = denbun.read(edit(written.eew(), "<Code>10<", "<Code>18<")).areas[0]
    assert (area.kind_code, area.is_warning, area.has_arrived, area.arrival_time) == ("18", True, None, None)


def test_final_report_and_final_hypocentre_are_different_things():
    frozen = denbun.read(edit(written.eew(), 'rank2="4"', 'rank2="9"'))
    final = denbun.read(
        edit(
            written.eew(),
            "<Comments>",
            "<NextAdvisory>この情報をもって、緊急地震速報：最終報とします。</NextAdvisory><Comments>",
        )
    )
    assert (frozen.is_hypocenter_final, frozen.is_final, final.is_hypocenter_final, final.is_final) == (
        True,
        False,
        False,
        True,
    )


def test_one_station_is_no_epicentre_and_over_is_not_7():
    forecast = denbun.read(written.SINGLE_STATION)
    assert (forecast.is_single_station, forecast.is_plum_only, forecast.is_warning) == (True, False, False)
    assert (forecast.hypocenter, forecast.assumed_hypocenter.latitude) == (None, 33.3)
    intensity = forecast.max_intensity
    assert (intensity.low, intensity.high, intensity.or_more, intensity.highest) == ("5-", None, True, "5-")
    assert (intensity.reaches("5-"), intensity.reaches(Intensity.FIVE_UPPER)) == (True, False)
    assert intensity.label("ja") == "5弱程度以上"


def test_unknown_is_not_zero_and_no_forecast_is_none():
    intensity = denbun.read(
        edit(written.SINGLE_STATION, "<From>5-</From><To>over", "<From>不明</From><To>不明")
    ).max_intensity
    assert (intensity.low, intensity.high, intensity.or_more) == (None, None, False)
    deep = denbun.read(cut(written.eew(), "Intensity"))
    assert (deep.max_intensity, deep.areas, deep.change) == (None, (), None)


def test_without_an_overall_forecast_the_maximum_is_over_all_areas():
    assert denbun.read(cut(written.eew(), "ForecastInt")).max_intensity.high is Intensity.SIX_LOWER
    unknown = edit(written.eew(), "<From>6-</From><To>6-", "<From>不明</From><To>不明")
    assert denbun.read(unknown).max_intensity.high is Intensity.SIX_LOWER


def test_a_range_is_not_ordered():
    with pytest.raises(TypeError, match="reaches"):
        _ = denbun.read(written.eew()).max_intensity >= "5-"


def test_cancellation_and_test_warn_nobody():
    for xml in (written.cancelled(written.eew(title="緊急地震速報（警報）")), written.EEW_TEST):
        telegram = denbun.read(xml)
        assert (telegram.is_warning, telegram.areas, telegram.hypocenter, telegram.max_intensity) == (
            False,
            (),
            None,
            None,
        )
        assert telegram.text
    assert not denbun.read(written.EEW_TEST).is_real


def test_realtime_intensity():
    report = denbun.read(written.REALTIME)
    assert [(each.intensity, each.instrumental_intensity) for each in report.stations] == [("3", 2.6), ("0", -1.2)]
    assert (report.is_final, report.max_intensity) == (True, None)
    assumed = denbun.read(edit(written.REALTIME, "<Hypocenter>", "<Condition>仮定震源要素</Condition><Hypocenter>"))
    assert (assumed.is_plum_only, assumed.hypocenter) == (True, None)


def test_the_real_warning_of_2024(run):
    path = jma.telegram("20240116184225_02245216_VXSE43")
    warning = denbun.read(path)
    hypocenter = warning.hypocenter
    assert (warning.is_real, warning.is_warning, warning.magnitude.value) == (True, True, 5.7)
    assert (hypocenter.name, hypocenter.latitude, hypocenter.longitude, hypocenter.depth_km) == (
        "能登半島沖",
        37.3,
        136.6,
        10,
    )
    assert [(each.name, each.is_new) for each in warning.warned_regions] == [("北陸", True)]
    lines = [" ".join(line.split()) for line in run("show", path)[1].splitlines()]
    assert "Max intensity 5 Lower" in lines
    assert "Noto, Ishikawa Prefecture WARNING 4 to 5 Lower class 1 presumed arrived" in lines
    assert "Kaga, Ishikawa Prefecture WARNING 3 to 4 below class 1 18:42:31" in lines


def test_jmas_samples():
    def read(name):
        return denbun.read(jma.telegram(name))

    assert read("36_02_01_100915_VXSE41").max_intensity.or_more
    assert read("36_04_01_110223_VXSE41").hypocenter is None
    assert read("77_01_29_240613_VXSE45").is_hypocenter_final
    plum = [area for area in read("77_01_12_240613_VXSE45").areas if area.kind_code == "19"]
    assert plum
    assert all(area.arrival_time is None and area.plum_forecast_time for area in plum)
    retained = read("77_01_06_240613_VXSE45")
    assert {each.code for each in retained.warned_areas} > {each.code for each in retained.areas if each.is_warning}
    first, second = read("37_01_01_240613_VXSE43"), read("37_01_02_240613_VXSE43")
    assert any(area.is_warning and area.intensity.high == "4" for area in first.areas)
    assert (first.max_intensity.high, second.max_intensity.high, second.change.intensity) == (
        "5-",
        "6-",
        Trend.UNCHANGED,
    )


def test_a_special_warning_is_a_warning_for_6_lower_or_class_4():
    weaker = written.eew().replace(">6-<", ">5+<")
    swaying = weaker.replace("<From>2</From><To>2</To>", "<From>4</From><To>4</To>")
    unwarned = written.cut(written.eew(), "Information").replace(">10<", ">00<").replace(">11<", ">01<")
    cases = (written.eew(), swaying, weaker, unwarned, written.cancelled(written.eew()))
    assert [denbun.read(xml).is_special_warning for xml in cases] == [True, True, False, False, False]


def test_the_special_warning_for_long_period_class_4():
    assert denbun.read(jma.case("eew-long-period-class4")).is_special_warning


def test_an_estimate_from_one_station_is_marked_and_kept():
    forecast = denbun.read(jma.case("eew-one-station-located"))
    assert (forecast.is_single_station, forecast.max_intensity, forecast.assumed_hypocenter) == (True, None, None)
    assert (forecast.hypocenter.name, forecast.magnitude.value) == ("石川県能登地方", 6.3)
    assert not denbun.read(written.PLUM_ONLY).is_single_station

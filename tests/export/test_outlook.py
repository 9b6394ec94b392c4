import pytest

import denbun
from denbun import export
from tests import written as w


def columns(records, *names):
    return [tuple(each[name] for name in names) for each in records]


@pytest.mark.heavy
def test_likelihoods_and_classes_have_columns_of_their_own():
    frame = export.to_pandas(export.outlooks(map(denbun.read, [w.likelihood(), w.time_series()])))
    likely, grave = frame[frame.likelihood >= "高"], frame[frame.significancy >= "警戒レベル４相当"]
    assert columns(likely.to_dict("records"), "area_code", "hazard", "outlook_level") == [("390010", "heavy_rain", 1)]
    assert [(each.hazard, each.period_start.hour) for each in grave.itertuples()] == [
        ("heavy_rain", 21),
        ("heavy_rain", 0),
        ("wind", 21),
    ]
    assert frame[frame.hazard == "frost"].significancy.isna().tolist() == [True] * 3


def test_the_twin_is_marked():
    twin = export.outlooks(denbun.read(w.likelihood(type_code="VPFD60")))
    assert columns(twin, "is_legacy", "includes_landslides")[0] == (True, True)


def test_amounts():
    records = list(export.outlook_amounts(denbun.read(w.time_series())))
    assert columns(records, "quantity", "low", "high", "unit")[4] == ("１時間最大雨量", 100, None, "mm")
    assert columns(records, "part", "wind_direction", "period_end")[-1] == ("海上", "北", "2026-03-01T18:00:00+09:00")


def test_a_heat_alert_has_a_record_even_without_stations():
    alerts = map(
        denbun.read, [w.heat_alert(), w.heat_alert("胆振・日高地方", text="暑い。"), w.heat_alert(info_type="取消")]
    )
    records = columns(export.heat_alerts(alerts), "district_codes", "day", "station_name", "heat_index")
    assert (len(records), records[0]) == (5, ("390000", "2026-03-02", "高知", 33))
    assert records[-1] == ("015010 015020", "2026-03-02", None, None)


def test_a_warning_says_when_level_4_is_expected():
    records = export.weather_warnings(denbun.read(w.ALL["VPWW57"]))
    assert columns(records, "alert_level", "expected_level", "expected_from") == [(2, 4, "2026-03-01T21:00:00+09:00")]


def test_the_command_has_each_kind(run):
    for kind, name, column in (
        ("outlooks", "VPFD61", "likelihood"),
        ("outlook-amounts", "VPWP50", "quantity"),
        ("heat-alerts", "VPFT50", "heat_index"),
    ):
        status, output, _ = run("export", kind, "-", stdin=w.ALL[name].encode())
        assert (status, column in output) == (0, True)

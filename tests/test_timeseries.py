import subprocess
import sys
from datetime import datetime, timedelta

import pytest

import denbun
from denbun.timeseries import time_series
from denbun_models import eb, mete
from tests import jma, written as w
from tests.written import edit
from tests.xml_tools import tree

FORECAST = (w.EXAMPLES / "forecast.xml").read_text(encoding="utf-8")
TONIGHT = "<DateTime>2026-03-01T17:00:00+09:00</DateTime>\n            <Duration>PT7H</Duration>"


def at(day, hour=0):
    return datetime(2026, 3, day, hour, tzinfo=denbun.JST)


def rows_of(xml, kind=None):
    return [row for row in time_series(denbun.parse(xml)) if kind in (None, row.type)]


def test_the_same_number_means_another_period_in_each_block():
    second = [(row.place.name, row.value, row.start, row.end) for row in rows_of(FORECAST) if row.element.ref_id == 2]
    assert second == [
        ("東京地方", "くもり後雨", at(2), at(3)),
        ("東京地方", 214, at(2), at(3)),
        ("東京地方", "南の風　後　北の風", at(2), at(3)),
        ("伊豆諸島北部", "雨", at(2), at(3)),
        ("伊豆諸島北部", 300, at(2), at(3)),
        ("東京地方", 10, at(2), at(2, 6)),
        ("東京", 12, at(2, 9), at(2, 18)),
    ]


def test_a_row_holds_the_reports_own_models():
    report = denbun.parse(FORECAST)
    row = time_series(report)[-1]
    assert row.element is report.find(eb.Temperature, type="日中の最高気温")
    assert row.place is report.find(mete.Station)
    assert (row.type, row.period.name, row.parent.temperatures) == ("日中の最高気温", "明日日中", [row.element])


def test_zero_is_a_value_and_an_empty_element_is_none():
    assert rows_of(FORECAST, "降水確率")[0].value == 0
    assert [row.value for row in rows_of(w.EXAMPLES / "week-forecast.xml", "最低気温")][:2] == [None, 6]
    assert rows_of(edit(FORECAST, ">4<", ">NaN<"), "朝の最低気温")[0].value is None


def test_values_for_land_and_sea_are_told_apart():
    speeds = [row for row in rows_of(w.time_series(), "風") if isinstance(row.element, eb.WindSpeed)]
    assert [(row.part, row.value) for row in speeds] == [("陸上", 5), ("陸上", 10), ("海上", 10), ("海上", 15)]
    assert {row.part for row in rows_of(w.time_series(), "雨")} == {None}


def test_a_value_at_an_instant_has_no_end():
    assert [(row.start, row.end) for row in rows_of(w.flood())][::2] == [(at(1, 12), None), (at(1, 13), None)]


@pytest.mark.parametrize(
    ("start", "duration", "end"),
    [
        ("2026-02-01", "P1M", "2026-03-01T00"),
        ("2026-11-01", "P3M", "2027-02-01T00"),
        ("2026-01-31", "P1M", "2026-02-28T00"),
        ("2026-03-01", "P1Y1M2DT3H", "2027-04-03T03"),
        ("2026-03-01", "PT60M", "2026-03-01T01"),
        ("2026-03-01", "PT0S", None),
        ("2026-03-01", "-P1M", None),
        ("2026-03-01", "P9999Y", None),
        ("2026-03-01", "P9999999999D", None),
    ],
)
def test_a_period_ends_by_the_calendar(start, duration, end):
    stated = f"<DateTime>{start}T00:00:00+09:00</DateTime><Duration>{duration}</Duration>"
    assert rows_of(edit(FORECAST, TONIGHT, stated))[0].end == (end and datetime.fromisoformat(f"{end}+09:00"))


@pytest.mark.parametrize("change", [('refID="1"', 'refID="5"'), ('timeId="2"', 'timeId="1"')])
def test_a_value_whose_period_is_unclear_is_kept_without_one(change):
    # The next block does define 5.
    row = rows_of(edit(FORECAST, *change))[0]
    assert (row.value, row.start, row.end, row.period) == ("晴れ", None, None, None)


def test_an_item_gives_its_values_to_each_of_its_places_or_to_none():
    report = denbun.parse(FORECAST)
    item = report.find_all(mete.Item)[-1]
    item.stations, item.station = mete.Stations(stations=[item.station, mete.Station(name="大島", codes=[])]), None
    assert [(row.place.name, row.value) for row in time_series(report)[-4:]] == [
        ("東京", 4), ("東京", 12), ("大島", 4), ("大島", 12),
    ]  # fmt: skip
    item.stations = None
    assert [(row.place, row.value) for row in time_series(report)[-2:]] == [(None, 4), (None, 12)]


def test_it_takes_a_view_or_a_part_that_defines_its_periods():
    telegram = denbun.read(FORECAST)
    body = telegram.report.body
    parts = [telegram, body, body.meteorological_infos[1], body.find(mete.TimeSeriesInfo)]
    assert [len(time_series(each)) for each in parts] == [16, 16, 2, 9]
    assert time_series(denbun.parse(w.intensities())) == []
    for wrong in (body.find(mete.Item), "forecast.xml"):
        with pytest.raises(TypeError, match=f"whole TimeSeriesInfo, found {type(wrong).__name__}"):
            time_series(wrong)


def test_importing_it_does_not_load_the_weather_schema():
    program = "import sys, denbun.timeseries; print('denbun_models.mete' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "False"


@pytest.mark.heavy
def test_every_reference_in_jmas_telegrams_has_the_time_that_its_block_defines():
    count = 0
    for path in [*jma.telegrams(), *jma.more_telegrams(), *jma.path("forecasts").glob("*.xml")]:
        if b"refID" not in path.read_bytes():
            continue
        expected = []
        for block in tree(path.read_bytes()).iter("{*}TimeSeriesInfo"):
            starts = {each.get("timeId"): each.findtext("{*}DateTime") for each in block.iter("{*}TimeDefine")}
            for item in block.iterfind("{*}Item"):
                names = [
                    each.text for each in item.xpath("(*|*/*)[local-name()='Area' or local-name()='Station']/*[1]")
                ]
                references = item.xpath(".//@refID")
                expected += [(name, starts.get(each)) for name in names or [None] for each in references]
        rows = time_series(denbun.parse(path))
        assert [(row.place and row.place.name, row.start and row.start.isoformat()) for row in rows] == expected, path
        assert all(row.end is None or timedelta() < row.end - row.start < timedelta(days=32) for row in rows)
        count += len(rows)
    assert count > 49_000

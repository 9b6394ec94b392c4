import csv
from datetime import datetime

import pytest
from lxml import etree

import denbun
from denbun import Hazard, Likelihood, Quantity, Significancy, codes
from denbun.telegrams.weather.districts import warning_areas_in
from tests import jma, written as w
from tests.mutations import each_leaf_damaged
from tests.written import KOCHI, MUROTO, cut, edit


def at(day, hour):
    return datetime(2026, 3, day, hour, tzinfo=denbun.JST)


def row(area, hazard, part=None):
    return [each for each in area.periods if (each.hazard, each.part) == (hazard, part)]


def test_a_likelihood_by_hazard_and_period():
    report = denbun.read(w.likelihood())
    central, east = report.areas
    assert [(each.start, each.end, each.value, each.level) for each in row(central, Hazard.HEAVY_RAIN)[:3]] == [
        (at(1, 12), at(1, 18), Likelihood.NONE, None),
        (at(1, 18), at(2, 0), Likelihood.MEDIUM, 1),
        (at(2, 0), at(2, 6), Likelihood.HIGH, 1),
    ]
    waves = row(central, Hazard.WAVES)[0]
    assert (waves.is_raised, waves.level) == (True, None)
    assert {each.value for each in row(central, Hazard.SNOW)} == {Likelihood.NONE}
    assert (central.text, east.text, report.is_legacy) == ("警報の見込みがある。", None, False)
    assert not any(each.includes_landslides for each in central.periods)


@pytest.mark.parametrize(("type_code", "start"), [("VPFD60", at(1, 18)), ("VPFW60", at(4, 0))])
def test_the_older_products_merge_rain_and_landslides(type_code, start):
    report = denbun.read(w.likelihood(type_code=type_code))
    high = row(report.areas[0], Hazard.HEAVY_RAIN)[1]
    assert (high.value, high.start, high.includes_landslides) == (Likelihood.HIGH, start, True)
    assert report.is_legacy == (type_code == "VPFD60")


def test_a_time_series_reaches_every_class():
    kochi, muroto = denbun.read(w.time_series()).areas
    assert [each.level for each in row(kochi, Hazard.HEAVY_RAIN)] == [None, 2, 3, 4, 5, 3]
    assert row(kochi, Hazard.HEAVY_RAIN)[3].start == at(1, 21)
    land, sea = (row(kochi, Hazard.WIND, part)[3] for part in ("陸上", "海上"))
    assert (land.value, sea.value, sea.level) == (Significancy.WARNING, Significancy.EMERGENCY_WARNING, None)
    assert row(kochi, Hazard.WAVES)[0].notes == ("うねり",)
    assert not any(each.is_raised for each in muroto.periods)


def test_no_forecast_is_not_below_advisory():
    surge = row(denbun.read(w.time_series()).areas[0], Hazard.STORM_SURGE)
    assert [each.value for each in surge[2:]] == [Significancy.ADVISORY, Significancy.BELOW_ADVISORY, None, None]


def test_each_block_numbers_its_own_periods():
    dry = row(denbun.read(w.time_series()).areas[0], Hazard.DRY_AIR)[2]
    assert (dry.start, dry.end, dry.value) == (at(3, 0), at(4, 0), Significancy.ADVISORY)


def test_amounts_keep_their_bounds_parts_and_directions():
    amounts = denbun.read(w.time_series()).areas[0].amounts
    rain = [(each.low, each.high, each.value) for each in amounts if each.quantity is Quantity.RAIN_1H]
    assert rain[3:] == [(80, 80, 80), (100, None, 100)]
    winds = [each for each in amounts if each.quantity is Quantity.WIND_SPEED]
    assert [(each.part, each.start.hour, each.low, each.high, each.direction, each.is_with_snow) for each in winds] == [
        ("陸上", 12, None, 5, "南", False),
        ("陸上", 15, 10, 10, "南", False),
        ("海上", 12, 10, 10, "南東", False),
        ("海上", 15, 15, 15, "北", True),
    ]


def test_the_amounts_of_an_old_likelihood():
    (area,) = denbun.read(jma.telegram("68_01_01_220831_VPFD60")).areas
    found = {(each.quantity, each.part, f"{each.start:%d %H}"): (each.low, each.high) for each in area.amounts}
    assert found[Quantity.WIND_SPEED, "海上", "21 12"] == (20, 25)
    assert found[Quantity.WAVE_HEIGHT, None, "20 12"] == (None, 1)
    assert found[Quantity.WAVE_HEIGHT, None, "21 12"] == (10, None)
    assert (Quantity.RAIN_24H, None, "21 00") in found
    assert "東讃" in {each.part for each in area.amounts}
    assert denbun.read(jma.telegram("68_02_01_241226_VPFD60")).areas[0].amounts == ()


@pytest.mark.parametrize("pattern", ["*VPWP50", "*VPFD6?", "*VPFW60"])
def test_no_value_of_jmas_samples_is_lost_or_unknown(pattern):
    for path in jma.telegrams(pattern):
        xml, areas = etree.parse(path), denbun.read(path).areas
        periods = [each for area in areas for each in area.periods]
        assert len(periods) == len(list(xml.iter("{*}Significancy", "{*}PossibilityRankOfWarning")))
        assert sum(each.value is None for each in periods) == sum(each.text == "00" for each in xml.iter("{*}Code"))
        assert all(each.hazard.is_known and each.end for each in periods)
        assert all(each.quantity.is_known for area in areas for each in area.amounts)


def test_what_jma_adds_later_counts_as_raised():
    rank = denbun.read(w.likelihood({("中部", "390010"): {"黄砂": "極"}})).areas[0].periods[0]
    assert (rank.hazard, rank.value, rank.is_raised) == ("黄砂", "極", True)
    new = edit(w.time_series(), w.named("特別警報級", "50"), w.named("危険警報級", "40"))
    sea = row(denbun.read(new).areas[0], Hazard.WIND, "海上")[3]
    assert (sea.value, sea.is_raised) == ("危険警報級", True)


def test_a_period_is_never_guessed():
    twice = denbun.read(edit(w.likelihood(), 'timeId="2"', 'timeId="1"')).areas[0]
    assert row(twice, Hazard.HEAVY_RAIN)[0].start == at(2, 0)
    assert denbun.read(cut(w.likelihood(), "Duration")).areas[0].periods[0].end is None


def test_no_single_leaf_lowers_a_class_or_moves_it():
    xml = w.time_series({KOCHI: [w.classes("土砂災害危険度", "31 51")]}, periods=2)
    for name, damaged in each_leaf_damaged(xml):
        for area in getattr(denbun.read(damaged, strict=False), "areas", ()):
            assert {(each.start, each.level) for each in area.periods} <= {(at(1, 12), 3), (at(1, 15), 5)}, name


@pytest.mark.parametrize("xml", [w.likelihood(info_type="取消"), w.time_series(info_type="取消")], ids=["VPFD", "VPWP"])
def test_a_cancellation_states_nothing(xml):
    assert (denbun.read(xml).areas, denbun.read(xml).areas_for(KOCHI)) == ((), ())


def test_the_areas_of_one_town():
    likelihood, series = denbun.read(w.likelihood()), denbun.read(w.time_series())
    assert (likelihood.areas_for(KOCHI), likelihood.areas_for(MUROTO)) == (likelihood.areas[:1], likelihood.areas[1:])
    assert (series.areas_for(MUROTO), series.areas_for("1310100")) == (series.areas[1:], ())
    halves = {code: [w.classes("雷危険度", "20")] for code in ("1410011", "1410012", "1413000")}
    assert [each.code for each in denbun.read(w.time_series(halves)).areas_for("1410000")] == ["1410011", "1410012"]


def test_every_area_of_jmas_forecasts_is_made_of_the_areas_that_its_name_lists():
    with jma.path("weather/codes/2026-07/AreaForecastLocalM.csv").open(encoding="utf-8") as file:
        names = {code: name for code, name, *_ in csv.reader(file)}
    tables = [codes.table(f"warning_{each}") for each in ("district", "subdivision", "group")]
    unions = {code: name for code, name in names.items() if not any(code in table for table in tables)}
    assert "420100" in unions
    for code, name in unions.items():
        parts = {codes.table("warning_area")[each].ancestor("warning_subdivision") for each in warning_areas_in(code)}
        assert {each.code[:2] for each in parts} == {code[:2]}
        if "・" in name:
            assert {each.name.removesuffix("地方") for each in parts} == set(name.removesuffix("地方").split("・"))
        else:
            assert all(each.name.startswith(name) or name == "鹿児島県" for each in parts)

import pytest

import denbun
from denbun import StormClass, StormStrength, WindArea
from tests import jma, written
from tests.xml_tools import tree


def read(name):
    return denbun.read(jma.weather(name))


def test_analysis_and_forecast():
    report = denbun.read(written.typhoon())
    now, (then,) = report.analysis, report.forecasts
    assert (report.number, report.name, report.has_ended) == ("2601", "KASOU", False)
    assert (now.latitude, now.longitude, now.pressure_hpa, now.max_wind_ms, now.speed_kmh) == (28, 133, 940, 45, 20)
    assert (now.storm_class, now.strength, now.size) == (StormClass.TYPHOON, StormStrength.VERY_STRONG, None)
    assert now.gale_area == WindArea(wide_km=500, narrow_km=300, wide_bearing=90)
    assert (then.lead_hours, then.latitude, then.probability_radius_km, then.storm_area.wide_km) == (24, 31.5, 100, 250)


def test_degrees_and_metric_units_are_chosen():
    now = read("20260801004019_0_VPTW60_010000").analysis
    assert (now.latitude, now.longitude, now.speed_kmh, now.max_wind_ms, now.max_gust_ms) == (20.2, 158.3, 20, 50, 70)
    assert (now.storm_area.wide_km, now.gale_area.narrow_km, now.gale_area.wide_bearing) == (150, 330, 45)


def test_the_public_number_is_not_the_event_id():
    before, after = read("20240821012739_0_VPTW60_010000"), read("20240821190638_0_VPTW60_010000")
    assert (before.event_ids, before.number, before.name, before.has_ended) == (("TC2412",), None, None, False)
    assert before.analysis.storm_class == StormClass.DEPRESSION
    assert (after.event_ids, after.number) == (("TC2412",), "2410")


@pytest.mark.parametrize("name", ["20240911010525_0_VPTW61_010000", "20260814124028_0_VPTW60_010000"])
def test_the_remark_tells_the_end(name):
    report = read(name)
    assert (report.has_ended, report.forecasts, report.analysis.max_wind_ms) == (True, (), None)


def test_a_wind_of_0_is_a_placeholder_and_a_storm_area_can_be_absent():
    report = read("20240915072512_0_VPTW61_010000")
    assert (report.analysis.storm_area, report.forecasts[-1].max_wind_ms) == (None, None)


def test_a_slow_storm_has_a_word_for_its_speed():
    report = read("20240821130111_0_VPTW60_010000")
    slow = [each for each in (report.analysis, *report.forecasts) if each.speed_kmh is None]
    assert {each.speed_word for each in slow} in ({"ゆっくり"}, {"ほとんど停滞"}, {"ゆっくり", "ほとんど停滞"})


def test_every_edition_gives_the_positions_and_winds_that_it_states():
    for path in [*jma.telegrams("*VPTW*"), *jma.path("weather/issued").rglob("*VPTW*.xml")]:
        report, blocks = denbun.read(path), tree(path.read_bytes()).findall(".//{*}MeteorologicalInfo")
        positions = list(filter(None, [report.analysis, report.estimate, *report.forecasts]))
        for position, block in zip(positions, blocks, strict=True):
            centre = block.find(".//{*}CenterPart//*[@type='中心位置（度）']").text.strip()
            wind = block.findtext(".//{*}WindSpeed[@type='最大風速'][@unit='m/s']", "").strip()
            assert centre == f"{position.latitude:+05.1f}{position.longitude:+06.1f}/", path.name
            assert position.max_wind_ms == (float(wind or 0) or None), path.name
            assert position.lead_hours * 3600 == (position.time - report.analysis.time).total_seconds(), path.name

from datetime import datetime

import pytest

import denbun
from denbun import JST, Place, Tracker, drill
from tests.xml_tools import official_schema, tree


def told(name):
    tracker, town = Tracker(), Place("高知市")
    return [change for telegram in drill.scenario(name) for change in tracker.update(telegram) if town.concerns(change)]


@pytest.mark.parametrize("name", drill.SCENARIOS)
def test_each_is_a_clean_drill_at_any_time(name):
    telegrams = drill.scenario(name, datetime(2028, 2, 28, 23, 59, tzinfo=JST))
    assert [(each.status, denbun.check(each)) for each in telegrams] == [("訓練", [])] * len(telegrams)


@pytest.mark.parametrize("name", drill.SCENARIOS)
def test_each_is_valid_by_jmas_schema(name):
    schema = official_schema()
    assert all(schema.validate(tree(denbun.to_xml(each.report))) for each in drill.scenario(name))


def test_the_earthquake_from_one_station_to_the_lifting():
    early = [each for each in drill.scenario("earthquake") if each.type_code == "VXSE45"]
    assert (early[0].is_single_station, early[1].is_plum_only, early[2].magnitude.value, early[-1].is_final) == (
        True,
        True,
        7.2,
        True,
    )
    changes = told("earthquake")
    assert {"early_warning", "earthquake", "intensity", "long_period", "tsunami_observation"} <= {
        each.topic for each in changes
    }
    assert [each.kind for each in changes if each.topic == "tsunami"] == ["issued", "raised", "lowered", "lifted"]


def test_the_false_alarm():
    assert [(each.topic, each.kind) for each in told("false-alarm")] == [
        ("early_warning", "issued"),
        ("early_warning", "cancelled"),
    ]


def test_heavy_rain_from_level_2_to_5_and_back():
    assert [each.areas[0].code and each.alert_level for each in told("heavy-rain")] == [2, 3, 4, 5, 4, 3, 2, None]


def test_an_unknown_scenario():
    with pytest.raises(denbun.UnknownNameError, match="false-alarm"):
        drill.scenario("../earthquake")

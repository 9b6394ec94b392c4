"""Where a typhoon's circles reach, and which moves are news. Kochi City lies near 33.55N 133.53E."""

import pytest

from tests import written as w
from tests.state.telling import situation_after, told, tracker_of

NEAR, FAR = "+33.0+133.5/", "+15.0+150.0/"


def zones(*telegrams):
    return [each.level.name for each in situation_after("高知市", *telegrams).alerts]


def kinds(*telegrams):
    return [[each.split()[1] for each in message] for message in told("高知市", *telegrams)]


def series(*positions):
    return [
        w.typhoon(at=at, towards=towards, serial=number, time=f"{11 + number}:45:00")
        for number, (at, towards) in enumerate(positions, 1)
    ]


@pytest.mark.parametrize(("wide", "narrow", "expected"), [("北", "南", ["GALE"]), ("南", "北", [])])
def test_uneven_gales_reach_further_on_their_wide_side(wide, narrow, expected):  # typhoon manual p16
    """The centre is 400 km south of the town. The gales reach 500 km on one side, and 300 km on the other."""
    report = w.edit(w.typhoon(at="+29.9+133.5/", towards=""), ">東<", f">{wide}<", ">西<", f">{narrow}<")
    assert zones(report) == expected


@pytest.mark.parametrize(("longitude", "expected"), [("135.5", ["FORECAST_STORM"]), ("137.0", [])])
def test_the_band_between_two_circles_counts(longitude, expected):
    """The band is about 200 km wide on each side at the town, which is 180 km or 320 km from its middle."""
    assert zones(w.typhoon(at=f"+27.0+{longitude}/", towards=f"+40.0+{longitude}/")) == expected


def test_a_report_of_the_position_alone_keeps_the_forecast():
    assert zones(*series(("+25.0+133.5/", NEAR), ("+25.5+133.5/", ""))) == ["FORECAST_STORM"]
    assert zones(*series(("+25.0+133.5/", NEAR), ("+25.5+133.5/", FAR))) == []


def test_each_step_of_a_passing_storm_has_its_direction():
    track = series(
        ("+25.0+133.5/", NEAR), ("+30.5+133.0/", NEAR), (NEAR, FAR), ("+31.0+134.0/", FAR), (FAR, "+10.0+160.0/")
    )
    assert kinds(*track) == [["issued"], ["raised"], ["raised"], ["lowered"], ["lifted"]]


def test_a_forecast_that_joins_the_gales_is_no_lowering():
    assert kinds(*series(("+30.5+133.0/", FAR), ("+30.5+133.0/", NEAR)))[-1] == ["revised"]


def test_a_town_is_not_told_that_it_is_outside_while_the_last_forecast_brings_the_storm_nearer():
    """The gales shift away as the centre backs off, but the forecast of the first report still passes nearer."""
    first, second = series(("+30.5+133.0/", "+31.5+136.8/"), ("+28.0+133.0/", ""))
    assert kinds(first, second) == [["issued"], []]


def test_the_nation_hears_of_a_storms_end():
    first, ended = w.typhoon(), w.typhoon(remark="台風消滅（温帯低気圧化）", towards="", serial=2, time="15:45:00")
    assert [change.kind for change in tracker_of(first).update(ended)] == ["lifted"]


def test_a_town_is_not_told_that_it_is_outside_a_storm_that_stands_still():
    first, second = series(("+30.5+133.0/", ""), ("+30.5+133.0/", ""))
    assert kinds(first, second.replace(">500<", ">200<").replace(">300<", ">200<")) == [["issued"], []]

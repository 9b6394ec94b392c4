"""A town is not told that a warning is likely which JMA never issues there (AreaInformationCity, 発表対象)."""

import pytest

from denbun import Place
from tests import jma, written as w
from tests.state.telling import last_message


def hazards_told(place, telegram):
    message = last_message(place, telegram)
    return {str(each.hazard) for change in message.changes for each in change.alerts} if message else set()


@pytest.mark.parametrize(
    ("place", "area", "told"),
    [
        ("高知市", ("中部", "390010"), {"snow", "waves", "storm_surge"}),
        ("いの町", ("中部", "390010"), {"snow"}),
        ("高知県", ("中部", "390010"), {"snow", "waves", "storm_surge"}),
        ("久留米市", ("筑後地方", "400040"), {"snow", "storm_surge"}),  # the tide runs up its river, and waves do not
        ("津市", ("北中部", "240010"), {"snow", "waves", "storm_surge"}),  # one of its parts has a shore
    ],
)
def test_each_place_hears_of_the_warnings_that_it_can_get(place, area, told):
    assert hazards_told(place, w.likelihood({area: {"雪": "高", "波": "高", "潮位": "高"}})) == told


def test_a_forecast_of_waves_alone_does_not_concern_an_inland_town():
    waves = w.likelihood({("中部", "390010"): {"波": "高"}})
    assert (Place("高知市").concerns(waves), Place("いの町").concerns(waves)) == (True, False)


def test_kotohira_and_takamatsu_share_an_area_but_not_its_sea():
    week = jma.telegram("69_01_01_241031_VPFW60")
    assert hazards_told("琴平町", week) == hazards_told("高松市", week) - {"waves", "storm_surge"} != set()
    assert {"waves", "storm_surge"} <= hazards_told("高松市", week)

"""A column of yes and no is empty where no telegram says either."""

import pytest

import denbun
from denbun import export
from tests import jma, written as w
from tests.written import edit
from tests.written.envelope import earthquake

FORECAST = edit(edit(w.eew(), "<Code>10<", "<Code>00<"), "<Code>11<", "<Code>01<")


def column(function, name, *telegrams):
    return [each[name] for each in function(map(denbun.read, telegrams), include_drills=True)]


@pytest.mark.parametrize(
    ("telegrams", "expected"),
    [
        ([w.eew()], True),
        ([w.hypocenter(codes="0241")], True),
        ([w.hypocenter(codes="0245")], True),
        ([FORECAST, w.intensities()], True),
        ([w.SINGLE_STATION, w.hypocenter()], False),
        ([w.eew(), w.cancelled(w.eew()), w.flash()], False),
        ([w.flash(), w.hypocenter()], None),
        ([w.tsunami_warning()], None),
        ([w.cancelled(w.eew(status="訓練")), w.flash()], None),
        ([w.cancelled(w.eew(event="20260301120100")), w.flash()], None),
    ],
)
def test_whether_an_earthquake_was_warned_of(telegrams, expected):
    assert column(export.events, "is_warned", *telegrams) == [expected]


def test_noto_was_warned_of():
    assert column(export.events, "is_warned", *jma.noto()) == [True]


@pytest.mark.parametrize("function", [export.events, export.earthquakes])
@pytest.mark.parametrize(
    ("codes", "expected"), [("0215", False), ("0212", False), ("0222 0230", True), ("0229", None), ("0241", None)]
)
def test_a_tsunami_abroad(function, codes, expected):
    assert column(function, "is_tsunami_possible_abroad", w.hypocenter("文。", codes)) == [expected]


def test_only_an_earthquake_report_could_mention_an_eruption():
    assert column(export.events, "mentions_eruption", w.eew()) == [None]
    assert column(export.events, "mentions_eruption", w.eew(), w.hypocenter()) == [False]


def test_an_unknown_depth_or_magnitude_is_neither_within_a_bound_nor_beyond_it():
    def flags(depth, magnitude):
        quake = earthquake(
            f"<eb:Coordinate>+33.1+134.2{depth}/</eb:Coordinate>", f"<eb:Magnitude {magnitude}</eb:Magnitude>"
        )
        (row,) = export.earthquakes(denbun.read(w.hypocenter(quake=quake)))
        return row["is_very_shallow"], row["is_700_km_or_more"], row["magnitude_exceeds_8"]

    assert flags("", 'type="Mj" condition="不明" description="Ｍ不明">NaN') == (None, None, None)
    assert flags("+0", 'type="Mj" condition="不明" description="Ｍ８を超える巨大地震">NaN') == (True, False, True)
    assert flags("-700000", 'type="Mj">6.8') == (False, True, False)


@pytest.mark.parametrize("name", ["is_plum_only", "is_single_station", "is_hypocenter_final", "is_final"])
def test_a_cancellation_says_nothing_of_the_method(name):
    assert column(export.early_warnings, name, w.eew(), w.cancelled(w.eew())) == [False, None]


def test_a_flash_does_not_say_that_all_stations_have_reported():
    assert column(export.areas, "has_unreported", w.flash(), w.intensities()) == [None, False, True, False]

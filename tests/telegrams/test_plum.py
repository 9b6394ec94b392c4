"""PLUM as a truth table. The expected values are from JMA's notice of July 2017, and the manual's p112-117."""

from datetime import datetime

import pytest

import denbun
from tests import written
from tests.written import cut, edit

STATED = datetime(2026, 3, 1, 12, 0, 8, tzinfo=denbun.JST)
TIME = "<ArrivalTime>2026-03-01T12:00:08+09:00</ArrivalTime>"
LAST_REPORT = "<NextAdvisory>この情報をもって、緊急地震速報：最終報とします。</NextAdvisory>"


def assuming(xml, condition="仮定震源要素"):
    return edit(xml, "<Hypocenter>", f"<Condition>{condition}</Condition><Hypocenter>")


def area_of(kind, timing=TIME, *, is_assumed=False):
    """The last area of a warning, with this kind."""
    name = "緊急地震速報（警報）" if kind.startswith("1") else "緊急地震速報（予報）"
    xml = edit(
        written.eew(plum=True), written.named("緊急地震速報（予報）", "09"), written.named(name, kind), TIME, timing
    )
    area = denbun.read(assuming(xml) if is_assumed else xml).areas[-1]
    return area.is_warning, area.is_plum, area.has_arrived, area.arrival_time, area.plum_forecast_time


@pytest.mark.parametrize(
    ("kind", "timing", "is_assumed", "expected"),
    [
        # is_warning, is_plum, has_arrived, arrival_time, plum_forecast_time
        ("00", TIME,            False, (False, False, False, STATED, None)),
        ("10", TIME,            False, (True,  False, False, STATED, None)),
        ("01", written.ARRIVED, False, (False, False, True,  None,   None)),
        ("11", written.ARRIVED, False, (True,  False, True,  None,   None)),
        ("09", TIME,            False, (False, True,  None,  None,   STATED)),
        ("19", TIME,            False, (True,  True,  None,  None,   STATED)),
        ("09", TIME,            True,  (False, True,  None,  None,   STATED)),
        ("19", TIME,            True,  (True,  True,  None,  None,   STATED)),
        # An assumed hypocentre predicts no arrival, and only 09 and 19 say that the time is PLUM's.
        ("00", TIME,            True,  (False, True,  None,  None,   None)),
        ("10", TIME,            True,  (True,  True,  None,  None,   None)),
        ("01", written.ARRIVED, True,  (False, True,  None,  None,   None)),
        ("11", written.ARRIVED, True,  (True,  True,  None,  None,   None)),
        # Where the kind and the rest disagree, nobody is promised time that they may not have.
        ("11", TIME,            False, (True,  False, True,  None,   None)),
        ("10", written.ARRIVED, False, (True,  False, True,  None,   None)),
        ("19", written.ARRIVED, False, (True,  True,  None,  None,   None)),
        ("10", "",              False, (True,  False, False, None,   None)),
        # A kind that the manual does not list goes by its name.
        ("18", TIME,            False, (True,  False, None,  None,   None)),
        ("08", TIME,            False, (False, False, None,  None,   None)),
    ],
)  # fmt: skip
def test_an_areas_kind(kind, timing, is_assumed, expected):
    assert area_of(kind, timing, is_assumed=is_assumed) == expected


@pytest.mark.parametrize("is_assumed", [False, True])
@pytest.mark.parametrize("has_19", [False, True])
@pytest.mark.parametrize("rank2", [1, 4, 9])
@pytest.mark.parametrize("is_last", [False, True])
@pytest.mark.parametrize("reason", [0, 1, 9])
def test_each_mark_says_one_thing_whatever_the_others_say(is_assumed, has_19, rank2, is_last, reason):
    xml = edit(written.eew(), 'rank2="4"', f'rank2="{rank2}"', "Reason>1<", f"Reason>{reason}<")
    xml = assuming(xml) if is_assumed else xml
    xml = edit(xml, "<Code>10<", "<Code>19<") if has_19 else xml
    xml = edit(xml, "<Comments>", f"{LAST_REPORT}<Comments>") if is_last else xml
    warning = denbun.read(xml)
    assert warning.is_plum_only is is_assumed
    assert [each is None for each in (warning.origin_time, warning.hypocenter, warning.magnitude)] == [is_assumed] * 3
    assert (warning.assumed_hypocenter is not None) is is_assumed
    assert [area.is_plum for area in warning.areas] == [is_assumed or has_19, is_assumed]
    assert warning.is_hypocenter_final is (rank2 == 9)
    assert warning.is_final is is_last
    assert warning.change.is_plum is (reason == 9)
    assert warning.is_warning


def test_only_condition_makes_a_hypocentre_assumed():
    assert not denbun.read(cut(written.PLUM_ONLY, "Condition")).is_plum_only
    assert not denbun.read(assuming(written.eew(), "推定震源要素")).is_plum_only
    assert denbun.read(assuming(written.eew(), "\n  仮定震源要素\n")).is_plum_only


def test_another_next_advisory_is_not_the_last_report():
    xml = edit(written.eew(), "<Comments>", "<NextAdvisory>続報を発表します。</NextAdvisory><Comments>")
    assert not denbun.read(xml).is_final


def test_a_cancellation_has_no_mark():
    warning = denbun.read(written.cancelled(written.PLUM_ONLY))
    assert (warning.is_plum_only, warning.is_hypocenter_final, warning.is_final, warning.change) == (
        False,
        False,
        False,
        None,
    )


def test_the_marks_are_read_in_the_notices_own_order_and_version():
    condition = "<Condition>仮定震源要素</Condition>"
    xml = edit(written.PLUM_ONLY, condition, "", "</OriginTime>", f"</OriginTime>{condition}", "1.2_0", "1.0_0")
    xml = edit(xml, "<Earthquake>", f"{LAST_REPORT}<Earthquake>", 'rank2="1"', 'rank2="9"')
    warning = denbun.read(xml)
    assert (warning.is_plum_only, warning.is_final, warning.is_hypocenter_final) == (True, True, True)
    assert warning.supports("plum")
    assert denbun.check(xml) == []


@pytest.mark.parametrize(
    ("intensity", "long_period", "is_special"), [("5+", "3", False), ("5+", "4", True), ("6-", "3", True)]
)
def test_a_special_warning_begins_at_6_lower_or_class_4(intensity, long_period, is_special):
    xml = written.eew().replace(">6-<", f">{intensity}<")
    xml = xml.replace("<From>2</From><To>2</To>", f"<From>{long_period}</From><To>{long_period}</To>")
    assert denbun.read(xml).is_special_warning is is_special

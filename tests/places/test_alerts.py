from datetime import datetime, timedelta

import pytest

import denbun
from denbun import JST, Place, Tracker
from tests import jma, written as w
from tests.state.telling import tracker_of
from tests.written import AKI, KOCHI, MUROTO

NOON = datetime(2026, 3, 1, 12, 1, tzinfo=JST)


def alerts(name, source, **options):
    return [(each.topic, each.level, each.name) for each in Place(name).alerts(source, **options)]


@pytest.mark.parametrize(
    ("name", "xml", "expected"),
    [
        ("室戸市", w.eew(), [("early_warning", "6-", "高知県東部")]),
        ("宿毛市", w.eew(plum=True), [("early_forecast", "4", "高知県西部")]),
        ("安芸市", w.flash(), [("intensity", "4", "高知県東部")]),
        ("室戸市", w.intensities(), [("intensity", "5+", "室戸市")]),
        ("安芸市", w.intensities(), [("intensity", "5+", "高知県東部")]),
        ("当別町", w.intensities(), []),
        ("大阪市", w.long_period(), [("long_period", "3", "大阪府北部"), ("intensity", "4", "大阪府北部")]),
        ("高知市", w.tsunami_observed(), [("tsunami", "大津波警報", "高知県"), ("tsunami_observation", None, "室戸市室戸岬")]),
        ("本山町", w.tsunami_warning(), []),
        ("阿南市", w.tsunami_lifted(), []),
        ("阿蘇市", w.volcanic_warning(), [("volcano", "3", "熊本県阿蘇市")]),
        ("阿蘇市", w.ASH, [("ash_forecast", "やや多量の降灰", "熊本県阿蘇市")]),
        ("阿蘇市", w.ALL["VFVO70"], [("ash_warning", "火山灰警報", "熊本県阿蘇市")]),
        ("高知市", w.nankai(), [("megaquake", None, None)]),
        ("高知市", w.nankai("調査終了", "190"), []),
        ("釧路市", w.SUBSEQUENT, [("megaquake", None, None)]),
        ("高知市", w.ALL["VPWW55"], [("weather", "危険警報", "高知市")]),
        ("室戸市", w.ALL["VPWW55"], []),
        ("高知市", w.landslide({"3920111": 3}), [("weather", "危険警報", "高知市北部")]),
        ("高知市", w.flood(), [("flood", "警報", "高知市")]),
        ("高知市", w.tornado(KOCHI), [("tornado", None, "高知市")]),
        ("高知市", w.weather_bulletin(), [("weather_bulletin", None, "中部")]),
        ("室戸市", w.weather_bulletin(), []),
        ("高知市", w.cancelled(w.tsunami_warning()), []),
    ],
    ids=lambda value: "" if len(value) > 20 else None,
)  # fmt: skip
def test_what_one_telegram_says_here(name, xml, expected):
    assert alerts(name, xml) == expected


def test_a_drill_is_marked():
    (alert,) = Place("高知市").alerts(w.tsunami_warning(status="訓練"))
    assert (alert.is_real, alert.detail.height.metres, alert.to_dict()["topic"]) == (False, 10, "tsunami")
    assert alerts("高知市", tracker_of(w.tsunami_warning(status="訓練"))) == []


def test_a_tracker_gives_all_families_gravest_first():
    tracker = tracker_of(
        w.rain({KOCHI: "10"}), w.flood("40"), w.intensities(), w.tsunami_warning(), w.nankai(), w.eew()
    )
    assert [topic for topic, _, _ in alerts("高知市", tracker, now=NOON)] == ["tsunami", "flood", "intensity", "megaquake", "weather"]  # fmt: skip


def test_an_early_warning_counts_for_minutes_and_a_bulletin_for_hours_and_once():
    tracker = tracker_of(w.eew(), w.eew(title="緊急地震速報（警報）"), w.weather_bulletin(), w.RECORD_RAIN)
    found = [len(alerts("高知市", tracker, now=NOON + timedelta(minutes=minutes))) for minutes in (0, 10, 200)]
    assert found == [2, 1, 0]


def test_shaking_fades_from_a_tracker_but_a_tsunami_warning_does_not():
    later = w.flash(event="20260305120000").replace("2026-03-01", "2026-03-05")
    assert [topic for topic, _, _ in alerts("高知市", tracker_of(w.intensities(), w.tsunami_warning(), later))] == [
        "tsunami"
    ]


def test_noto():
    tracker = tracker_of(*jma.noto()[:5])
    assert alerts("輪島市", tracker)[0] == ("tsunami", "大津波警報", "石川県能登")
    assert ("intensity", "6+", "輪島市") in alerts("輪島市", tracker)
    tracker.add(jma.noto()[5])
    assert [topic for topic, _, _ in alerts("輪島市", tracker)] == ["intensity", "long_period"]
    assert alerts("那覇市", tracker) == []


def test_a_lifting_or_a_cancellation_concerns_a_place_though_it_gives_no_alert():
    assert Place("阿南市").concerns(w.tsunami_lifted())
    assert Place("室戸市").concerns(w.ALL["VPWW55"])
    assert Place("阿南市").concerns(w.cancelled(w.tsunami_warning()))
    assert not Place("安芸市").concerns(w.ALL["VPWW55"])


def test_a_change_concerns_only_the_places_that_it_moves():
    tracker = tracker_of(w.rain({KOCHI: "03", MUROTO: "10", AKI: ""}))
    (change,) = tracker.update(w.rain({KOCHI: "03", MUROTO: "43", AKI: ""}, "13:00:00"))
    assert [Place(name).concerns(change) for name in ("高知市", "室戸市")] == [False, True]


def test_the_codes_of_coasts_and_of_areas_are_not_mixed():
    (change,) = Tracker().update(w.tsunami_warning())
    assert "610" in Place("高松市").areas
    assert (Place("高松市").concerns(change), denbun.Place("高知市").concerns(change)) == (False, True)

"""A message shows what it tells, and a situation the gravest thing at its place."""

from dataclasses import replace
from itertools import islice

import pytest

import denbun
from denbun import Severity, Topic, codes, maps
from denbun.state.hazards.heat import HeatAlerts
from tests import jma, written as w
from tests.maps.support import colours, drawn, message_for, words
from tests.state.telling import tracker_of

pytestmark = pytest.mark.usefixtures("written_geo")

KOCHI, MUROTO, AKI, ASO = "3920100", "3920200", "3920300", "4321400"
YELLOW, RED, PURPLE, GREY = "#f2e700", "#ff2800", "#aa00aa", "#9aa0a6"
ORANGE, DARK_ORANGE, PINK, PALE_PINK = "#ff9900", "#b85000", "#ff8080", "#ffc8c8"


@pytest.mark.parametrize(
    ("telegram", "expected"),
    [
        (w.heat_alert(), [ORANGE, ORANGE, None]),
        (w.tornado(KOCHI), [ORANGE, None, None]),
        (w.weather_bulletin(), [DARK_ORANGE, None, None]),  # it is for 中部, and has no alert level
        (w.likelihood(), [PINK, None, None]),
    ],
    ids=["heat", "tornado", "bulletin", "likelihood"],
)
def test_a_hazard_without_a_scene_colours_the_towns_that_it_covers(telegram, expected):
    for source in (telegram, message_for("高知市", telegram)):
        assert colours(drawn(source), KOCHI, MUROTO, ASO) == expected


def test_a_situation_shows_a_heat_alert():
    picture = drawn(message_for("高知市", w.heat_alert()).situation)
    assert colours(picture, KOCHI, MUROTO) == [ORANGE, ORANGE]


@pytest.mark.parametrize(("code", "name"), [("39", "高知県"), ("631", "高知県中部"), ("610", "高知県")])
def test_a_new_hazard_may_name_a_prefecture_an_area_or_a_coast_and_have_its_own_scale(code, name, monkeypatch):
    stated = HeatAlerts.stated
    other = {"code": code, "name": name, "level": Severity.ADVISORY}
    monkeypatch.setattr(HeatAlerts, "stated", lambda *given: [replace(each, **other) for each in stated(*given)])
    attribute = "stroke" if code == "610" else "fill"
    assert drawn(w.heat_alert()).xpath(f"//*[@d][@{attribute}='{ORANGE}']")


def test_tomorrows_heat_alert_does_not_show_where_only_todays_stands():
    today = w.heat_alert("熊本県", time="10:00:00", office="熊本地方気象台")
    assert colours(drawn(message_for("阿蘇市", today)), ASO) == [ORANGE]
    message = message_for("高知市", today, w.heat_alert())
    assert maps.draw(message).svg == maps.draw(message_for("高知市", w.heat_alert())).svg


def test_a_likelihood_shows_the_periods_that_are_news_and_no_warning():
    first = w.likelihood({("中部", "390010"): {"大雨": "高"}})
    second = w.likelihood({("中部", "390010"): {"大雨": "高", "波": "- 中"}}, time="11:30:00")
    assert colours(drawn(message_for("高知市", w.rain({KOCHI: "03"}, "10:00:00"), first, second)), KOCHI) == [PALE_PINK]


def test_a_message_shows_its_own_hazard_and_a_situation_all():
    landslides, rain = w.weather_warnings("VPWW56", {AKI: "49"}), w.rain({KOCHI: "03", AKI: "10"}, "12:10:00")
    message = message_for("高知市", landslides, rain)
    assert colours(drawn(message), KOCHI, AKI) == [RED, YELLOW]
    assert colours(drawn(message.situation), KOCHI, AKI) == [RED, PURPLE]


def test_lesser_news_or_a_lifting_does_not_hide_the_places_graver_warning():
    story = [w.weather_warnings("VPWW56", {KOCHI: "49"}), w.rain({KOCHI: "10"}, "12:10:00")]
    assert colours(drawn(message_for("高知市", *story)), KOCHI) == [PURPLE]
    assert colours(drawn(message_for("高知市", *story, w.rain({KOCHI: "10 解除"}, "13:00:00"))), KOCHI) == [PURPLE]


def test_a_lifting_is_grey_beside_the_towns_that_are_still_warned():
    story = w.rain({KOCHI: "03", AKI: "03"}), w.rain({KOCHI: "03 解除", AKI: "03 継続"}, "13:00:00")
    assert colours(drawn(message_for("高知市", *story)), KOCHI, AKI) == [GREY, RED]


@pytest.mark.parametrize(
    "story",
    [
        [w.eew(), w.cancelled(w.eew())],
        [w.tsunami_warning(), w.cancelled(w.tsunami_warning())],
        [w.heat_alert(), w.cancelled(w.heat_alert(), "18:00:00")],
        [w.nankai()],
    ],
    ids=["early warning", "tsunami", "heat", "megaquake"],
)
def test_a_cancellation_or_news_without_areas_does_not_borrow_another_map(story):
    message = message_for("高知市", w.rain({KOCHI: "03"}, "11:00:00"), *story)
    with pytest.raises(denbun.NothingToDrawError):
        maps.draw(message)
    assert colours(drawn(message, kind="weather"), KOCHI) == [RED]


def test_a_quiet_place_has_no_colour_and_its_neighbour_has():
    tracker = tracker_of(w.rain({KOCHI: "", AKI: "03"}))
    for source in (tracker, tracker.situation("高知市", denbun.read(w.rain({KOCHI: ""}, "13:00:00")).sent_at)):
        assert colours(drawn(source, place="高知市"), KOCHI, AKI) == [None, RED]


def test_every_topic_with_areas_has_a_map_of_its_message(jma_geo):
    told = set()
    samples = [*jma.telegrams("*VXSE45*")[:8], jma.telegrams("*VFVO56*")[0]]
    for telegram in (*w.ALL.values(), *samples, jma.noto()[2]):
        news = denbun.Tracker().hear(telegram)
        for message in islice(filter(None, map(news.message, codes.table("prefecture"))), 2):
            topics = {each.topic for each in message.changes}
            if not (message.telegram.is_cancelled or Topic.MEGAQUAKE in topics):
                assert message.place.name in words(message)
                told |= topics
    # The first two revise an earlier telegram, the third has no areas, and the last is never news.
    assert set(Topic) - told <= {Topic.EARTHQUAKE, Topic.TSUNAMI_HEIGHT, Topic.MEGAQUAKE, Topic.TIME_SERIES}

from datetime import datetime

import denbun
from denbun import JST, Tracker, describe
from tests import jma, written as w


def topics_at(tracker, place, *moment):
    return [each.topic for each in tracker.situation(place, datetime(*moment, tzinfo=JST)).alerts]


def test_the_issued_alert_stands_for_wakayamas_towns_until_its_day_ends():
    tracker = Tracker()
    news = tracker.hear(jma.weather("20260815075500_0_VPFT50_300000"))
    assert [(each.topic, each.kind) for each in news.changes] == [("heat", "issued")]
    assert (news.message("大阪市"), news.message("新宮市").severity) == (None, "advisory")
    assert "8月16日" in describe(news.message("新宮市"))
    assert [topics_at(tracker, "新宮市", 2026, 8, *day) for day in ((16, 23, 59), (17, 0, 0))] == [["heat"], []]


def test_the_morning_repeats_the_evening_unless_it_is_hotter():
    def morning(text):
        xml = w.heat_alert(time="09:00:00", text=text, event="JPKC260002")
        return xml.replace("2026-03-01", "2026-03-02")

    text = w.HEAT_TEXT.format(area="高知県", day="今日（２日）")
    for later, expected in ((text, []), (text.replace("３４", "３５"), ["revised"])):
        tracker = Tracker()
        assert "34" in describe(tracker.hear(w.heat_alert()).message("高知市"), "en")
        assert [each.kind for each in tracker.update(morning(later))] == expected


def test_tomorrows_alert_does_not_end_todays():
    tracker = Tracker()
    assert [len(tracker.update(w.heat_alert(time=time))) for time in ("09:00:00", "17:00:00")] == [1, 1]
    assert [topics_at(tracker, "高知市", 2026, 3, *day) for day in ((1, 18), (2, 1))] == [["heat"] * 2, ["heat"]]


def test_an_alert_whose_figures_cannot_be_read_still_stands():
    message = Tracker().hear(w.heat_alert(text="暑くなります。")).message("高知市")
    assert describe(message, "en").startswith("[Kochi City] Heat stroke alert")


def test_a_part_of_hokkaido():
    news = Tracker().hear(w.heat_alert("上川・留萌地方"))
    assert [bool(news.message(each)) for each in ("旭川市", "留萌市", "札幌市")] == [True, True, False]


def test_a_cancellation_reaches_its_towns():
    tracker = Tracker()
    tracker.add(w.heat_alert())
    news = tracker.hear(denbun.read(w.cancelled(w.heat_alert(), "17:30:00")))
    assert (news.message("高知市").changes[0].kind, news.message("高松市")) == ("cancelled", None)
    assert topics_at(tracker, "高知市", 2026, 3, 2, 12) == []
